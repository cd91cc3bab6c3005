# shellcheck shell=sh
# Sourced by speed.sh: times commands, and holds the times against targets.

# timed RUNS NAME COMMAND [NAME COMMAND]...: prints the times, and keeps them for `target`.
timed() {
    runs=$1
    shift
    : >names
    for _ in $(seq $(($# / 2))); do
        echo "$1" >>names
        set -- "$@" "$2"
        shift 2
    done
    measure "$runs" "$@" >results
    paste -d ' ' names results >timings
    awk '{ printf "  %-24s %8.3f s %7.1f MiB\n", $1, $2, $3 / 1024 }' timings
}

# target WHAT EXPRESSION CONDITION: in the expression, s[NAME] is seconds and kib[NAME] peak memory.
target() {
    awk -v what="$1" -v goal="$3" "{ s[\$1] = \$2; kib[\$1] = \$3 } END {
        value = $2
        printf \"  %-46s %7.2f   target %-7s %s\n\", what, value, goal, (value $3) ? \"met\" : \"MISSED\"
    }" timings
}

# ending CODE COMMAND: shell text that runs the command quietly, and succeeds if it exits with CODE.
ending() {
    echo "$2 >/dev/null 2>&1; [ \$? -eq $1 ]"
}

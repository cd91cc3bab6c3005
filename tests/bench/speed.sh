#!/bin/sh
# Usage: speed.sh BUILD [reduce|certificates|solve|generate]...
# Each speed target as a ratio to a baseline in the same run. PEER and PEER_WIDE may name solvers
# that take a stack as arguments and end their output with the optimal length.
# shellcheck source=tests/bench/lib.sh
. "$(dirname "$0")/lib.sh"
shift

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

reduce() {
    echo 'reduce: 235,000 variables, 1,000,000 clauses, best of 15'
    pancake-reduce generate random --variables 235000 --clauses 1000000 --seed 1 >large.cnf
    pancake-reduce generate random --variables 23500 --clauses 100000 --seed 1 >small.cnf
    pancake-reduce large.cnf >large.stack
    byte_ratio="$(wc -c <large.stack) / $(pancake-reduce --compact large.cnf | wc -c)"
    timed 15 reduce 'pancake-reduce large.cnf >/dev/null' seq 'seq 105285000 >/dev/null' \
        reduce-pipe 'pancake-reduce large.cnf | cat >/dev/null' \
        cat-pipe 'cat large.stack | cat >/dev/null' \
        reduce-tenth 'pancake-reduce small.cnf >/dev/null' \
        compact 'pancake-reduce --compact large.cnf >/dev/null' \
        compact-pipe 'pancake-reduce --compact large.cnf | cat >/dev/null' \
        first-byte 'pancake-reduce large.cnf | head -c 1 >/dev/null'
    target 'times as fast as seq' 's["seq"] / s["reduce"]' '>= 2.5'
    target "times cat's time, into a pipe" 's["reduce-pipe"] / s["cat-pipe"]' '<= 1.5'
    target 'peak MiB' 'kib["reduce"] / 1024' '<= 64'
    target 'times the time for ten times the clauses' 's["reduce"] / s["reduce-tenth"]' '<= 13'
    echo "  compact, times the default's time for each byte:"
    target '  into a pipe, from the first byte on' \
        '(s["compact-pipe"] - s["first-byte"]) / (s["reduce-pipe"] - s["first-byte"]) * '"$byte_ratio" '<= 1.1'
    target '  to /dev/null, parsing included' 's["compact"] / s["reduce"] * '"$byte_ratio" '<= 1.1'
    rm large.*
}

certificates() {
    echo 'certificates: 100,000 clauses and 10,000, best of 5'
    for size in 100000 10000; do
        pancake-reduce generate planted --variables $((size / 4)) --clauses $size --seed 1 \
            --output-dir suite$size
        for kind in cnf stack flips; do mv suite$size/*.$kind $size.$kind; done
        pancake-reduce decode $size.cnf $size.flips >$size.model
        n=$(wc -w <$size.stack)
        draw flips "$n" 1 >$size.random
    done
    n=$(wc -w <100000.stack)
    timed 5 treap 'treap 100000.stack 100000.flips | grep -q yes' \
        certify 'pancake-reduce certify 100000.cnf 100000.model >/dev/null' \
        verify 'pancake-reduce verify --efficient 100000.stack 100000.flips >/dev/null' \
        decode 'pancake-reduce decode 100000.cnf 100000.flips >/dev/null' \
        random 'pancake-reduce verify 100000.stack 100000.random 2>&1 | grep -q "do not sort"' \
        certify-tenth 'pancake-reduce certify 10000.cnf 10000.model >/dev/null' \
        verify-tenth 'pancake-reduce verify --efficient 10000.stack 10000.flips >/dev/null' \
        decode-tenth 'pancake-reduce decode 10000.cnf 10000.flips >/dev/null' \
        random-tenth 'pancake-reduce verify 10000.stack 10000.random 2>&1 | grep -q "do not sort"'
    target 'certify, times as fast as the treap' 's["treap"] / s["certify"]' '>= 5'
    for name in verify decode; do
        target "$name, times as fast as the treap" "s[\"treap\"] / s[\"$name\"]" '>= 2'
    done
    for name in certify verify decode random; do
        target "$name, times its time at a tenth the size" "s[\"$name\"] / s[\"$name-tenth\"]" '<= 15'
    done
    target 'verify on n random flips, bytes a pancake' "kib[\"random\"] * 1024 / $n" '<= 32'
}

# race STACKS SOLVER: one process a stack for both, and their answers must agree.
race() {
    timed 1 solve 'while read -r s; do echo "$s" | pancake-reduce solve; done <'"$1"' >ours' \
        "$(basename "$2")" 'while read -r s; do "'"$2"'" $s | tail -n 1; done <'"$1"' >theirs'
    awk '{ print NF }' ours >lengths
    awk '{ print $NF }' theirs | cmp - lengths
    target "times as fast as $(basename "$2")" "s[\"$(basename "$2")\"] / s[\"solve\"]" '>= 3'
}

solve() {
    echo 'solve: 100 random stacks of 60, total'
    for seed in $(seq 100); do draw stack 60 "$seed"; done >random.stacks
    race random.stacks "${PEER:-ida}"
    timed 1 solve-in-one-process 'pancake-reduce solve random.stacks >ours'
    echo 'solve: the stacks of 1 and -1 with 12 to 16 variables, total'
    for variables in 12 13 14 15 16; do
        pancake-reduce generate contradiction --variables $variables | pancake-reduce
    done >contradiction.stacks
    race contradiction.stacks "${PEER_WIDE:-ida}"
}

generate() {
    echo 'generate: a suite of 1,000 with 20 variables, best of 5'
    pancake-reduce generate planted --variables 20 --count 1000 --output-dir model
    timed 5 generate 'pancake-reduce generate planted --variables 20 --count 1000 --output-dir s$$' \
        copy 'cp -R model c$$'
    target 'seconds' 's["generate"]' '<= 1'
}

[ $# -gt 0 ] || set -- reduce certificates solve generate
for part; do "$part"; done

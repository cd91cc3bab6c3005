# shellcheck shell=sh
# Sourced by each test script, whose first argument is the program. It puts that on PATH, moves to a
# scratch folder that holds the examples, and prints the tally on exit.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
program=$(cd "$(dirname "$1")" && pwd)/$(basename "$1")
scratch=$(mktemp -d) || exit
mkdir "$scratch/bin" "$scratch/work"
if [ -n "${EMULATOR:-}" ]; then
    printf '#!/bin/sh\nexec %s "%s" "$@"\n' "$EMULATOR" "$program" >"$scratch/bin/pancake-reduce"
    chmod +x "$scratch/bin/pancake-reduce"
else
    ln -s "$program" "$scratch/bin/pancake-reduce"
fi
PATH=$scratch/bin:$PATH
caller=$PWD
cd "$scratch/work" || exit
cp "$root/examples/satisfiable.cnf" sat.cnf
cp "$root/examples/unsatisfiable.cnf" unsat.cnf

# In a UTF-8 locale, the tr, sed and cut of macOS refuse bytes that are not text.
export LC_ALL=C

# Sanitizers exit 1 by default, which a test could take for the answer "no".
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 TSAN_OPTIONS=exitcode=99

# Verdicts go to a file, so that one reached in a subshell counts too. What the script itself says
# on standard error is held back until the end, to see whether it has misspelt a command.
: >"$scratch/verdicts"
: >"$scratch/statuses"
exec 9>&2 2>"$scratch/complaints"

pass() { echo passed >>"$scratch/verdicts"; }
fail() {
    echo failed >>"$scratch/verdicts"
    printf 'FAILED: %s\n' "$1"
}

# skip REASON: in cmocka's words, which `make test` counts.
skip() { printf '[  SKIPPED ] 1 test: %s\n' "$1"; }

# For a script to redefine, if it starts something that outlives it.
clean_up() { :; }

finish() {
    aborted=$?
    clean_up
    check_preparation
    cat "$scratch/complaints" >&9
    ! grep -q 'not found' "$scratch/complaints" || fail 'the script ran a command that is not there'
    passed=$(grep -c passed "$scratch/verdicts")
    failed=$(grep -c failed "$scratch/verdicts")
    cd / && rm -rf "$scratch"
    echo "$(basename "$0" .sh): $passed passed, $failed failed"
    exit $((aborted != 0 || failed > 0 || passed == 0))
}
trap finish EXIT

# A path that was given on the command line.
absolute() {
    case $1 in
    /*) printf '%s\n' "$1" ;;
    *) printf '%s\n' "$caller/$1" ;;
    esac
}

matches() {
    # shellcheck disable=SC2254 # it is meant as a pattern
    case $1 in $2) ;; *) return 1 ;; esac
}

# A pipeline's status is that of its last command, so each run of the program notes its own. Write
# `command pancake-reduce` where a test needs the program's own process.
note_status() {
    echo "$1" >>"$scratch/statuses"
    return "$1"
}
run_and_note_status() {
    command pancake-reduce "$@"
    note_status $?
}
alias pancake-reduce=run_and_note_status

# exits CODE ARGUMENT...: a run that is meant to end otherwise than the test around it.
exits() {
    wanted=$1
    shift
    command pancake-reduce "$@"
    found=$?
    [ "$found" -eq "$wanted" ] || echo "$found, not $wanted" >>"$scratch/statuses"
}

# runs_went_well CODE: each run exited with 0, with CODE, or on a closed pipe. In a trap, bash
# takes a bare `return` for the status from before the trap.
runs_went_well() {
    while read -r noted; do
        [ "$noted" = 0 ] || [ "$noted" = 141 ] || matches "$noted" "$1" || return 1
    done <"$scratch/statuses"
}

# Runs outside any test prepare its files, and must succeed too.
check_preparation() {
    runs_went_well 0 || fail "runs outside a test exited with: $(xargs <"$scratch/statuses")"
    : >"$scratch/statuses"
}

# expect CODE STDOUT STDERR COMMAND: the first three are shell patterns, and COMMAND is shell text.
expect() {
    check_preparation
    (eval "$4") >"$scratch/out" 2>"$scratch/err" </dev/null 9>&-
    code=$?
    if matches "$code" "$1" && runs_went_well "$1" && matches "$(cat "$scratch/out")" "$2" &&
        matches "$(cat "$scratch/err")" "$3"; then
        pass
    else
        fail "$4"
        printf '  expected: exit %s, stdout %s, stderr %s\n' "$1" "'$2'" "'$3'"
        printf '  got: exit %s; runs of the program: %s\n' "$code" "$(xargs <"$scratch/statuses")"
        cut -c1-200 "$scratch/out" | sed -n '1,12s/^/  stdout: /p'
        cut -c1-200 "$scratch/err" | sed -n '1,12s/^/  stderr: /p'
    fi
    : >"$scratch/statuses"
}

prints() { expect 0 "$1" '' "$2"; }
succeeds() { expect 0 '*' '' "$1"; }
refuses() { expect 2 '' "*$1*" "$2"; }

# Without the blanks that some systems' wc puts first, so that a test can match the whole number.
count_words() { wc -w | tr -d ' '; }

# What some systems lack. Each of these reports a skip if it returns false.

# lacks THING: for the end of a || list.
lacks() {
    skip "this system lacks $1"
    return 1
}

has_dev_full() { [ -c /dev/full ] || lacks /dev/full; }
has_proc() { [ -d /proc/self/fd ] || lacks /proc/self/fd; }

# on_terminal COMMAND: runs shell text on a pseudo-terminal. BSD's script takes other options.
on_terminal() { SHELL=/bin/sh script -qec "$1" /dev/null; }
has_terminal() { on_terminal true </dev/null >/dev/null 2>&1 || lacks "util-linux's script"; }

# can_cap_memory KIB: whether the program starts under `ulimit -v KIB`, as it cannot with sanitizers.
# The tests' caps are chosen for Linux, and macOS may accept a cap without enforcing it.
can_cap_memory() {
    { [ "$(uname)" = Linux ] && sh -c "ulimit -v $1 && pancake-reduce --version"; } >/dev/null 2>&1 ||
        lacks "a cap of $1 KiB under which the program runs"
}

#!/bin/sh
# A small study: generate sets of tangled stacks, run a solver over them, and score it. They are
# hard for an exact search with the gap heuristic, and easy for a beam search and for solve.
#
#     sh examples/study.sh [SOLVER...]
#     sh examples/study.sh xargs ./solven    # Rokicki's solver, which wants the stack as arguments
#
# The solver reads one stack on standard input and prints its flips. It may exit with 3 at a limit
# of its own, as solve does, or with 124, as timeout does. Any other failure ends the study.
set -eu
[ $# -gt 0 ] || set -- pancake-reduce solve --node-limit 3000000
study=$(mktemp -d)
trap 'rm -rf "$study"' EXIT

# Prints one line: the SOLUTION of a log like Rokicki's, or else all that the solver printed.
answer() {
    status=0
    "$@" >"$study/said" || status=$?
    case $status in
    0 | 3)
        sed -n 's/^SOLUTION //p' "$study/said" | grep . ||
            awk '{ sub(/\r$/, ""); printf "%s ", $0 } END { print "" }' "$study/said"
        ;;
    124) echo unknown ;;
    *) echo "study.sh: $* failed with exit code $status" >&2 && exit 2 ;;
    esac
}

for pancakes in 12 16 20; do
    pancake-reduce generate tangled --pancakes $pancakes --seed 1 --count 5 -q >"$study/stacks"
    while read -r stack; do
        echo "$stack" | answer "$@"
    done <"$study/stacks" >"$study/sortings"
    # A wrong or unsolved stack is a result. Only exit code 2 is trouble.
    score=$(pancake-reduce score --json "$study/stacks" "$study/sortings") || [ $? -ne 2 ] || exit 2
    echo "$pancakes pancakes: $score"
done

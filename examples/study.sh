#!/bin/sh
# A small study: generate suites, run a solver over them, and score it against the manifests.
#
#     sh examples/study.sh [SOLVER...]
#
# The solver reads a stack on standard input and prints its flips. It should limit its own time.
set -eu
[ $# -gt 0 ] || set -- pancake-reduce solve --node-limit 1000000
command -v "$1" >/dev/null || { echo "study.sh: no such solver: $1" >&2 && exit 2; }
study=$(mktemp -d)
trap 'rm -rf "$study"' EXIT

# Never take a solver's word: replay its flips, and only then compare their number with the key.
score() {
    stack=$1 optimal=$2
    shift 2
    if ! "$@" <"$stack" >"$study/flips" 2>/dev/null; then
        echo unsolved
    elif ! pancake-reduce verify "$stack" "$study/flips" >"$study/verdict" 2>&1; then
        echo wrong
    elif grep -qx "flips: $optimal" "$study/verdict"; then
        echo optimal
    else
        echo longer
    fi
}

generate() {
    name=$1
    shift
    pancake-reduce generate "$@" --seed 1 --count 5 --output-dir "$study/suites/$name"
}
generate scrambled-30-w0 scrambled --pancakes 30
generate scrambled-30-w2 scrambled --pancakes 30 --waste 2
generate scrambled-30-w4 scrambled --pancakes 30 --waste 4
# These have hundreds of pancakes. Leave them out for a solver that holds only 100.
generate planted-4 planted --variables 4
generate contradiction-12 contradiction --variables 12

printf '%-18s %8s %8s %8s %8s\n' suite optimal longer wrong unsolved
for suite in "$study"/suites/*; do
    tail -n +2 "$suite/manifest.tsv" | cut -f 1,8 | while read -r name optimal; do
        score "$suite/$name.stack" "$optimal" "$@"
    done | awk -v suite="${suite##*/}" '{ n[$1]++ } END {
        printf "%-18s %8d %8d %8d %8d\n", suite, n["optimal"], n["longer"], n["wrong"], n["unsolved"] }'
done

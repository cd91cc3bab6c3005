#!/bin/sh
# A small study: generate a suite of tangled stacks, run a solver on each, and score it by size. They
# are hard for an exact search with the gap heuristic, and easy for a beam search and for solve.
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

pancake-reduce generate tangled --pancakes 12,16,20 --count 5 --seed 1 -q --output-dir "$study/suite"

mkdir "$study/answers"
for stack in "$study"/suite/*.stack; do
    answer=$study/answers/$(basename "$stack" .stack).flips
    status=0
    "$@" <"$stack" >"$answer" || status=$?
    case $status in
    0 | 3) ;;
    124) rm "$answer" ;; # it may be cut short, and a missing answer counts as unsolved
    *) echo "study.sh: $* failed with exit code $status" >&2 && exit 2 ;;
    esac
done

# A wrong or unsolved stack is a result. Only exit code 2 is trouble.
pancake-reduce score --each "$study/suite" "$study/answers" >"$study/scores" || [ $? -ne 2 ] || exit 2

# The excess is the number of flips above the optimum, over the sorted stacks.
printf 'pancakes\tsorted\twrong\tunsolved\texcess\n'
awk -F '\t' '
    NR > 1 { count[$2, $3]++; excess[$2] += ($3 == "sorted") ? $4 - $5 : 0 }
    END {
        for (size in excess)
            printf "%d\t%d\t%d\t%d\t%d\n", size, count[size, "sorted"], count[size, "wrong"],
                count[size, "unsolved"], excess[size]
    }' "$study/scores" | sort -n

#!/bin/sh
# Usage: hardness.sh BUILD [FAMILY...]
# Prints docs/hardness.tsv, with solve's median nodes on these families measured again, or on all.
# Then it tells on standard error whether the targets are met. Every limit is in nodes, so the table
# is the same on any machine. docs/benchmarks.md says what PUBLISHED is.
old_table=$(cd "$(dirname "$0")/../../docs" && pwd)/hardness.tsv
# shellcheck source=tests/bench/lib.sh
. "$(dirname "$0")/lib.sh"
shift
wanted=$*

# make_stack FAMILY SIZE NUMBER. After a dash comes the waste, or the name of a published set.
make_stack() {
    case $1 in
    published-*) sed -n "$3p" "$PUBLISHED"/*/"$2_pancake_${1#*-}" ;;
    *-*) pancake-reduce generate "${1%-*}" --pancakes "$2" --waste "${1#*-}" --seed "$3" ;;
    tangled | shuffled) pancake-reduce generate "$1" --pancakes "$2" --seed "$3" ;;
    *) pancake-reduce generate "$1" --variables "$2" --seed "$3" | pancake-reduce --compact ;;
    esac
}

# effort LIMIT: prints the nodes and a verdict for the file `stack`.
effort() {
    code=0
    pancake-reduce solve -q --stats --node-limit "$1" stack >/dev/null 2>stats || code=$?
    case $code in
    0) awk '/ nodes, / { print $4 "\tsolved"; found = 1 } END { exit !found }' stats ;;
    3) printf '%s\tcut-off\n' "$1" ;;
    *) cat stats >&2 && false ;;
    esac
}

# median FAMILY SIZE STACKS LIMIT: the middle effort. It stops once that is sure to be cut off.
median() {
    middle=$((($3 + 1) / 2))
    : >efforts
    for number in $(seq "$3"); do
        make_stack "$1" "$2" "$number" >stack
        effort "$4" >>efforts
        if [ "$(grep -c cut-off efforts)" -eq $middle ]; then
            tail -n 1 efforts
            return
        fi
    done
    sort -n efforts | sed -n ${middle}p
}

is_wanted() {
    group=${1%%-*}
    [ "$group" != published ] || [ -n "${PUBLISHED:-}" ] || return
    [ -z "$wanted" ] || echo " $wanted " | grep -q " $group "
}

# series FAMILY FIRST STEP LAST STACKS MILLIONS: a row for each size, up to the first where most of
# the stacks need over so many million nodes.
series() {
    if ! is_wanted "$1"; then
        awk -v family="$1" '$1 == family' "$old_table" >>table
        return
    fi
    echo "measuring $1" >&2
    for size in $(seq "$2" "$3" "$4"); do
        median "$1" "$size" "$5" "${6}000000" >result
        pancakes=$(wc -w <stack | tr -d ' ')
        printf '%s\t%s\t%s\t%s\t%s\n' "$1" "$size" "$pancakes" "$5" "$(cat result)" >>table
        grep -q solved result || break
    done
}

# target WHAT VALUE LEAST
target() {
    awk -v what="$1" -v value="$2" -v least="$3" 'BEGIN {
        verdict = value >= least ? "met" : "MISSED"
        printf "%s: %.3g, target at least %s: %s\n", what, value, least, verdict
    }' >&2
}

# target_ratio WHAT OURS THEIRS LEAST, for two efforts. If theirs was cut off, nothing is proved.
target_ratio() {
    ratio=$(echo "$2 $3" | awk '{ print $4 == "solved" ? $1 / $3 : 0 }')
    target "$1 (${2%%	*} over ${3%%	*})" "$ratio" "$4"
}

# recorded FAMILY SIZE: the effort in the table.
recorded() {
    awk -v family="$1" -v size="$2" '$1 == family && $2 == size { print $5 "\t" $6 }' table
}

# distinct PANCAKES WASTE
distinct() {
    pancake-reduce generate tangled -q --pancakes "$1" --waste "$2" --seed 1 --count 100 |
        sort -u | wc -l | tr -d ' '
}

fewest_distinct() {
    for pancakes in $(seq 20 60); do
        for waste in $(seq 0 $((pancakes / 5))); do distinct "$pancakes" "$waste"; done
    done | sort -n | head -n 1
}

# beats_published PANCAKES LEAST
beats_published() {
    target_ratio "tangled, $1 pancakes: median nodes over the bootstrapped stacks'" \
        "$(recorded tangled "$1")" "$(recorded published-bootstrapped "$1")" "$2"
}

check_tangled() {
    target 'tangled, 20 to 60 pancakes, waste up to a fifth: fewest distinct of 100' \
        "$(fewest_distinct)" 95
    target 'tangled, 14 pancakes, waste 2: distinct of 100' "$(distinct 14 2)" 75
    target 'tangled, 16 pancakes, waste 3: distinct of 100' "$(distinct 16 3)" 75
    beats_published 20 0.5
    beats_published 24 2
    beats_published 28 5
}

check_scrambled() {
    target_ratio "scrambled, 60 pancakes, no waste: median nodes of 101 over shuffled stacks'" \
        "$(median scrambled-0 60 101 10000000)" "$(median shuffled 60 101 10000000)" 0.2
    for seed in $(seq 10); do
        make_stack scrambled-5 40 "$seed" >stack
        effort 200000000
    done >efforts
    target 'scrambled, 40 pancakes, waste 5: seeds of 10 that need over 2e8 nodes' \
        "$(grep -c cut-off efforts)" 9
}

printf 'family\tsize\tpancakes\tstacks\tnodes\tverdict\n' >table
series tangled 16 2 28 11 3000
series tangled-3 16 4 120 5 1000
series scrambled-5 24 4 120 5 1000
series scrambled-0 20 10 120 5 1000
series shuffled 20 10 120 5 1000
# Published stacks differ far more from one to the next, so it takes more of them.
for set in bootstrapped short_cycles self_inverse; do series published-$set 16 4 28 51 400; done
# A node costs about ten times as much on a formula's stack.
series contradiction 2 2 40 1 100
series planted 3 1 40 5 100
series random 3 1 40 5 100
series tseitin 6 3 39 5 100
cat table

if is_wanted tangled || is_wanted published; then check_tangled; fi
if is_wanted scrambled || is_wanted shuffled; then check_scrambled; fi

#!/bin/sh
# Usage: hardness.sh BUILD [FAMILY...]
# Prints docs/hardness.tsv, with solve's effort on these families measured again, or on all: the
# median over five seeds, up to the first size where that passes TIME_LIMIT seconds. Then it tells
# whether scrambled meets its targets. docs/benchmarks.md says what PUBLISHED is.
table=$(cd "$(dirname "$0")/../../docs" && pwd)/hardness.tsv
# shellcheck source=tests/bench/lib.sh
. "$(dirname "$0")/lib.sh"
shift
limit=${TIME_LIMIT:-90}

# make_stack FAMILY SIZE SEED
make_stack() {
    case $1 in
    shuffled) draw stack "$2" "$3" ;;
    scrambled-*) pancake-reduce generate scrambled --pancakes "$2" --waste "${1#*-}" --seed "$3" ;;
    published-*) sed -n "$3p" "$PUBLISHED"/*/"$2_pancake_${1#*-}" ;;
    *) pancake-reduce generate "$1" --variables "$2" --seed "$3" | pancake-reduce --compact ;;
    esac
}

seed_count() {
    case $1 in
    contradiction) echo 1 ;; # the seed changes nothing there
    published-*) echo 11 ;;  # theirs differ more from one to the next
    *) echo 5 ;;
    esac
}

# Prints nodes, seconds and a verdict for the stack on standard input.
solve_with() {
    verdict=solved
    pancake-reduce solve -q --stats "$@" >/dev/null 2>stats || verdict=cut-off
    awk -v verdict=$verdict '/ nodes, / { print $4 "\t" $6 "\t" verdict; found = 1 }
        END { exit !found }' stats
}

# effort FAMILY SIZE: one row. It is false once most seeds run out of time.
effort() {
    seeds=$(seed_count "$1")
    middle=$(((seeds + 1) / 2))
    : >efforts
    for seed in $(seq "$seeds"); do
        make_stack "$1" "$2" "$seed" >stack || exit
        solve_with --time-limit "$limit" <stack >>efforts || exit
        [ "$(grep -c cut-off efforts)" -lt $middle ] || break
    done
    if [ "$(grep -c cut-off efforts)" -lt $middle ]; then
        median=$(grep solved efforts | sort -n | sed -n ${middle}p)
    else
        median=$(grep cut-off efforts | sort -n | head -n 1)
    fi
    printf '%s\t%s\t%s\t%s\n' "$1" "$2" "$(wc -w <stack | tr -d ' ')" "$median"
    [ "${median##*	}" = solved ]
}

is_wanted() {
    group=${1%%-*}
    [ "$group" != published ] || [ -n "${PUBLISHED:-}" ] || return
    [ -z "$wanted" ] || echo " $wanted " | grep -q " $group "
}

# series FAMILY FIRST STEP LAST
series() {
    if is_wanted "$1"; then
        for size in $(seq "$2" "$3" "$4"); do effort "$1" "$size" || break; done
    else
        awk -v family="$1" '$1 == family' "$table"
    fi
}

# target WHAT VALUE LEAST
target() {
    awk -v what="$1" -v value="$2" -v least="$3" 'BEGIN {
        printf "%s: %.2g, target at least %s: %s\n", what, value, least, (value >= least ? "met" : "MISSED")
    }' >&2
}

# nodes FAMILY SIZE SEEDS [OPTION...]: in rising order.
nodes() {
    family=$1 size=$2 seeds=$3
    shift 3
    for seed in $(seq "$seeds"); do make_stack "$family" "$size" "$seed" | solve_with "$@"; done | sort -n
}

check_targets() {
    ours=$(nodes scrambled-0 60 101 | awk 'NR == 51 { print $1 }')
    shuffled=$(nodes shuffled 60 101 | awk 'NR == 51 { print $1 }')
    target "60 pancakes, no waste: median of 101 ($ours nodes) over shuffled stacks' ($shuffled)" \
        "$(awk "BEGIN { print $ours / $shuffled }")" 0.2
    target '40 pancakes, waste 5: seeds of 10 that need over 2e8 nodes' \
        "$(nodes scrambled-5 40 10 --node-limit 200000000 | grep -c cut-off)" 9
}

wanted=$*
printf 'family\tsize\tpancakes\tnodes\tseconds\tverdict\n'
series contradiction 2 2 40
series shuffled 20 10 200
series planted 3 1 40
series random 3 1 40
series tseitin 6 3 39
series scrambled-0 20 10 200
series scrambled-3 16 4 200
series scrambled-5 24 4 200
for set in bootstrapped short_cycles self_inverse; do series published-$set 16 4 28; done
if is_wanted scrambled; then check_targets; fi

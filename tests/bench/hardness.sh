#!/bin/sh
# Usage: hardness.sh BUILD
# Prints solve's effort on each family as it grows, as tab-separated values: the median over five
# seeds, up to the first size where that passes TIME_LIMIT seconds.
# shellcheck source=tests/bench/lib.sh
. "$(dirname "$0")/lib.sh"
limit=${TIME_LIMIT:-90}

make_stack() {
    if [ "$1" = shuffled ]; then
        draw stack "$2" "$3"
    else
        pancake-reduce generate "$1" --variables "$2" --seed "$3" | pancake-reduce --compact
    fi
}

# False once most seeds run out of time.
effort() {
    seeds='1 2 3 4 5'
    [ "$1" = contradiction ] && seeds=1 # the seed changes nothing there
    middle=$((($(echo "$seeds" | wc -w) + 1) / 2))
    : >efforts
    for seed in $seeds; do
        make_stack "$1" "$2" "$seed" >stack
        verdict=solved
        pancake-reduce solve --stats --time-limit "$limit" stack >/dev/null 2>stats || verdict=cut-off
        awk -v verdict=$verdict '/ nodes, / { print $4 "\t" $6 "\t" verdict }' stats >>efforts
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

series() {
    for size in $(seq "$2" "$3" "$4"); do effort "$1" "$size" || break; done
}

printf 'family\tsize\tpancakes\tnodes\tseconds\tverdict\n'
series contradiction 2 2 40
series shuffled 20 10 200
series planted 3 1 40
series random 3 1 40
series tseitin 6 3 39

#!/bin/sh
# Usage: hardness.sh BUILD [FAMILY...]
# Prints the tables of docs/benchmarks.md, for these families or for all. Every limit is in nodes, so
# they are the same on any machine. That page also says what PUBLISHED is.
# shellcheck source=tests/bench/lib.sh
. "$(dirname "$0")/lib.sh"
shift
wanted=$*
export NODE_LIMIT=5000000000

is_wanted() { [ -z "$wanted" ] || echo " $wanted " | grep -q " $1 "; }

# make_set FAMILY SIZE COUNT: writes the file `stacks`, and a shortest sorting of each in `optimal`.
make_set() {
    rm -rf suite
    case $1 in
    bootstrapped)
        head -n "$3" "$PUBLISHED"/*/"$2_pancake_bootstrapped" |
            awk '{ for (i = 1; i <= NF; i++) $i += 1; print }' >stacks
        pancake-reduce solve stacks >optimal
        ;;
    shuffled)
        pancake-reduce generate "$1" --pancakes "$2" --seed 1 --count "$3" >stacks
        pancake-reduce solve stacks >optimal
        ;;
    tangled | scrambled)
        pancake-reduce generate "$1" -q --pancakes "$2" --seed 1 --count "$3" --output-dir suite
        cat suite/*.stack >stacks
        cat suite/*.flips >optimal
        ;;
    *)
        pancake-reduce generate "$1" -q --variables "$2" --seed 1 --count "$3" --compact --output-dir suite
        cat suite/*.stack >stacks
        for formula in suite/*.cnf; do pancake-reduce certify -q --compact "$formula"; done >optimal
        ;;
    esac
}

# The median nodes of IDA* on `stacks`. It stops once most of them are sure to pass the limit.
median_nodes() {
    middle=$((($(wc -l <stacks) + 1) / 2))
    : >efforts
    while read -r stack && [ "$(grep -c unknown efforts)" -lt $middle ]; do
        # shellcheck disable=SC2086 # one pancake a word
        ida $stack >>efforts
    done <stacks
    if [ "$(grep -c unknown efforts)" -eq $middle ]; then
        echo 'over the limit'
    else
        sort -n efforts | awk -v middle=$middle 'NR == middle { printf "%.1e\n", $1 }' | sed 's/e+0*/e/'
    fi
}

# How many of the sortings in `found` are optimal, and their mean excess. A wrong one is a failure.
quality() {
    pancake-reduce score stacks found --against optimal | awk '
        { field[$1] = $2 }
        END {
            if (field["compared:"] != field["stacks:"]) exit 1
            printf "%d of %d", field["stacks:"] - field["longer:"], field["stacks:"]
            if (field["longer:"]) printf " (+%.1f)", field["extra_flips:"] / field["stacks:"]
        }'
}

# row FAMILY SIZE COUNT
row() {
    is_wanted "$1" || return 0
    make_set "$@"
    exact=$(median_nodes)
    beam 1000 <stacks >found
    by_beam=$(quality)
    pancake-reduce solve --anytime --node-limit 20000000 --report report stacks >found 2>/dev/null ||
        [ $? -eq 3 ]
    by_solve=$(quality)
    proved=$(awk 'NR > 1 && $4 == $5 { count++ } END { print count + 0 }' report)
    pancakes=$(head -n 1 stacks | wc -w | tr -d ' ')
    echo "| $1 $2 | $pancakes | $exact | $by_beam | $by_solve | $proved |"
}

echo '| Family and size | Pancakes | Nodes of IDA* | Beam: optimal | solve: optimal | solve: proved |'
for size in 16 20 24 28 100; do row tangled $size 11; done
[ -z "${PUBLISHED:-}" ] || for size in 16 20 24; do row bootstrapped $size 11; done
for size in 24 60 100; do row shuffled $size 11; done
for size in 60 120; do row scrambled $size 11; done
row contradiction 30 1
row random 12 3
for family in planted random tseitin; do row $family 24 3; done

is_wanted tangled || exit 0

printf '\n| Pancakes | Nodes of IDA*: one island fewer | the default | one more |\n'
for size in 16 18 20 22; do
    printf '| %s |' $size
    for waste in $(((size + 2) / 5 - 1)) $(((size + 2) / 5)) $(((size + 2) / 5 + 1)); do
        pancake-reduce generate tangled -q --pancakes $size --waste $waste --seed 1 --count 11 >stacks 2>&1 &&
            printf ' %s |' "$(median_nodes)" || printf ' does not fit |'
    done
    echo
done

printf '\nThe fewest distinct of 100 tangled stacks, for 20 to 60 pancakes and any waste up to a fifth: '
for size in $(seq 20 60); do
    for waste in $(seq 0 $((size / 5))); do
        pancake-reduce generate tangled -q --pancakes "$size" --waste "$waste" --seed 1 --count 100 |
            sort -u | wc -l
    done
done | sort -n | head -n 1

# shellcheck shell=sh
# Sourced by speed.sh: the parts that measure `solve`. docs/performance.md says what PUBLISHED, PEER,
# PEER_WIDE and BEAM_PEER name.

# shuffled PANCAKES COUNT [OPTION]
shuffled() {
    pancake-reduce generate shuffled --pancakes "$1" --count "$2" --seed 1 ${3:+"$3"}
}

# contradictions FEWEST MOST: the stacks of `1` and `-1` with so many variables.
contradictions() {
    for variables in $(seq "$1" "$2"); do
        pancake-reduce generate contradiction --variables "$variables" | pancake-reduce
    done
}

# published SET COUNT: the first stacks of one of Valenzano and Yang's files.
published() {
    head -n "$2" "$PUBLISHED"/*/"$1"
}

build_release() {
    mkdir release
    git -C "${here:?}/../.." archive e2341f5 | tar -x -C release
    make -s -C release BUILD=build build/pancake-reduce >/dev/null
}

# against_release RUNS STACKS GOAL: one process for all the stacks, and the lengths must agree.
against_release() {
    timed "$1" solve "pancake-reduce solve --format plain $2 >ours" \
        1.1 "release/build/pancake-reduce solve --format plain $2 >theirs"
    awk '{ print NF }' ours >lengths
    awk '{ print NF }' theirs | cmp - lengths
    target 'times as fast as 1.1' 's["1.1"] / s["solve"]' ">= $3"
}

part_release() {
    build_release
    echo 'release: 20 shuffled stacks of 100, one run'
    shuffled 100 20 >stacks
    against_release 1 stacks 2.5
    if [ -n "${PUBLISHED:-}" ]; then
        echo 'release: 100 bootstrapped stacks of 24, one run'
        published 24_pancake_bootstrapped 100 >stacks
        against_release 1 stacks 3
    fi
    for size in '10 100000' '20 20000' '40 1000' '60 100'; do
        echo "release: ${size#* } shuffled stacks of ${size% *}, best of 5"
        shuffled "${size% *}" "${size#* }" >stacks
        against_release 5 stacks 1
    done
    # Their search is that of 1.1, node for node, so the goal leaves room for noise.
    echo 'release: the stacks of 1 and -1 with 12 to 16 variables, best of 5'
    contradictions 12 16 >stacks
    against_release 5 stacks 0.97
}

part_jobs() {
    echo 'jobs: 400 shuffled stacks of 60, best of 3'
    shuffled 60 400 >stacks
    timed 3 one 'pancake-reduce solve stacks >one' two 'pancake-reduce solve --jobs 2 stacks >two'
    cmp one two
    target 'two jobs, times as fast as one' 's["one"] / s["two"]' '>= 1.8'
}

# anytime STACKS SECONDS: leaves the sortings in `ours`, and the mean flips and d_b for `target`.
anytime() {
    pancake-reduce solve --format plain --anytime --time-limit "$2" "$1" >ours 2>/dev/null ||
        [ $? -eq 3 ]
    pancake-reduce score --format plain "$1" ours >/dev/null
    awk '{ print NF }' ours | mean flips >timings
    pancake-reduce breakpoints --format plain "$1" | mean d_b >>timings
    awk '{ printf "  %-24s %8.2f\n", $1, $2 }' timings
}

mean() {
    awk -v name="$1" '{ sum += $1 } END { print name, sum / NR }'
}

# The peer has no time limit, so its memory is doubled until it takes at least a second a stack.
against_beam_peer() {
    cp timings means
    for megabytes in 1 2 4 8 16 32; do
        timed 1 "beam-of-$megabytes-MB" \
            "while read -r s; do '$BEAM_PEER' -s -M $megabytes \$s; done <$1 >theirs"
        if awk -v stacks="$(wc -l <"$1")" '{ exit $2 < stacks }' timings; then break; fi
    done
    awk '$1 == "SOLUTIONLEN" { print $2 }' theirs | mean peer | cat - means >timings
    target "flips fewer than the peer's, on average" 's["peer"] - s["flips"]' '> 0'
}

part_anytime() {
    echo 'anytime: 30 shuffled stacks of 100, one second each'
    shuffled 100 30 --zero-based >stacks
    anytime stacks 1
    target 'flips above d_b, on average' 's["flips"] - s["d_b"]' '<= 2'
    [ -z "${BEAM_PEER:-}" ] || against_beam_peer stacks

    echo 'anytime: 3 shuffled stacks of 1,000, ten seconds each'
    shuffled 1000 3 >stacks
    anytime stacks 10
    target 'per cent above d_b' '100 * (s["flips"] / s["d_b"] - 1)' '<= 4'

    echo 'anytime: one shuffled stack of 100,000, one second'
    shuffled 100000 1 >stacks
    anytime stacks 1

    echo 'anytime: 2 1 4 3 ... 50 49, ten seconds'
    seq 50 | awk '{ printf "%d ", $1 % 2 ? $1 + 1 : $1 - 1 }' >stacks
    anytime stacks 10

    [ -n "${PUBLISHED:-}" ] || return 0
    for set in bootstrapped short_cycles self_inverse; do
        echo "anytime: 40 of the set $set of 24, a hundredth of a second each"
        published 24_pancake_$set 40 >stacks
        anytime stacks 0.01
        pancake-reduce solve --format plain --jobs 2 stacks >optimal
        pancake-reduce score --format plain stacks ours --against optimal |
            grep -E '^(longer|extra_flips)' | sed 's/^/  /'
    done
}

# race STACKS SOLVER: one process a stack for both, and their answers must agree.
race() {
    timed 1 solve 'while read -r s; do echo "$s" | pancake-reduce solve; done <'"$1"' >ours' \
        "$(basename "$2")" 'while read -r s; do "'"$2"'" $s | tail -n 1; done <'"$1"' >theirs'
    awk '{ print NF }' ours >lengths
    awk '{ print $NF }' theirs | cmp - lengths
    target "times as fast as $(basename "$2")" "s[\"$(basename "$2")\"] / s[\"solve\"]" '>= 3'
}

part_peers() {
    echo 'peers: 100 shuffled stacks of 60, total'
    shuffled 60 100 >random.stacks
    race random.stacks "${PEER:-ida}"
    echo 'peers: the stacks of 1 and -1 with 12 to 16 variables, total'
    contradictions 12 16 >contradiction.stacks
    race contradiction.stacks "${PEER_WIDE:-ida}"
}

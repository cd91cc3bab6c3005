# shellcheck shell=sh
# Sourced by speed.sh: the parts that measure `solve` and suites. docs/performance.md says what
# PUBLISHED, PEER, PEER_WIDE, BEAM_PEER and ZIMMERMANN name.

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

# swapped PANCAKES: 2 1 4 3 ...
swapped() {
    seq "$1" | awk '{ printf "%d ", $1 % 2 ? $1 + 1 : $1 - 1 } END { print "" }'
}

# build_from REVISION FOLDER [VARIABLE=VALUE]
build_from() {
    mkdir "$2"
    git -C "${here:?}/../.." archive "$1" | tar -x -C "$2"
    make -s -C "$2" BUILD=build ${3:+"$3"} build/pancake-reduce >/dev/null
}

# against_release RUNS GOAL: one process for all of `stacks`, and the lengths must agree.
against_release() {
    runs=$1 goal=$2
    set -- solve 'pancake-reduce solve --format plain stacks >ours' \
        1.2 'release/build/pancake-reduce solve --format plain stacks >theirs'
    [ ! -d clang ] || set -- "$@" clang 'clang/build/pancake-reduce solve --format plain stacks >same'
    timed "$runs" "$@"
    awk '{ print NF }' ours >lengths
    awk '{ print NF }' theirs | cmp - lengths
    target 'times as fast as 1.2' 's["1.2"] / s["solve"]' ">= $goal"
    [ -d clang ] || return 0
    cmp ours same
    target "clang's build, times the time" 's["clang"] / s["solve"]' '<= 1.25'
}

# Where the goal is "no slower", 0.97 leaves room for noise. clang builds the last commit.
part_release() {
    build_from 7774427 release
    if command -v clang >/dev/null; then build_from HEAD clang CC=clang; fi
    if [ -n "${PUBLISHED:-}" ]; then
        echo 'release: 100 bootstrapped stacks of 24, one run'
        published 24_pancake_bootstrapped 100 >stacks
        against_release 1 2
    fi
    echo 'release: 2 1 4 3 ... 20 19, best of 5'
    swapped 20 >stacks
    against_release 5 4
    for size in '20 20000' '60 100'; do
        echo "release: ${size#* } shuffled stacks of ${size% *}, best of 15"
        shuffled "${size% *}" "${size#* }" >stacks
        against_release 15 0.97
    done
    echo 'release: 20 shuffled stacks of 100, one run'
    shuffled 100 20 >stacks
    against_release 1 0.97
    echo 'release: the stacks of 1 and -1 with 12 to 16 variables, best of 9'
    contradictions 12 16 >stacks
    against_release 9 0.97
}

# Release 1.2 finishes only the smallest of these, so it is no baseline.
part_tangled() {
    for size in 24 28 40 64 100 125 126 300 1000; do
        echo "tangled: 50 stacks of $size, best of 3"
        pancake-reduce generate tangled --pancakes $size --seed 1 --count 50 >stacks
        timed 3 solve 'pancake-reduce solve stacks >ours'
        pancake-reduce score stacks ours | grep -qx 'optimal: 50'
        [ $size -gt 125 ] || target 'seconds' 's["solve"]' '< 1'
    done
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

    echo 'anytime: 2 1 4 3 ... 100 99, one second'
    swapped 100 >stacks
    anytime stacks 1
    target 'flips' 's["flips"]' '<= 97'
}

# score_suite FAMILY OPTION...: 10,000 instances in a folder, against the same in two files.
score_suite() {
    echo "suite: scoring 10,000 of $*, best of 3"
    rm -rf suite
    pancake-reduce generate "$@" --seed 1 --count 10000 -q --output-dir suite
    for kind in stack flips; do
        awk -v kind=$kind 'NR > 1 { print "suite/" $1 "." kind }' suite/manifest.tsv >$kind.names
        xargs cat <$kind.names >all.$kind
    done
    timed 3 folder 'pancake-reduce score suite suite >ours' \
        files 'pancake-reduce score all.stack all.flips >same' \
        cat 'cat stack.names flips.names | xargs cat >/dev/null'
    cmp ours same
    target "share of twice the files' time plus cat's" 's["folder"] / (2 * s["files"] + s["cat"])' '<= 1'
}

part_suite() {
    score_suite tangled --pancakes 20
    score_suite planted --variables 4 --compact
}

part_zimmermann() {
    [ -n "${ZIMMERMANN:-}" ] || return 0
    echo "zimmermann: the contest's stacks, two seconds each"
    cut -f 2 "$ZIMMERMANN" >stacks
    anytime stacks 2
    awk '{ print NF }' ours | paste - "$ZIMMERMANN" | awk '
        { ours += $1; winner += $2; matched += $1 <= $2 }
        END { print "ours", ours; print "winner", winner; print "matched", matched }' >timings
    sed 's/^/  /' timings
    target "flips more than the winner's" 's["ours"] - s["winner"]' '<= 30'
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

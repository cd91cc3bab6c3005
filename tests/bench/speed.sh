#!/bin/sh
# Usage: speed.sh BUILD [PART]...
# Each speed target as a ratio to a baseline in the same run. The parts are listed at the end.
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=tests/bench/lib.sh
. "$here/lib.sh"
# shellcheck source=tests/bench/timing.sh
. "$here/timing.sh"
# shellcheck source=tests/bench/solving.sh
. "$here/solving.sh"
shift

part_reduce() {
    echo 'reduce: 235,000 variables, 1,000,000 clauses, best of 15'
    pancake-reduce generate random --variables 235000 --clauses 1000000 --seed 1 >large.cnf
    pancake-reduce generate random --variables 23500 --clauses 100000 --seed 1 >small.cnf
    pancake-reduce large.cnf >large.stack
    byte_ratio="$(wc -c <large.stack) / $(pancake-reduce --compact large.cnf | wc -c)"
    timed 15 reduce 'pancake-reduce large.cnf >/dev/null' seq 'seq 105285000 >/dev/null' \
        reduce-pipe 'widen pancake-reduce large.cnf | cat >/dev/null' \
        cat-pipe 'widen cat large.stack | cat >/dev/null' \
        reduce-tenth 'pancake-reduce small.cnf >/dev/null' \
        compact 'pancake-reduce --compact large.cnf >/dev/null' \
        compact-pipe 'widen pancake-reduce --compact large.cnf | cat >/dev/null' \
        first-byte 'pancake-reduce large.cnf | head -c 1 >/dev/null'
    target 'times as fast as seq' 's["seq"] / s["reduce"]' '>= 5'
    target "times cat's time, into as wide a pipe" 's["reduce-pipe"] / s["cat-pipe"]' '<= 1.25'
    target 'peak MiB' 'kib["reduce"] / 1024' '<= 64'
    target 'times the time for ten times the clauses' 's["reduce"] / s["reduce-tenth"]' '<= 13'
    echo "  compact, times the default's time for each byte:"
    target '  into a pipe, from the first byte on' \
        '(s["compact-pipe"] - s["first-byte"]) / (s["reduce-pipe"] - s["first-byte"]) * '"$byte_ratio" '<= 1.1'
    target '  to /dev/null, parsing included' 's["compact"] / s["reduce"] * '"$byte_ratio" '<= 1.1'
    echo 'breakpoints, recover and the map: that stack, best of 5'
    timed 5 breakpoints 'pancake-reduce breakpoints large.stack >/dev/null' \
        recover 'pancake-reduce recover large.stack >/dev/null' \
        map 'pancake-reduce --emit map large.cnf >/dev/null' \
        reduce 'pancake-reduce large.cnf >/dev/null' seq 'seq 105285000 >/dev/null'
    target "breakpoints, times seq's time" 's["breakpoints"] / s["seq"]' '<= 1'
    target 'breakpoints, peak MiB' 'kib["breakpoints"] / 1024' '<= 64'
    target 'recover, times the time of breakpoints' 's["recover"] / s["breakpoints"]' '<= 3'
    target 'recover, bytes a pancake' 'kib["recover"] * 1024 / 105285000' '<= 4.5'
    # seq writes as many bytes as the stack has.
    byte_ratio="$(pancake-reduce --emit map large.cnf | wc -c) / $(wc -c <large.stack)"
    target "map, times seq's bytes a second" 's["seq"] / s["map"] * '"$byte_ratio" '>= 1'
    target "map, times reduce's memory" 'kib["map"] / kib["reduce"]' '<= 1.1'
    rm large.*
}

# 10 million pancakes, shuffled.
need_shuffled() {
    [ -f shuffled.stack ] || pancake-reduce generate shuffled --pancakes 10000000 --seed 1 >shuffled.stack
}

part_small() {
    echo 'small jobs: one clause with variable 100,000,000, and with variable 10,000,000, one run'
    printf 'p cnf 100000000 1\n100000000 0\n' >huge.cnf
    printf 'p cnf 10000000 1\n10000000 0\n' >tenth.cnf
    timed 1 reduce 'pancake-reduce huge.cnf >/dev/null' \
        reduce-tenth 'pancake-reduce tenth.cnf >/dev/null' \
        certify 'pancake-reduce certify huge.cnf >/dev/null' \
        certify-tenth 'pancake-reduce certify tenth.cnf >/dev/null'
    for name in reduce certify; do
        target "$name, peak MiB" "kib[\"$name\"] / 1024" '<= 64'
    done
    target 'reduce, times its memory at a tenth' 'kib["reduce"] / kib["reduce-tenth"]' '<= 1.5'
    target 'certify, bits for each further variable' \
        '(kib["certify"] - kib["certify-tenth"]) * 8192 / 9e7' '<= 4'

    echo 'small jobs: two flips for the first of those, best of 15'
    echo 2 3 >two.flips
    timed 15 decode "$(ending 1 'pancake-reduce decode huge.cnf two.flips')" \
        info "$(ending 0 'pancake-reduce info huge.cnf')"
    target "decode, times info's time" 's["decode"] / s["info"]' '<= 2'

    echo 'small jobs: 2,000,000 variables and no clause, best of 3'
    echo 'p cnf 2000000 0' >empty.cnf
    timed 3 explain 'pancake-reduce explain empty.cnf >/dev/null' \
        certify 'pancake-reduce certify empty.cnf >/dev/null'
    target "explain, times certify's time" 's["explain"] / s["certify"]' '<= 1.5'
    target "explain, times certify's memory" 'kib["explain"] / kib["certify"]' '<= 1.5'

    echo 'small jobs: solve --efficient on the stack of L variables and no clause, best of 3'
    for variables in 2000 8000 32000; do
        echo "p cnf $variables 0" | pancake-reduce >$variables.stack
    done
    timed 3 2000 'pancake-reduce solve --efficient 2000.stack >/dev/null' \
        8000 'pancake-reduce solve --efficient 8000.stack >/dev/null' \
        32000 'pancake-reduce solve --efficient 32000.stack >/dev/null'
    target 'the power of n, from 2,000 to 8,000' 'log(s[8000] / s[2000]) / log(4)' '<= 1.5'
    target 'the power of n, from 2,000 to 32,000' 'log(s[32000] / s[2000]) / log(16)' '<= 1.5'

    # The cap, of 32 bytes a pancake, also catches memory that is reserved and never touched.
    echo 'small jobs: solve --node-limit 10 on 10 million shuffled pancakes, one run'
    need_shuffled
    timed 1 solve "ulimit -v 312500; $(ending 3 'pancake-reduce solve --node-limit 10 shuffled.stack')"
    target "times the stack's own 4 bytes a pancake" 'kib["solve"] * 1024 / 4e7' '<= 6'
}

# The top of each tall stack is that of a contradiction, with 2^200 dead ends. Below it, one is
# upside down and the other is shuffled. The limit does not cover reading,
# so it is held against the seconds in --stats, which start when the limit does.
part_limits() {
    echo 'limits: solve --time-limit 2 on 10 million pancakes, worst of 3'
    need_shuffled
    printf 'p cnf 200 2\n1 0 -1 0\n' | pancake-reduce --format lines >top
    height=$(wc -l <top)
    { cat top && seq 10000000 -1 $((height + 1)); } | tr '\n' ' ' >on-reversed.stack
    { cat top && tr ' ' '\n' <shuffled.stack | awk -v top="$height" '{ print $1 + top }'; } | tr '\n' ' ' >on-shuffled.stack
    for name in on-reversed on-shuffled shuffled; do
        for _ in 1 2 3; do
            pancake-reduce solve --stats --time-limit 2 $name.stack 2>&1 || [ $? -eq 3 ]
        done >stats
        awk '/ nodes, / { print "worst", $6 }' stats | sort -k 2 -n | tail -n 1 >timings
        [ -s timings ]
        target "$name, times the limit" 's["worst"] / 2' '<= 1.1'
    done
    rm ./*.stack
}

# nested N: each pair of pancakes from either end turns over all that lies within, which nests N / 4
# islands.
nested() {
    awk -v n="$1" 'BEGIN {
        for (i = 1; i <= n; i++) {
            from_end = i - 1 < n - i ? i - 1 : n - i
            printf "%d ", int(from_end / 2) % 2 ? n + 1 - i : i
        }
    }'
}

part_certificates() {
    echo 'certificates: 100,000 clauses and 10,000, best of 5'
    for size in 100000 10000; do
        pancake-reduce generate planted --variables $((size / 4)) --clauses $size --seed 1 \
            --output-dir suite$size
        for kind in cnf stack flips; do mv suite$size/*.$kind $size.$kind; done
        pancake-reduce decode $size.cnf $size.flips >$size.model
        n=$(wc -w <$size.stack)
        random_flips "$n" 1 >$size.random
    done
    n=$(wc -w <100000.stack)
    timed 5 treap 'treap 100000.stack 100000.flips | grep -q yes' \
        certify 'pancake-reduce certify 100000.cnf 100000.model >/dev/null' \
        verify 'pancake-reduce verify --efficient 100000.stack 100000.flips >/dev/null' \
        decode 'pancake-reduce decode 100000.cnf 100000.flips >/dev/null' \
        random 'pancake-reduce verify 100000.stack 100000.random 2>&1 | grep -q "do not sort"' \
        certify-tenth 'pancake-reduce certify 10000.cnf 10000.model >/dev/null' \
        verify-tenth 'pancake-reduce verify --efficient 10000.stack 10000.flips >/dev/null' \
        decode-tenth 'pancake-reduce decode 10000.cnf 10000.flips >/dev/null' \
        random-tenth 'pancake-reduce verify 10000.stack 10000.random 2>&1 | grep -q "do not sort"'
    target 'certify, times as fast as the treap' 's["treap"] / s["certify"]' '>= 5'
    for name in verify decode; do
        target "$name, times as fast as the treap" "s[\"treap\"] / s[\"$name\"]" '>= 2'
    done
    for name in certify verify decode random; do
        target "$name, times its time at a tenth the size" "s[\"$name\"] / s[\"$name-tenth\"]" '<= 15'
    done
    target 'verify on n random flips, bytes a pancake' "kib[\"random\"] * 1024 / $n" '<= 32'

    echo 'certificates: the lower bound of 10 million pancakes in nested islands and 1 million, best of 5'
    nested 10000000 >nested.stack
    nested 1000000 >nested-tenth.stack
    echo 2 3 >two.flips
    timed 5 nested "$(ending 1 'pancake-reduce verify nested.stack two.flips')" \
        nested-tenth "$(ending 1 'pancake-reduce verify nested-tenth.stack two.flips')"
    target 'verify, times its time at a tenth the size' 's["nested"] / s["nested-tenth"]' '<= 15'
    target 'bytes a pancake' 'kib["nested"] * 1024 / 1e7' '<= 32'
}

part_generate() {
    echo 'generate: a suite of 1,000 with 20 variables, best of 5'
    pancake-reduce generate planted --variables 20 --count 1000 --output-dir model
    timed 5 generate 'pancake-reduce generate planted --variables 20 --count 1000 --output-dir s$$' \
        copy 'cp -R model c$$'
    target 'seconds' 's["generate"]' '<= 1'

    echo 'generate: 1,000 scrambled stacks of 100, best of 5'
    scrambled='pancake-reduce generate scrambled --pancakes 100 --seed 1'
    timed 5 scrambled "$scrambled --count 1000 >/dev/null" tenth "$scrambled --count 100 >/dev/null"
    target 'seconds' 's["scrambled"]' '<= 1'
    target 'times the time for a tenth as many' 's["scrambled"] / s["tenth"]' '<= 13'

    echo 'generate: 1,000 tangled stacks of 28, best of 5'
    timed 5 tangled 'pancake-reduce generate tangled --pancakes 28 --seed 1 --count 1000 >/dev/null'
    target 'seconds' 's["tangled"]' '<= 5'
}

part_score() {
    echo 'score: a million stacks of 10 and a tenth as many, best of 3'
    shuffled 10 1000000 >million.stacks
    pancake-reduce solve --jobs 2 million.stacks >million.flips
    for kind in stacks flips; do head -n 100000 million.$kind >tenth.$kind; done
    timed 3 score 'pancake-reduce score million.stacks million.flips >/dev/null' \
        tenth 'pancake-reduce score tenth.stacks tenth.flips >/dev/null'
    target 'seconds' 's["score"]' '<= 5'
    target 'times its memory at a tenth' 'kib["score"] / kib["tenth"]' '<= 1.5'
}

[ $# -gt 0 ] || set -- reduce small limits certificates generate score suite release tangled jobs anytime zimmermann peers
for part; do "part_$part"; done

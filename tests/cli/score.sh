#!/bin/sh
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# Their lower bounds are 4, 3, 0, 1 and 3, the last with an island.
printf '5 2 3 1 4\n5 2 3 4 1\n1 2\n2 1\n1 2 4 3\n' >five
printf '5 4 2 3\n4 3 4 5\n\n2\n4 2 4\n' >best
printf '5 4 2 3 2 2\nunknown\n1\n1\n4 2 4\n' >mixed
tab=$(printf '\t')

# with LINE TEXT: the best sortings, but for one line.
with() { sed "$1s/.*/$2/" best; }
rows() { tr "$tab" '|'; }

prints 'stacks: 5?sorted: 5?wrong: 0?unsolved: 0?optimal: 4?flips: 12?lower_bound: 11' \
    'pancake-reduce score five best'
prints '{"stacks":5,"sorted":5,"wrong":0,"unsolved":0,"optimal":4,"flips":12,"lower_bound":11}' \
    'pancake-reduce solve five | pancake-reduce score --json five'
prints '*sorted: 5*' 'pancake-reduce score - best <five'
prints '*sorted: 5*' 'sed "s/[0-9]/R&/g; s/ /./g" best | pancake-reduce score five'
prints '*sorted: 5*' 'echo "[[5,4,2,3], [4,3,4,5], [], [2], [4,2,4]]" | pancake-reduce score five'
prints '*sorted: 1*' 'printf "2\n1 0\n" >sized; echo 2 | pancake-reduce score --format sized sized'

# Sums are over the sorted stacks, and an unsolved one outranks a wrong one.
expect 3 'stacks: 5?sorted: 3?wrong: 1?unsolved: 1?optimal: 1?flips: 10?lower_bound: 7' \
    '*note: the first wrong sorting is that of stack 4: *' 'pancake-reduce score five mixed'
expect 1 '*sorted: 4?wrong: 1?unsolved: 0*' '*stack 4: *' 'with 4 3 | pancake-reduce score five'
expect 1 '*wrong: 1*' '*stack 1: *in reverse order' 'with 1 "3 2 4 5" | pancake-reduce score five'
expect 1 '*wrong: 1*' '' 'with 4 0 | pancake-reduce score -q five'
expect 1 '*wrong: 3*' 1 \
    'yes 2 | head -n 5 | sed 3s/2/1/ | exits 1 score five 2>said; grep -c note said >&2; exit 1'
for nothing in none unknown UNSOLVED ''; do
    expect 3 '*sorted: 4?wrong: 0?unsolved: 1*' '' "with 2 '$nothing' | pancake-reduce score five"
done

prints 'stack|pancakes|result|flips|lower_bound
1|5|sorted|6|4
2|5|unsolved|NA|3
3|2|sorted|1|0
4|2|wrong|1|1
5|4|sorted|3|3' 'exits 3 score -q --each five mixed | rows'
refuses 'exclude each other' 'pancake-reduce score --each --json five best'

# Only stacks that both have sorted are compared.
expect 3 '*lower_bound: 7?compared: 3?longer: 2?extra_flips: 3?shorter: 0' '' \
    'pancake-reduce score -q five mixed --against best'
prints '*"compared":4,"longer":0,"extra_flips":0,"shorter":2}' \
    'sed 4s/1/2/ mixed | pancake-reduce score --json five best --against -'
prints '*|reference?1|5|sorted|4|4|4?2|5|sorted|4|3|NA?3*' \
    'with 2 none | pancake-reduce score --each five best --against - | rows'
refuses 'the reference mixed is wrong for stack 4' 'pancake-reduce score five best --against mixed'
refuses 'cannot open gone' 'pancake-reduce score five best --against gone'
refuses 'only one input can be standard input' 'pancake-reduce score five --against -'

refuses 'five has 5 stacks, but <stdin> has 1 sorting' 'head -n 1 best | pancake-reduce score five'
refuses 'five has 5 stacks, but <stdin> has 0 sortings' 'pancake-reduce score five'
expect 2 '' '*five has 5 stacks, but <stdin> has 10 sortings' 'cat best mixed | pancake-reduce score five'
refuses '<stdin> has 1 stack, but best has 5 sortings' 'head -n 1 five | pancake-reduce score - best'
refuses 'five has 5 stacks, but <stdin> has 4 sortings' \
    'head -n 4 best | pancake-reduce score five best --against -'
prints '*compared: 5*' 'printf "\n \n" | cat best - | pancake-reduce score five best --against -'
refuses 'five has 5 stacks, but <stdin> has 7 sortings' \
    'printf "\nnone\n\n" | cat best - | pancake-reduce score five'
refuses '<stdin>:4:1: error: ' 'with 4 timeout | pancake-reduce score five'
refuses '<stdin>:6:3: error: ' '{ cat five; echo 1 1; } | pancake-reduce score - best'
refuses 'verify takes one, and score any number' 'pancake-reduce verify five best'

cap='ulimit -v 12288'
if can_cap_memory 12288; then
    yes "3 2 1 4 5 6 7 8" | head -n 300000 >long
    prints '*optimal: 300000?flips: 300000*' \
        "yes 3 | head -n 300000 | ($cap; pancake-reduce score long)"
fi

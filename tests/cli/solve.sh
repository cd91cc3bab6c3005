#!/bin/sh
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

printf '5 2 3 1 4\n5 2 3 4 1\n1 2\n2 1\n' >four.stacks
echo '1 0 -1 0 40 0' | pancake-reduce -q >hard.stack
echo '1 0 -1 0 8 0' | pancake-reduce -q >middling.stack
at_limit='pancake-reduce: stack 1: the limit is reached: a shortest sorting has 790 to 2370 flips'

prints '5 4 2 3' 'echo 5 2 3 1 4 | pancake-reduce solve'
prints '4?4?0?1' "pancake-reduce solve four.stacks | awk '{ print NF }'"
expect 1 '5 4 2 3?none??2' '' 'pancake-reduce solve --efficient four.stacks'
prints 2 'printf "2\n1 0\n" | pancake-reduce solve --format sized --zero-based'
prints 's SATISFIABLE?v 1 -2 3 0' \
    'pancake-reduce sat.cnf | pancake-reduce solve --efficient | pancake-reduce decode sat.cnf'
expect 1 '' '*no sorting in d_b flips' \
    'pancake-reduce unsat.cnf | pancake-reduce solve --efficient | pancake-reduce decode unsat.cnf'
expect 3 'unknown?5 4 2 3?none??2' "$at_limit" \
    'cat hard.stack four.stacks | pancake-reduce solve --efficient --node-limit 1000'
expect 3 unknown "$at_limit" 'pancake-reduce solve --time-limit 0.01 hard.stack'
# The second stack outlasts a check of the clock, and is solved only if it gets a fresh limit.
expect 0 '1?279' "$at_limit" \
    "cat hard.stack middling.stack | exits 3 solve --time-limit 1 | awk '{ print NF }'"
# An answer that cannot be written ends the next search, which would otherwise never finish.
if [ -c /dev/full ]; then
    refuses 'cannot write standard output' \
        'cat four.stacks hard.stack | pancake-reduce solve >/dev/full'
fi
expect 0 2 '*stack 1: 1 nodes, *.* seconds' 'echo 2 1 | pancake-reduce solve --stats'
refuses 'needs a number above 0' 'pancake-reduce solve --time-limit nan four.stacks'
refuses 'needs a whole number' 'pancake-reduce solve --node-limit -1 four.stacks'

# At a limit, --anytime gives a sorting as long as the upper bound that it reports.
pancake-reduce generate shuffled --pancakes 300 --seed 1 --count 2 >tall.stacks
expect 3 '*[0-9]' '*stack 1: the limit*stack 2: the limit is reached: *flips' \
    'pancake-reduce solve --anytime --node-limit 20000 tall.stacks >found 2>told
    status=$?; cat found; cat told >&2; exit $status'
prints '*sorted: 2*' 'pancake-reduce score tall.stacks found'
prints "$(sed 's/.* to \([0-9]*\) flips/\1/' told)" "awk '{ print NF }' found"
expect 0 '*sorted: 2*' '*the limit*' \
    'exits 3 solve --anytime --time-limit 0.01 tall.stacks | pancake-reduce score tall.stacks'
prints '4?4?0?1' "pancake-reduce solve --anytime four.stacks | awk '{ print NF }'"
refuses 'exclude each other' 'pancake-reduce solve --anytime --efficient four.stacks'

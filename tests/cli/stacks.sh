#!/bin/sh
# How the commands pass on what the readers of stacks and flips have to say.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

labels='<stdin>:1:1: note: skipped what stands beside the list as labels*'
expect 0 4 "$labels" 'echo "[1] 3 1 4 2" | pancake-reduce breakpoints'
expect 0 4 "$labels" "echo '5,\"2,0,3,1,4\"' | pancake-reduce breakpoints"
printf '%s\n' id,perm first,1 'second,"2,1"' >table.csv
refuses '--format csv' 'pancake-reduce breakpoints table.csv'

echo 3 1 2 >three.stack
prints 'sorted: yes?flips: 2?*' 'echo "[3] 2" | pancake-reduce verify three.stack'
expect 1 'sorted: no?flips: 3?*' '*' "echo '\"3,2\" 2' | pancake-reduce verify three.stack"

expect 0 6 '<stdin>:1:1: warning: *--format sized*' 'echo 5 2 0 3 1 4 | pancake-reduce breakpoints'
expect 0 5 '<stdin>:1:1: warning: *--format indexed*' 'echo 0 3 1 4 2 | pancake-reduce solve | count_words'
for option in '--format plain' --zero-based --quiet; do
    prints 6 "echo 5 2 0 3 1 4 | pancake-reduce breakpoints $option"
done
prints 4 'echo 5 2 0 3 1 4 | pancake-reduce breakpoints --format sized'
expect 2 5 '<stdin>:2:5: error: *--format indexed;*' \
    'printf "0 3 1 4 2\n1 4 1 3 2\n" | pancake-reduce breakpoints'

printf 'my stack\n5 2 3 4 1\n' >titled.stack
expect 0 3 'titled.stack:1:1: note: skipped this line*' \
    'pancake-reduce breakpoints --format plain titled.stack'
prints 3 'pancake-reduce breakpoints -q titled.stack'

echo 5 2 3 4 1 >five.stack
printf '%s\n' ' 4 1 2 3 0' 'Trying to solve at depth 3' 'Trying to solve at depth 4' \
    'SOLUTIONLEN 4' 'SOLUTION 4 3 4 5' 'Got a solution at depth 4' >five.log
expect 0 'sorted: yes?flips: 4?*' 'five.log:1:2: note: skipped this line as the stack*' \
    'pancake-reduce verify five.stack five.log'
expect 3 '' '*log ends before its solution' 'head -n 3 five.log | pancake-reduce verify five.stack'
expect 1 'sorted: no*' '*with 1 added to each length' 'echo R3.R2.R3.R4 | pancake-reduce verify five.stack'
expect 1 'sorted: no*' '<stdin>: note: the input holds no flips, only comments*' \
    'echo "#start data file format 4" | pancake-reduce verify five.stack'
prints 's SATISFIABLE?v 1 -2 3 0' \
    'pancake-reduce certify sat.cnf | sed "s/^/R/; s/ /.R/g" | pancake-reduce decode sat.cnf'

# Sanitizers cannot start in so little address space, and some systems cannot set the cap.
cap='ulimit -v 24576'
sh -c "$cap && pancake-reduce --version" >/dev/null 2>&1 || cap=:
prints 4000000 "echo p cnf 250000 0 | pancake-reduce | ($cap; pancake-reduce breakpoints)"
awk 'BEGIN { for (i = 1; i <= 40000; i++) printf "%d0000 ", 400001 - 10 * i }' >scattered.stack
refuses '3999910000 at position 1 is out of range' "$cap; pancake-reduce breakpoints scattered.stack"
awk 'BEGIN { for (i = 0; i < 1100000; i++) printf "400%07d ", i }' >high.stack
for command in breakpoints solve; do
    refuses 'not a permutation' "$cap; pancake-reduce $command high.stack"
done

# A binary file is called one, whatever it was given as, and a format with a name keeps it.
printf '\223NUMPY\001\000v\000{"descr": "<i8"}\n\032\000' >array.npy
printf '\003\000\000\000\001\000\000\000\002\000\000\000' >array.raw
printf '\211HDF\r\n\032\n\000\000\000' >array.h5
printf '\037\213\010\000\000\000' >array.gz
for command in breakpoints 'solve --format csv' 'solve --format sized' 'verify three.stack' 'score three.stack'; do
    refuses 'array.npy:1:1: error: *binary .npy file' "pancake-reduce $command array.npy"
    refuses 'array.raw:1:1: error: *binary file' "pancake-reduce $command array.raw"
    refuses 'array.h5:1:1: error: *binary file' "pancake-reduce $command array.h5"
    refuses 'error: *gzip-compressed' "pancake-reduce $command - <array.gz"
done
prints 2 'printf "# \000\n3 1 2\n" | pancake-reduce breakpoints'

# A list of lists on one line is read as lines where only that gives a sorting for each stack.
echo 3 1 2 >one.stacks
printf '2 1\n1 2\n' >two.stacks
printf '2 1\n1 2\n1\n' >three.stacks
for column in '[[3],[2]]' '[tensor(3), tensor(2)]' '[[3],[2]] # mine'; do
    prints 'stacks: 1?sorted: 1?*flips: 2?*' "echo '$column' | pancake-reduce score one.stacks"
done
printf '[[3],[2]]' >column
prints '*sorted: 1?*compared: 1?*' 'pancake-reduce score - column --against column <one.stacks'
prints 'stacks: 2?sorted: 2?*' 'printf "[[2]]\n\n" | pancake-reduce score two.stacks'
prints 'stacks: 3?sorted: 3?*' 'printf "[[2],[1]]\n\n# last\n\n" | pancake-reduce score three.stacks'
prints '*?1?2?sorted?3?1?2?2?sorted?0?0' \
    'printf "[[2],[2],[2]]\n\n" | pancake-reduce score --each two.stacks'
prints '*?1?2?sorted?1?1?2?2?sorted?1?0' 'printf "[[2],[1]]\n\n" | pancake-reduce score --each two.stacks'
refuses 'three.stacks has 3 stacks, but <stdin> has 1 sorting' \
    'printf "[[2]]\n\n# last\n" | pancake-reduce score three.stacks'
refuses '1 stack, but <stdin> has 2 sortings' 'printf "[[3],\n[2]]" | pancake-reduce score one.stacks'
refuses '1 stack, but <stdin> has 2 sortings' 'echo "[[3,2],null]" | pancake-reduce score one.stacks'
refuses '<stdin>:2:3: error: ' 'printf "2 1\n1 1\n" | pancake-reduce score - column'

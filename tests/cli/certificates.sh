#!/bin/sh
# certify, verify and decode.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

model='s SATISFIABLE
v 1 -2 3 0'
echo 5 2 3 1 4 >figure.stack
pancake-reduce sat.cnf >sat.stack

prints "$model" 'pancake-reduce certify sat.cnf | pancake-reduce decode sat.cnf'
prints "$model" 'echo 1 3 | pancake-reduce certify --compact sat.cnf - |
    pancake-reduce decode --compact sat.cnf -'
prints 'sorted: yes
flips: 298
breakpoints: 298
optimal: yes' 'pancake-reduce certify <sat.cnf | pancake-reduce verify --efficient sat.stack'
prints 'sorted: yes?flips: 299?breakpoints: 298?optimal: not proved' \
    'pancake-reduce certify --upper-bound sat.cnf | pancake-reduce verify sat.stack'
expect 1 '' '*there are 299 of them and d_b is 298*' \
    'pancake-reduce certify --upper-bound sat.cnf | pancake-reduce decode sat.cnf'
expect 1 '' '*try again with --compact' 'pancake-reduce certify --compact sat.cnf | pancake-reduce decode sat.cnf'
expect 1 '' '*do not sort*' 'echo 2 3 | pancake-reduce decode sat.cnf'

expect 0 183 '*note: the formula is unsatisfiable*' 'pancake-reduce certify unsat.cnf | count_words'
expect 0 183 "*note: unsatisfiable on the solver's word*" \
    'echo s UNSATISFIABLE | pancake-reduce certify unsat.cnf - | count_words'
prints 183 'echo UNSAT | pancake-reduce certify -q unsat.cnf - | count_words'
expect 1 '' 'sat.cnf: the model falsifies clause 2: -1 -2 0' \
    'echo 1 2 3 | pancake-reduce certify sat.cnf -'
expect 3 '' '*gave no answer' 'echo s UNKNOWN | pancake-reduce certify sat.cnf -'
refuses 'no model' 'echo s SATISFIABLE | pancake-reduce certify sat.cnf -'
refuses 'without clauses' 'echo p cnf 1 0 >free.cnf; echo UNSAT | pancake-reduce certify free.cnf -'
refuses 'takes no ANSWER' 'pancake-reduce certify --upper-bound sat.cnf -'
refuses 'only one input' 'pancake-reduce decode -'
refuses 'too few operands' 'pancake-reduce verify'

prints '{"sorted":true,"flips":4,"breakpoints":4,"proved_optimal":true}' \
    'echo 5 4 2 3 | pancake-reduce verify --json figure.stack'
prints 'start: 5 2 3 1 4
flip 1 (wasted): 5 2 3 1 4
flip 5: 4 1 3 2 5
flip 4: 2 3 1 4 5
flip 2: 3 2 1 4 5
flip 3: 1 2 3 4 5
sorted: yes*' 'echo 1 5 4 2 3 | pancake-reduce verify --trace figure.stack'
expect 1 '{"sorted":true,*"wasted":2}' '*flip 2, of length 1, is wasted*' \
    'echo 5 1 4 2 3 | pancake-reduce verify --efficient --json figure.stack'
expect 1 'sorted: no*' '*flip 2, of length 6, is out of range for a stack of 5' \
    'echo 5 6 | pancake-reduce verify figure.stack'
expect 1 'sorted: no*optimal: no' '*still has 3 breakpoints' 'echo 5 | pancake-reduce verify figure.stack'
refuses "<stdin>:1:3: error: found 'x'" 'echo 5 x | pancake-reduce verify figure.stack'
refuses 'more than one stack' 'cat figure.stack figure.stack | pancake-reduce verify - figure.stack'

# The sizes 2 to 5 are an island, so the two breakpoints take three flips.
echo 1 2 4 3 5 >island.stack
pancake-reduce solve island.stack >island.flips
prints 'sorted: yes
flips: 3
breakpoints: 2
optimal: yes
lower_bound: 3' 'pancake-reduce verify island.stack island.flips'
prints '*: 1 2 3 4 5?sorted: yes?flips: 3?breakpoints: 2?optimal: yes?lower_bound: 3' \
    'pancake-reduce verify --trace island.stack island.flips'
prints 'sorted: yes?flips: 4?breakpoints: 2?optimal: not proved?lower_bound: 3' \
    'echo 1 4 2 4 | pancake-reduce verify island.stack'
expect 1 '{"sorted":true,"flips":3,"breakpoints":2,"proved_optimal":true,"wasted":1,"lower_bound":3}' \
    '*flip 1, of length 4, is wasted*' 'echo 4 2 4 | pancake-reduce verify --efficient --json island.stack'
expect 1 '{"sorted":false,"flips":3,"breakpoints":2,"proved_optimal":false,"lower_bound":3}' \
    '*do not sort*' 'echo 5 5 5 | pancake-reduce verify --json island.stack'

# Other solvers' conventions are named, but not accepted.
would_sort() {
    expect 1 '*sorted: no*' "*note: the flips would sort the stack $1" \
        "echo $2 | pancake-reduce verify ${3:-} figure.stack"
}
would_sort 'with 1 added to each length' '4 3 1 2'
would_sort 'with 2 added to each length' '3 2 0 1' --trace
would_sort 'in reverse order' '3 2 4 5'
would_sort 'in reverse order, with 1 added to each length' '2 1 3 4'
would_sort 'in reverse order, with 2 added to each length' '1 0 2 3'
expect 1 'sorted: no*' '*is out of range for a stack of 5' \
    'echo 3 2 0 1 4294967295 | pancake-reduce verify figure.stack'

# Conventions are tried for up to 100,000 flips. An odd number of flips of 2 sorts 2 1.
echo 2 1 >two.stack
ones() { awk -v count="$1" 'BEGIN { while (count-- > 1) print 1; print 0 }'; }
expect 1 'sorted: no*' '*with 1 added to each length' 'ones 100000 | pancake-reduce verify two.stack'
expect 1 'sorted: no*' '*for a stack of 2' 'ones 100002 | pancake-reduce verify two.stack'

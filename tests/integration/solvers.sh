#!/bin/sh
# Usage: solvers.sh PROGRAM FOLDER
# Takes real SAT solvers' answers through certify, verify and decode: five solvers on small files,
# and cadical on each file that FOLDER/MANIFEST.tsv lists as SAT or UNSAT and on each family
# that generate makes a claim for. Then it tries the options that change what a solver prints.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
folder=$(absolute "$2")

# round_trip FILE STATUS SOLVER: the solver is shell text that reads clean.cnf.
round_trip() {
    export file="$1"
    pancake-reduce -q --emit dimacs "$file" >clean.cnf
    breakpoints=$(pancake-reduce -q info "$file" | sed -n 's/^breakpoints: //p')
    flips=$((breakpoints + $(if [ "$2" = SAT ]; then echo 0; else echo 1; fi)))
    for layout in '' --compact; do
        [ -z "$layout" ] && eval "$3" | cat >answer
        succeeds "pancake-reduce -q certify $layout \"\$file\" answer -o flips"
        prints "sorted: yes?flips: $flips?breakpoints: $breakpoints?*" \
            "pancake-reduce -q $layout \"\$file\" | pancake-reduce verify - flips"
        [ "$2" = SAT ] || continue
        succeeds "pancake-reduce -q decode $layout \"\$file\" flips -o model"
        expect 0 '*SATISFIABLE*' '' 'cadical -q -r model clean.cnf; [ $? -eq 10 ]'
        succeeds "pancake-reduce -q certify $layout \"\$file\" model | cmp - flips"
    done
}

tail -n +2 "$folder/MANIFEST.tsv" >rows
while IFS=$(printf '\t') read -r path _ status pancakes _; do
    [ "$status" = SAT ] || [ "$status" = UNSAT ] || continue
    round_trip "$folder/$path" "$status" 'cadical clean.cnf'
    [ "$pancakes" -le 25000 ] || continue
    for solver in 'minisat clean.cnf /dev/stdout' 'minisat clean.cnf result >log; cat result' \
        'picosat clean.cnf' 'cryptominisat5 clean.cnf' 'z3 -dimacs clean.cnf'; do
        round_trip "$folder/$path" "$status" "$solver"
    done
done <rows

for seed in 0 1 2; do
    for recipe in 'SAT planted --variables 150' 'UNSAT tseitin --variables 60' \
        'UNSAT contradiction --variables 500'; do
        # shellcheck disable=SC2086 # the recipe is several words
        pancake-reduce generate ${recipe#* } --seed $seed >generated.cnf
        round_trip generated.cnf "${recipe%% *}" 'cadical clean.cnf'
    done
done

# A stack alone is enough to find its shortest sorting.
for layout in '' --compact; do
    pancake-reduce generate planted --variables 150 --seed 1 | pancake-reduce $layout >alone.stack
    pancake-reduce recover alone.stack >found.cnf
    prints '*optimal: yes' "cadical found.cnf | pancake-reduce certify $layout found.cnf - |
        pancake-reduce verify --efficient alone.stack"
done

# An answer gives the same flips, whatever else the solver is asked to print.
same_with() {
    solver=$1
    shift
    eval "$solver" 2>&1 | pancake-reduce -q certify clean.cnf - >expected
    for options; do
        succeeds "$solver $options 2>&1 | pancake-reduce -q certify clean.cnf - | cmp - expected"
    done
}

# The proofs of these run to many buffers.
for recipe in 'planted --variables 200' 'tseitin --variables 45'; do
    # shellcheck disable=SC2086 # the recipe is several words
    pancake-reduce generate $recipe --seed 1 >clean.cnf
    same_with 'cadical clean.cnf' -q '--colors -v' '--no-binary -' '-q --no-binary -' - '-q -' \
        '-q --no-binary /dev/stdout' '-o /dev/stdout'
    same_with 'picosat clean.cnf' -v '-v -v' '-o /dev/stdout'
    same_with 'minisat clean.cnf /dev/stdout' -verb=0 -verb=2
    same_with 'cryptominisat5 clean.cnf' '--verb 0' '--verb 3' '--maxsol 3' '--dumpresult /dev/stdout'
    same_with 'z3 -dimacs clean.cnf' -st -v:10 -model
done

prints 298 'picosat --all sat.cnf | pancake-reduce certify sat.cnf - | count_words'
prints 183 'picosat --all unsat.cnf | pancake-reduce -q certify unsat.cnf - | count_words'
prints 183 'cryptominisat5 unsat.cnf /dev/stdout | pancake-reduce -q certify unsat.cnf - | count_words'
refuses 'has no model' 'cadical -n --no-binary sat.cnf - | pancake-reduce certify sat.cnf -'
expect 3 '' '*gave no answer' 'cadical -c 100 --no-binary clean.cnf - | pancake-reduce certify clean.cnf -'

# Into a file, minisat's log overwrites all of a short model, and the start of a long one.
pancake-reduce generate planted --variables 3000 --clauses 9000 --seed 1 >long.cnf
for formula in sat.cnf long.cnf; do
    minisat $formula /dev/stdout >answer
    refuses 'use a result file*or a pipe' "pancake-reduce certify $formula answer"
done

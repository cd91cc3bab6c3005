#!/bin/sh
# Usage: solvers.sh PROGRAM FOLDER
# Takes real SAT solvers' answers through certify, verify and decode: five solvers on small files,
# and cadical on each file that FOLDER/MANIFEST.tsv lists as SAT or UNSAT and on each family
# that generate makes a claim for.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
folder=$(absolute "$2")

# Solvers reject some real files. This has only to be right for those that the manifest accepts.
clean() {
    tr '\r' '\n' <"$1" | awk '
        /^%/ { exit }
        $1 == "p" { declared = $4; variables = $3; next }
        $1 ~ /^c/ { next }
        {
            for (i = 1; i <= NF; i++) {
                size = $i < 0 ? -$i : $i
                if (size > variables) variables = size
                clause[count + 0] = clause[count + 0] $i " "
                count += $i == 0
            }
        }
        END {
            print "p cnf", variables, declared
            for (i = 0; i < declared; i++) print clause[i]
        }'
}

# round_trip FILE STATUS SOLVER: the solver is shell text that reads clean.cnf.
round_trip() {
    export file="$1"
    clean "$file" >clean.cnf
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

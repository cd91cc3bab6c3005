#!/bin/sh
# reduce, info and breakpoints, and what all commands share.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

printf 'p cnf 3 1\n1 -2 3 0\n' >one.cnf
printf 'p cnf 3 2\n1 -2 3 0\n' >short.cnf
printf '1 -2 3 0\n' >bare.cnf
cp one.cnf ./-dash.cnf
cp one.cnf info

prints '12 43 74 124 5 6 25 * 190 191' 'pancake-reduce one.cnf'
prints '12 43 *' 'pancake-reduce <one.cnf'
prints '12 43 *' 'pancake-reduce reduce - <one.cnf'
prints '12 43 *' 'pancake-reduce -- -dash.cnf'
prints '12 43 *' 'pancake-reduce -- info'
prints '\[11,42,*,190]' 'pancake-reduce one.cnf --format=json --zero-based'
prints '98?298' 'pancake-reduce one.cnf sat.cnf | pancake-reduce breakpoints'
prints '0 12 *?1 12 *' 'pancake-reduce --format indexed one.cnf one.cnf'
prints 0 'echo p cnf 0 0 | pancake-reduce | pancake-reduce breakpoints'
for format in plain lines sized indexed json; do
    for base in '' --zero-based; do
        prints '98?182' "pancake-reduce --format $format $base one.cnf unsat.cnf |
            pancake-reduce breakpoints --format $format $base"
    done
done

prints 'input_variables: 4
input_clauses: 1
variables: 5
clauses: 2
pancakes: 351
breakpoints: 180' 'echo 1 2 3 4 0 | pancake-reduce -q info'
prints '{"input_variables":3,"input_clauses":1,"variables":3,"clauses":1,"pancakes":191,"breakpoints":98}' \
    'pancake-reduce info --json one.cnf'
prints '*?pancakes: 4030000000?breakpoints: 2080000000' 'echo p cnf 130000000 0 | pancake-reduce info'

echo '(ada | ~bo | cy)' >typed.txt
prints "$(pancake-reduce one.cnf)" 'pancake-reduce typed.txt'
prints 's SATISFIABLE?v -1 2 0' 'echo "~c & d" >cd.txt; pancake-reduce certify cd.txt | pancake-reduce decode cd.txt'
refuses '<stdin>:1:7: error: not CNF' 'echo "c | d & e" | pancake-reduce info'
# More than a buffer of a pipe goes by before the text turns out to be DIMACS.
prints 'p cnf 1 1?-1 0' '{ yes "c &" | head -n 50000; echo p cnf 1 1; echo -1 0; } | pancake-reduce --emit dimacs'

printf 'c varname 2 Bo\n1 -2\n3 4 0 2 0\n%%\n0\n' >sloppy.cnf
prints 'c varname 2 Bo?p cnf 4 2?1 -2 3 4 0?2 0' 'pancake-reduce -q --emit dimacs sloppy.cnf'
prints 'c varname 2 Bo?p cnf 5 3?1 -2 5 0?-5 3 4 0?2 2 2 0' 'pancake-reduce -q --emit 3cnf <sloppy.cnf'
prints "$(pancake-reduce -q sloppy.cnf)" 'pancake-reduce -q --emit 3cnf sloppy.cnf | pancake-reduce --strict'
refuses "unknown form 'cnf'; choose dimacs, 3cnf or map" 'pancake-reduce --emit cnf one.cnf'
refuses '--emit takes one formula' 'pancake-reduce --emit dimacs one.cnf one.cnf'
refuses '--emit and --format exclude' 'pancake-reduce --emit dimacs --format json one.cnf'
refuses '--emit and --zero-based exclude' 'pancake-reduce --emit dimacs --zero-based one.cnf'
refuses 'cannot open gone.cnf' 'pancake-reduce --emit dimacs gone.cnf'
refuses 'short.cnf:1:1: error' 'pancake-reduce --emit 3cnf short.cnf'

expect 0 '12 43 *' 'bare.cnf:1:1: warning: no header*' 'pancake-reduce bare.cnf'
prints '12 43 *' 'pancake-reduce -q bare.cnf'
refuses 'bare.cnf:1:1: error: no header' 'pancake-reduce -q --strict bare.cnf'
refuses '<stdin>:1:1: error: the header declares 2 clauses' 'pancake-reduce <short.cnf'
expect 0 '12 43 *' '*warning: the header declares 2*' 'pancake-reduce --relaxed short.cnf'
expect 2 '12 43 * 191' 'short.cnf:1:1: error: *' 'pancake-reduce one.cnf short.cnf sat.cnf'
refuses 'no stack' 'pancake-reduce short.cnf | pancake-reduce breakpoints'
expect 2 1 '<stdin>:2:3: error: not a permutation*' 'printf "2 1\n1 1\n" | pancake-reduce breakpoints'

refuses 'cannot open gone.cnf' 'pancake-reduce gone.cnf'
refuses 'cannot read' 'pancake-reduce .'
refuses 'no such command or file: redcue' 'pancake-reduce redcue one.cnf'
refuses "unknown option '--nope'" 'pancake-reduce --nope'
refuses "unknown option '-qx'" 'pancake-reduce -qx'
refuses "unknown format 'xml'" 'pancake-reduce --format xml'
refuses '--format needs its NAME' 'pancake-reduce --format'
refuses '--strict takes no argument' 'pancake-reduce --strict=yes'
refuses 'exclude each other' 'pancake-reduce --strict --relaxed one.cnf'
refuses 'breakpoints has no option --strict' 'pancake-reduce breakpoints --strict'
refuses 'too many operands' 'pancake-reduce info one.cnf one.cnf'
refuses 'only one input' 'pancake-reduce - -'
printf x >"$(printf 'a\033[2J.cnf')"
refuses 'a\\x1b\[2J.cnf:1:1: error' 'pancake-reduce a*.cnf'
printf 'a ∨ b\n¬a ∨ c\n' >lines.txt
refuses "found '¬' where*join the lines with '&'" 'pancake-reduce lines.txt'
printf '(a\342\200\213 | b)\n' >unseen.txt
refuses "found '<U+200B>' where" 'pancake-reduce unseen.txt'
expect 0 '*' "*warning: 'Øl' is read as one name*" 'echo "(Øl | vin) & ~vin" | pancake-reduce'
refuses "unknown option '--<U+00AC>'" 'pancake-reduce "--<U+00AC>"'
refuses "cannot open ./<U+00AC>:" 'pancake-reduce "./<U+00AC>"'
printf 'p cnf 1 1\n<U+00AC>1 0\n' >coded.cnf
refuses "found '<U?x2b00AC>1' where" 'pancake-reduce coded.cnf'

prints 'pancake-reduce [0-9]*.[0-9]*.[0-9]*' 'pancake-reduce --version'
prints 'Usage: *Commands:*Example:*' 'pancake-reduce --help'
prints 'Usage: pancake-reduce info *--json*Example:*' 'pancake-reduce info -h'

#!/bin/sh
# Every operand of every command, as its help lists them, in turn missing, unreadable and bad. The
# program must exit 2, print no result, name the culprit and leave the file of -o alone.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

mkdir good bad folder
cp sat.cnf good/FORMULA
printf 's SATISFIABLE\nv 1 -2 3 0\n' >good/ANSWER
pancake-reduce sat.cnf >good/STACK
pancake-reduce certify sat.cnf >good/FLIPS
printf 'p cnf 2 1\n1 x 0\n' >bad/FORMULA
printf 's SATISFIABLE\nv 1 x 0\n' >bad/ANSWER
echo 2 1 2 >bad/STACK
echo 2 3 4x 2 >bad/FLIPS
printf '\037\213\010\000\000\000\000\000' >packed.gz
touch forbidden && chmod 000 forbidden
echo old >old

# The operands of a command, such as FORMULA ANSWER.
operands_of() {
    pancake-reduce "$1" --help | sed -n '1s/.*\[OPTION...\]//p' | tr -d '[].' |
        sed 's/STACKS/STACK/; s/SORTINGS/FLIPS/'
}

# with VALUE: the command line with VALUE for $operand, and good files for the other operands.
with() {
    printf 'pancake-reduce %s' "$command"
    for each in $operands; do
        if [ "$each" = "$operand" ]; then printf ' %s' "$1"; else printf ' good/%s' "$each"; fi
    done
}

tried=0
for command in $(pancake-reduce --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'); do
    operands=$(operands_of "$command")
    for operand in $operands; do
        tried=$((tried + 1))
        if [ "$operand" = NAME ] || [ "$operand" = FAMILY ]; then
            refuses 'error: ' "$(with spoon)"
            refuses 'error: ' "$(with "''")"
            continue
        fi
        succeeds "$(with "good/$operand")"
        refuses 'cannot open gone: No such file' "$(with gone)"
        case $command in
        breakpoints | solve | score) refuses 'folder* ha[sv]* no ' "$(with folder)" ;; # see suites.sh
        *) refuses 'folder: error: cannot read: Is a directory' "$(with folder)" ;;
        esac
        refuses 'cannot open <stdin>: Bad file descriptor' "$(with -) <&-"
        [ -r forbidden ] || refuses 'cannot open forbidden: Permission denied' "$(with forbidden)"
        refuses 'packed.gz:*gzip' "$(with packed.gz)"
        refuses "bad/$operand:[12]:[1-9]*: error: " "$(with "bad/$operand")"
        refuses '<stdin>:[12]:[1-9]*: error: ' "$(with -) <bad/$operand"
        expect 2 old '*: error: *' "$(with "bad/$operand") -o old || { cat old; exit 2; }"
    done
done
prints 17 "echo $tried"

refuses 'too few operands' 'pancake-reduce decode'
refuses 'too few operands' 'pancake-reduce verify'
refuses 'too few operands' 'pancake-reduce score'
refuses 'too few operands' 'pancake-reduce generate'

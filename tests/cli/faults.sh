#!/bin/sh
# Failed writes, closed pipes, -o FILE and absurd sizes.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

pancake-reduce sat.cnf >sat.stack
pancake-reduce certify sat.cnf >sat.flips
echo p cnf 200000 0 >wide.cnf
echo p cnf 1 2 >bad.cnf

for command in sat.cnf wide.cnf 'info sat.cnf' 'certify sat.cnf' 'decode sat.cnf sat.flips' \
    'breakpoints sat.stack' 'verify sat.stack sat.flips' 'verify --trace sat.stack sat.flips' \
    'solve sat.stack' 'generate planted --seed 1' gadget 'explain sat.cnf' 'explain --html sat.cnf'; do
    prints '' "pancake-reduce $command >direct; pancake-reduce -q $command -o file; cmp direct file"
    refuses 'cannot write standard output' "pancake-reduce $command >&-"
    has_dev_full || continue
    refuses 'cannot write standard output: No space' "pancake-reduce $command >/dev/full"
    refuses 'cannot write /dev/full: No space' "pancake-reduce $command -o /dev/full"
done
refuses 'cannot write standard output' 'pancake-reduce --help >&-'
prints '12 43' 'pancake-reduce wide.cnf | cut -c1-5 | head -n 1'

# untouched CODE COMMAND: it fails, out/old is as it was, and nothing lies beside it.
untouched() {
    rm -rf out && mkdir out && echo old >out/old
    expect "$1" '' '*' "$2"
    prints 'old?old' 'ls -A out; cat out/old'
}
untouched 2 'pancake-reduce sat.cnf bad.cnf -o out/old'
untouched 2 'pancake-reduce bad.cnf -o out/new'
untouched 2 'pancake-reduce out/old -o out/old'
untouched 1 'echo 2 | pancake-reduce decode sat.cnf -o out/old'
untouched 3 'echo s UNKNOWN | pancake-reduce certify sat.cnf - -o out/old'
untouched 1 'echo 1 3 2 | pancake-reduce solve --efficient -o out/old >spilt'
prints none 'cat spilt'
untouched 1 'yes "1 3 2" | head -n 9000 | pancake-reduce solve --efficient -o out/old >spilt'
prints 9000 'grep -cx none spilt'
untouched 2 'ulimit -f 8; pancake-reduce wide.cnf -o out/old'

# A result that cannot go to standard output either stays in its temporary file.
expect 2 none '*cannot write standard output: *; the result is kept in out/.pancake-reduce-*' \
    'echo 1 3 2 | pancake-reduce solve --efficient -o out/old >&- || { cat out/.p*; exit 2; }'

# meanwhile COMMAND: runs it once the temporary file of out/new is open, and then lets the program finish.
mkfifo stall
meanwhile() {
    rm -rf out && mkdir out
    { eval "$1" && cat sat.cnf >&3; } 3>stall &
    pancake-reduce stall -o out/new
}
refuses 'cannot write out/new: Is a directory; the result is kept in out/.pancake-reduce-' \
    'meanwhile "mkdir out/new"'
prints '' 'cmp sat.stack out/.pancake-reduce-*'
refuses 'cannot write out/new: its temporary file out/.pancake-reduce-* has been removed' \
    'meanwhile "rm out/.pancake-reduce-*"'

prints '12 43 *' 'cp sat.cnf self; pancake-reduce self -o self; cat self'
prints '12 43 *' 'echo 1 2 0 | pancake-reduce -o quiet 2>&-; cat quiet'
prints '-rw-r-----*' 'touch mode; chmod 640 mode; pancake-reduce sat.cnf -o mode; ls -l mode'
prints '-rw-r--r--*' 'umask 022; pancake-reduce sat.cnf -o fresh; ls -l fresh'
prints '' 'pancake-reduce sat.cnf -o /dev/null && test -c /dev/null'
prints '12 43 *' 'pancake-reduce sat.cnf -o - | cat'
prints '12 43 *' 'mkfifo fifo; cat fifo & pancake-reduce sat.cnf -o fifo; wait; test -p fifo'
mkdir -p here there
ln -s ../there/second here/first
ln -s target there/second
prints '12 43 *' 'pancake-reduce sat.cnf -o here/first; test -h here/first && cat there/target'
expect 2 '12 43 *' '*error*' 'pancake-reduce bad.cnf -o here/first || { cat there/target; exit 2; }'
ln -s "$PWD/there/absolute" here/second
prints '' 'pancake-reduce sat.cnf -o here/second; cmp sat.stack there/absolute'
refuses 'cannot write loop' 'ln -s loop loop; pancake-reduce sat.cnf -o loop'
refuses 'cannot write : No such file' 'pancake-reduce sat.cnf -o ""'
refuses 'too long' "pancake-reduce sat.cnf -o $(printf %05000d 0)"
refuses 'cannot write here' 'pancake-reduce sat.cnf -o here'
refuses 'cannot write gone/file' 'pancake-reduce sat.cnf -o gone/file'
expect 1 none '' 'echo 1 3 2 | pancake-reduce solve --efficient -o answer || { cat answer; exit 1; }'

# Control characters in a name never reach the terminal, and other characters do.
refuses 'cannot write \\x09\\x7f\\x80\\x9f£é/x' \
    'pancake-reduce sat.cnf -o "$(printf "\t\177\302\200\302\237")£é/x"'

cap='ulimit -v 65536'
can_cap_memory 65536 || cap=:
refuses 'too large: 2000000000 variables' "$cap; echo p cnf 2000000000 0 | pancake-reduce"
refuses '2000000000 clauses' "$cap; echo p cnf 3 2000000000 | pancake-reduce"
refuses 'declares 40000000 clauses' "$cap; echo p cnf 3 40000000 | pancake-reduce"
refuses '4000000000 at position 2' "$cap; echo 1 4000000000 | pancake-reduce breakpoints"
refuses 'the size is 4000000000' "$cap; echo 4000000000 1 | pancake-reduce solve --format sized"
refuses 'too large' "$cap; pancake-reduce generate planted --variables 2000000000"
prints 12 "$cap; echo p cnf 130000000 0 | pancake-reduce --format lines | head -n 1"
printf 'p cnf 100000000 1\n100000000 0\n' >huge.cnf
for command in reduce certify; do
    prints 100 "$cap; pancake-reduce $command huge.cnf | head -c 100 | wc -c | tr -d ' '"
done
[ "$cap" = : ] || refuses 'out of memory' "$cap; pancake-reduce generate random --variables 5000000"

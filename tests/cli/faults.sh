#!/bin/sh
# Failed writes, closed pipes, -o and absurd sizes.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

pancake-reduce sat.cnf >sat.stack
pancake-reduce certify sat.cnf >sat.flips
echo p cnf 200000 0 >wide.cnf
echo p cnf 1 2 >bad.cnf

for command in sat.cnf wide.cnf 'info sat.cnf' 'certify sat.cnf' 'decode sat.cnf sat.flips' \
    'breakpoints sat.stack' 'verify sat.stack sat.flips' 'verify --trace sat.stack sat.flips' \
    'solve sat.stack' 'generate planted --seed 1' gadget 'explain sat.cnf' 'explain --html sat.cnf'; do
    prints '' "pancake-reduce $command >direct; pancake-reduce $command -o file; cmp direct file"
    refuses 'cannot write standard output' "pancake-reduce $command >&-"
    [ -w /dev/full ] || continue
    refuses 'cannot write standard output: No space' "pancake-reduce $command >/dev/full"
    refuses 'cannot write /dev/full: No space' "pancake-reduce $command -o /dev/full"
done
refuses 'cannot write standard output' 'pancake-reduce --help >&-'
prints '12 43' 'pancake-reduce wide.cnf | cut -c1-5 | head -n 1'
prints 12 'pancake-reduce --format lines wide.cnf | head -n 1'
prints 12 "trap '' PIPE; pancake-reduce --format lines wide.cnf | head -n 1"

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
untouched 2 'ulimit -f 8; pancake-reduce wide.cnf -o out/old'

# A shell starts background jobs with SIGINT ignored, so it is the sender that goes there.
mkfifo stall
interrupt() {
    {
        exec 3>stall
        kill -s "$1" "$(cat pid)"
    } &
    sh -c 'echo $$ >pid; exec pancake-reduce sat.cnf stall -o out/old'
}
untouched 143 'interrupt TERM'
for signal in INT HUP; do
    # What this shell inherited as ignored cannot be tested from it.
    sh -c "kill -s $signal \$\$" 2>/dev/null || untouched '1[23][09]' "interrupt $signal"
done 2>/dev/null

prints '12 43 *' 'cp sat.cnf self; pancake-reduce self -o self; cat self'
prints '12 43 *' 'echo 1 2 0 | pancake-reduce -o quiet 2>&-; cat quiet'
prints '-rw-r-----*' 'touch mode; chmod 640 mode; pancake-reduce sat.cnf -o mode; ls -l mode'
prints '-rw-r--r--*' 'umask 022; pancake-reduce sat.cnf -o fresh; ls -l fresh'
prints '' 'pancake-reduce sat.cnf -o /dev/null && test -c /dev/null'
prints '12 43 *' 'pancake-reduce sat.cnf -o - | cat'
prints '12 43 *' 'pancake-reduce sat.cnf -o /dev/stdout | cat'
prints 'first?12 43 *?last' '{ echo first; pancake-reduce sat.cnf -o /dev/stdout; echo last; } >log; cat log'
prints 'first?12 43 *' 'echo first >log; pancake-reduce sat.cnf -o /dev/fd/3 3>>log; cat log'
prints '12 43 *' 'mkfifo fifo; cat fifo & pancake-reduce sat.cnf -o fifo; wait; test -p fifo'
mkdir -p here there
ln -s ../there/second here/first
ln -s target there/second
prints '12 43 *' 'pancake-reduce sat.cnf -o here/first; test -h here/first && cat there/target'
expect 2 '12 43 *' '*error*' 'pancake-reduce bad.cnf -o here/first || { cat there/target; exit 2; }'
refuses 'cannot write loop' 'ln -s loop loop; pancake-reduce sat.cnf -o loop'
refuses 'cannot write here' 'pancake-reduce sat.cnf -o here'
refuses 'cannot write gone/file' 'pancake-reduce sat.cnf -o gone/file'
expect 1 none '' 'echo 1 3 2 | pancake-reduce solve --efficient -o answer || { cat answer; exit 1; }'

# Sanitizers cannot start in so little address space, and some systems cannot set the cap.
cap='ulimit -v 65536'
sh -c "$cap && pancake-reduce --version" >/dev/null 2>&1 || cap=:
refuses 'too large: 2000000000 variables' "$cap; echo p cnf 2000000000 0 | pancake-reduce"
refuses '2000000000 clauses' "$cap; echo p cnf 3 2000000000 | pancake-reduce"
refuses 'declares 40000000 clauses' "$cap; echo p cnf 3 40000000 | pancake-reduce"
refuses '4000000000 at position 2' "$cap; echo 1 4000000000 | pancake-reduce breakpoints"
refuses 'the size is 4000000000' "$cap; echo 4000000000 1 | pancake-reduce solve --format sized"
refuses 'too large' "$cap; pancake-reduce generate planted --variables 2000000000"
prints 12 "$cap; echo p cnf 130000000 0 | pancake-reduce --format lines | head -n 1"
[ "$cap" = : ] || refuses 'out of memory' "$cap; pancake-reduce generate random --variables 5000000"

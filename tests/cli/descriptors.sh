#!/bin/sh
# Descriptors that the program inherits: named by -o, or set not to block.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

echo 3 1 2 >small.stack
ln -s /dev/fd/3 link
ln -s /dev/fd folder
# The program knows the first two by their spelling, so they work even where there is no such file.
names='/dev/fd/3 /proc/self/fd/3 link'
has_proc && names="$names /dev//fd/3 folder/3 /proc/thread-self/fd/3"

for name in $names; do
    prints 'first?3 2?last' \
        "{ echo first >&3; pancake-reduce solve small.stack -o $name; echo last >&3; } 3>log; cat log"
    prints 'first?3 2' "echo first >log; pancake-reduce solve small.stack -o $name 3>>log; cat log"
    prints '3 2' "pancake-reduce solve small.stack -o $name 3>&1 | cat"
    refuses "cannot write $name: Bad file descriptor" "pancake-reduce sat.cnf -o $name 3<small.stack"
    refuses "cannot write $name: Bad file descriptor" "pancake-reduce sat.cnf -o $name 3>&-"
done
prints 'first?3 2?last' \
    '{ echo first; pancake-reduce solve small.stack -o /dev/stdout; echo last; } >log; cat log'
prints 'first?3 2?last' \
    '{ echo first >&2; pancake-reduce solve small.stack -o /dev/stderr; echo last >&2; } 2>log; cat log'
expect 0 '' '3 2' 'pancake-reduce solve small.stack -o /dev/stderr'
refuses 'cannot write /dev/stdin: Bad file descriptor' 'pancake-reduce solve -o /dev/stdin <small.stack'
refuses 'cannot write /dev/fd/4294967297' 'pancake-reduce sat.cnf -o /dev/fd/4294967297'
refuses 'cannot write /dev/fd/1x' 'pancake-reduce sat.cnf -o /dev/fd/1x'
prints '3 1 2' 'cat small.stack'

# The file behind another process's descriptor is added to, and not replaced.
if has_proc; then
    exec 4>>shared
    prints 'first?3 2?last' \
        "echo first >&4; pancake-reduce solve small.stack -o /proc/$$/fd/4 4>&-; echo last >&4; cat shared"
fi

# Large output takes its own way into a pipe. It must arrive whole at a reader that lags, and be
# refused by the reading end of a pipe.
echo p cnf 60000 0 >long.cnf
pancake-reduce long.cnf >long.stack
prints '' 'pancake-reduce long.cnf | { sleep 1; cmp - long.stack; }'
if [ "$(uname)" = Linux ] || lacks "Linux's one-way pipes"; then
    refuses 'cannot write standard output' 'cat long.stack 2>/dev/null | pancake-reduce long.cnf >&0'
fi

# GNU dd leaves a descriptor non-blocking for whoever has it next.
dd iflag=nonblock count=0 </dev/null 2>/dev/null || lacks 'GNU dd' || exit 0
unblock_input() { dd iflag=nonblock count=0 status=none; }
unblock_output() { dd oflag=nonblock count=0 status=none; }
dawdling() { sleep 0.3 && cat "$@"; }

echo p cnf 20000 0 >wide.cnf
pancake-reduce wide.cnf >wide.stack
yes '3 1 2' | head -n 30000 >many.stacks
prints '' '{ unblock_output; pancake-reduce wide.cnf; } | dawdling | cmp - wide.stack'
prints '' '{ unblock_output; pancake-reduce wide.cnf -o /dev/fd/3 3>&1; } | dawdling | cmp - wide.stack'
prints 30000 '{ unblock_output; pancake-reduce solve many.stacks; } | dawdling | grep -cx "3 2"'
prints 3000 'head -n 3000 many.stacks | { unblock_output; pancake-reduce solve --stats 2>&1 >/dev/null; } |
    dawdling | grep -cx "pancake-reduce: stack [0-9]*: [0-9]* nodes, [0-9.]* seconds"'
prints 320000 'dawdling wide.stack | { unblock_input; pancake-reduce breakpoints; }'
prints 4 'echo 4 2 | { printf "3 1 "; dawdling; } | { unblock_input; pancake-reduce breakpoints; }'

# Every reader takes such input in blocks. Linux counts the reads of a shell and all that it ran.
reads_in_blocks() {
    unblock_input
    reads=$(sh -c 'pancake-reduce "$@" >/dev/null && sed -n "s/^syscr: //p" /proc/$$/io' sh "$@")
    [ "$reads" -lt 1000 ]
}
if [ -r /proc/self/io ] || lacks /proc/self/io; then
    pancake-reduce generate random --variables 1000 --seed 1 >random.cnf
    pancake-reduce certify wide.cnf >wide.flips
    pancake-reduce solve many.stacks >many.flips
    succeeds 'reads_in_blocks info <random.cnf'
    succeeds 'reads_in_blocks breakpoints <wide.stack'
    succeeds 'reads_in_blocks verify wide.stack <wide.flips'
    succeeds 'reads_in_blocks score many.stacks - <many.flips'
fi

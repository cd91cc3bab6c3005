#!/bin/sh
# What changes on a terminal. It borrows one from util-linux's script, where that is installed.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

escape=$(printf '\033')
unset NO_COLOR
export TERM=xterm

# Passes text on only if it has no escape, so that no output at all cannot pass for plain text.
if_plain() { cat >seen && ! grep -q "$escape" seen && cat seen; }

prints '*Sorted in 298 flips*' 'pancake-reduce explain sat.cnf | if_plain'
has_terminal || exit 0

expect 2 'Usage: pancake-reduce reduce*' '' 'on_terminal pancake-reduce'
expect 2 'Usage: pancake-reduce decode*' '' 'on_terminal "pancake-reduce decode sat.cnf"'
expect 2 'Usage: pancake-reduce score*' '' 'on_terminal "pancake-reduce score --format csv"'
prints '*sorted: 1*' 'printf "stack,flips\\n2 1,2\\n" >one.csv
    on_terminal "pancake-reduce score --format csv one.csv"'
prints "*$escape\\[*" 'on_terminal "pancake-reduce gadget lock"'
prints "*$escape\\[*" 'on_terminal "pancake-reduce explain sat.cnf"'
prints '*Sorted in 298 flips*' 'on_terminal "NO_COLOR=1 pancake-reduce explain sat.cnf" | if_plain'
prints '*Property 5c*' 'on_terminal "pancake-reduce gadget lock -o file" && if_plain <file'
prints '*Property 5c*' 'on_terminal "TERM=dumb pancake-reduce gadget lock" | if_plain'
prints '3 1 2*3 2?' 'printf "3 1 2\n\004" | on_terminal "pancake-reduce solve -"'

# Each result shows at once, and so stands before what is said about it.
printf '3 1 2\n2 1\n' >two.stacks
prints '3 2??*stack 1: *seconds??2??*stack 2: *' 'on_terminal "pancake-reduce solve --stats two.stacks"'

# A reader that dawdles makes the run a long one.
echo p cnf 30000 0 >wide.cnf
prints '*written: * of 6 MB*' 'on_terminal "pancake-reduce wide.cnf | { sleep 1; cat >/dev/null; }"'
prints '930000?' 'on_terminal "pancake-reduce -q wide.cnf | { sleep 1; wc -w; }"'
echo '1 0 -1 0 40 0' | pancake-reduce -q >hard.stack
expect 3 '*stack 1: trying 790 flips*' '' 'on_terminal "pancake-reduce solve --time-limit 1 hard.stack"'
expect 3 '*stack 1: trying 790 flips*unknown*' '' \
    'on_terminal "pancake-reduce solve --jobs 2 --time-limit 1 hard.stack"'

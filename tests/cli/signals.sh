#!/bin/sh
# Whatever signal ends the program, the parent sees that signal, and no temporary file is left.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

ASAN_OPTIONS=$ASAN_OPTIONS:handle_segv=0:handle_sigbus=0:handle_sigfpe=0
# shellcheck disable=SC3045 # every shell in use has it
ulimit -c 0
mkfifo stall

# signalled SIGNAL [PRELUDE]: sends it while the program waits for a second formula, which then
# comes. A shell starts background jobs with SIGINT ignored, so it is the sender that goes there.
signalled() {
    rm -rf out && mkdir out && echo old >out/old
    { kill -"$1" "$(cat pid)" && cat sat.cnf >&3; } 3>stall 2>/dev/null &
    sh -c "${2:-:}"'; echo $$ >pid; exec pancake-reduce sat.cnf stall -o out/old'
    status=$?
    wait
    ls -A out
    cut -c1-5 out/old
    return $status
}

# 16 is SIGSTKFLT on Linux, a name that shells lack. An emulator has uses of its own for the last few.
signals='ABRT ALRM HUP INT PIPE PROF QUIT SYS TERM TRAP USR1 USR2 VTALRM XCPU IO PWR EMT 16'
[ -n "${EMULATOR:-}" ] || signals="$signals BUS FPE ILL SEGV RTMIN+1 RTMAX"
for signal in $signals; do
    # Skip what this system lacks or ignores, and what this shell inherited as ignored.
    usual=$({ sh -c "kill -$signal \$\$"; echo $?; } 2>/dev/null)
    [ "$usual" -gt 128 ] || [ "$signal" = TERM ] || continue
    expect "$usual" 'old?old' '*' "signalled $signal"
done

# An emulator catches a signal that its guest ignores, and so breaks off the guest's read.
[ -n "${EMULATOR:-}" ] || prints 'old?12 43?12 43' 'signalled HUP "trap \"\" HUP"'
for signal in CHLD CONT URG WINCH XFSZ; do
    prints 'old?12 43?12 43' "signalled $signal"
done

# A closed pipe ends it by SIGPIPE, even where that is ignored.
echo p cnf 200000 0 >wide.cnf
prints 12 'exits 141 --format lines wide.cnf | head -n 1'
prints 12 "trap '' PIPE; exits 141 --format lines wide.cnf | head -n 1"

#!/bin/sh
# Usage: privileged.sh PROGRAM
# What only root on Linux can set up: another user, a container's process 1, a full disk. It also
# watches the program's system calls, and makes them fail, with strace.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"

pancake-reduce sat.cnf >sat.stack
cp "$program" copy # where any user can reach it
chmod -R a+rX "$scratch"
as_nobody() { setpriv --reuid=65534 --regid=65534 --clear-groups ./copy "$@"; }

# In a sticky folder, anyone may write to this file, but only its owner may replace it.
mkdir -m 1777 sticky
echo old >sticky/theirs && chmod 666 sticky/theirs
refuses 'cannot write sticky/theirs: Operation not permitted; the result is kept in sticky/.pancake-' \
    'as_nobody sat.cnf -o sticky/theirs'
prints old 'cmp sat.stack sticky/.pancake-reduce-* && cat sticky/theirs'

mkdir -m 777 open
echo old >open/read-only && chmod 644 open/read-only
refuses 'cannot write open/read-only: Permission denied' 'as_nobody sat.cnf -o open/read-only'
prints 'read-only?old' 'ls -A open; cat open/read-only'
refuses 'cannot write new: Permission denied' 'as_nobody sat.cnf -o new'
refuses 'cannot make the folder a*: Permission denied' 'as_nobody generate planted --output-dir a/b'
cp sat.cnf secret && chmod 600 secret
refuses 'cannot open secret: Permission denied' 'as_nobody info secret'

# Process 1 is spared every signal that it does not handle, even one that it sends itself.
mkfifo stall
as_process_1() {
    rm -rf out && mkdir out && echo old >out/old
    unshare --pid --fork pancake-reduce sat.cnf stall -o out/old &
    { kill -s "$1" "$(pgrep -P $!)" && cat sat.cnf >&3; } 3>stall | cat
    wait $!
    status=$?
    ls -A out && cat out/old
    return $status
}
expect 143 'old?old' '' 'as_process_1 TERM'
expect 138 'old?old' '' 'as_process_1 USR1'
echo p cnf 200000 0 >wide.cnf
prints '12 43?141' '{ unshare --pid --fork pancake-reduce wide.cnf; echo $? >status; } | head -c 5
    echo; cat status'

mkdir small
expect 2 'old?old' '*cannot write small/old: No space left on device' "unshare --mount sh -c '
    mount -t tmpfs -o size=1m none small && echo old >small/old
    pancake-reduce wide.cnf -o small/old || { ls -A small; cat small/old; exit 2; }'"

# A draft reaches the disk before it replaces a file. A new file has nothing to lose.
calls() {
    strace -qq -o trace -e trace='fsync,/^rename' pancake-reduce "$@" && grep -oE '^(fsync|rename)' trace
}
prints rename 'calls sat.cnf -o result'
prints 'fsync?rename' 'calls sat.cnf -o result'
echo old >out/old
refuses 'cannot write out/old: Input/output error' \
    'strace -qq -o trace -e inject=fsync:error=EIO pancake-reduce sat.cnf -o out/old'
prints 'old?old' 'ls -A out; cat out/old'
prints '' 'strace -qq -o trace -e inject=fsync:error=EINVAL pancake-reduce sat.cnf -o out/old &&
    cmp sat.stack out/old'

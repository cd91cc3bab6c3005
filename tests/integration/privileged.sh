#!/bin/sh
# Usage: privileged.sh PROGRAM
# What only root on Linux can set up: another user, a container's process 1, a full disk. It also
# watches the program's system calls, and makes them fail, with strace. It needs setfacl.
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

# replaced OWNER:GROUP ACL COMMAND...: who may use such a file once COMMAND has replaced it.
replaced() {
    rm -f "$file" && echo old >"$file" && chown "$1" "$file" && setfacl --set "$2" "$file" || return
    shift 2
    "$@" sat.cnf -o "$file" && cmp sat.stack "$file" || return
    { stat -c %u:%g "$file" && getfacl -cnE "$file"; } | xargs | sed 's/\([ugmo]\)[a-z]*:/\1:/g'
}
as_member() { setpriv --reuid=65534 --regid=65534 --groups=77 ./copy "$@"; }
failing() {
    call=$1
    shift
    strace -qq -o trace -e inject="$call":error=EIO ./copy "$@"
}

# Nobody gains access to a replaced file, even in a folder that hands an ACL to each new one.
mkdir -m 777 generous && setfacl -d -m u:99:rw generous
for file in open/file generous/file; do
    prints '5:77 u::rw- g::r-- o::---' 'replaced 5:77 u::rw,g::r,o::- ./copy'
    prints '65534:77 u::rw- g::rw- o::---' 'replaced 5:77 u::rw,g::rw,o::- as_member'
    prints '65534:77 u::rw- u:5:rw- g::--- m::rw- o::---' \
        'replaced 65534:77 u::rw,u:5:rw,g::-,o::- as_member'
    # The group cannot be kept.
    prints '65534:65534 u::rw- g::r-- o::r--' 'replaced 65534:77 u::rw,g::rw,o::r as_nobody'
    prints '65534:65534 u::rw- g::--- o::---' 'replaced 65534:77 u::rw,g::-,o::r as_nobody'
    prints '65534:65534 u::rw- *::--- o::---' 'replaced 65534:77 u::rw,u:5:-,g::r,o::r as_nobody'
    # Nor can the ACL.
    for call in getxattr fsetxattr; do
        prints '0:0 u::rw- *::--- o::---' "replaced 0:0 u::rw,u:5:rw,g::-,o::r failing $call"
    done
done
prints '0:0 u::rw- u:99:rw- * m::--- o::---' 'replaced 0:0 u::rw,g::r,o::r failing fremovexattr'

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

# A result reaches the disk before it replaces a file. A new file has nothing to lose.
calls() {
    strace -qq -o trace -e trace='fsync,/^rename' pancake-reduce "$@" && grep -oE '^(fsync|rename)' trace
}
prints rename 'calls sat.cnf -o result'
prints 'fsync?rename' 'calls sat.cnf -o result'
echo old >out/old
refuses 'cannot write out/old: Input/output error' 'failing fsync sat.cnf -o out/old'
prints 'old?old' 'ls -A out; cat out/old'

# Neither end of a small pipeline widens its pipe.
widenings() {
    strace -f -qq -o trace -e trace=/^fcntl sh -c "$1" >/dev/null && grep -c F_SETPIPE_SZ trace
}
expect 1 0 '' 'widenings "pancake-reduce sat.cnf | pancake-reduce breakpoints"'
prints 1 'widenings "pancake-reduce wide.cnf | pancake-reduce breakpoints"'

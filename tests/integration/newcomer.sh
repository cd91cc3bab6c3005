#!/bin/sh
# Usage: newcomer.sh PROGRAM CHECKOUT PREFIX
# Runs the README's two commands in a clone, as an ordinary user whose cmocka lies under PREFIX, as
# conda leaves it. The system is made to look like a BSD: its tools are those of bsd_tools.sh, and
# it has no /proc, /dev/full or /dev/fd/3. Setting that up needs root.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
git -c safe.directory='*' clone -q "$(absolute "$2")" clone || exit
cp -R "$(absolute "$3")" prefix
sh "$root/tests/integration/bsd_tools.sh" tools
mkdir dev proc
chown -R 65534:65534 clone
chmod -R a+rX "$scratch"
jobs=$(nproc)
export work="$PWD" jobs

# The mounts last only as long as the command, and no other process sees them.
cat >enter.sh <<'END'
set -e
mount -t tmpfs none "$work/dev"
mount --rbind /proc "$work/proc"
cd "$work/dev"
for device in null zero urandom; do
    touch $device && mount --bind /dev/$device $device
done
mkdir fd
ln -s "$work"/proc/self/fd/0 "$work"/proc/self/fd/1 "$work"/proc/self/fd/2 fd
ln -s fd/0 stdin && ln -s fd/1 stdout && ln -s fd/2 stderr
mount --rbind "$work/dev" /dev
mount -t tmpfs none /proc
cd "$work/clone"
exec setpriv --reuid=65534 --regid=65534 --clear-groups \
    env -i PATH="$work/tools" CONDA_PREFIX="$work/prefix" MAKEFLAGS="-j$jobs" "$@"
END
as_newcomer() { unshare --mount --propagation private sh "$work/enter.sh" "$@"; }

prints '65534?*0?1?2' 'as_newcomer sh -c "id -u; ls -A /proc /dev/fd | grep -v /"'

# Standard error must stay empty, so a warning from the compiler fails these.
succeeds 'as_newcomer make'
prints '[1-9]* passed, 0 failed' 'as_newcomer make deps test >printed; sed -n "/^FAILED/p; \$p" printed'
sed -n '/^FAILED/,$p' printed
prints "*$work/prefix/lib/libcmocka.so*" 'ldd clone/build/tests/test_abi'

#!/bin/sh
# Formulas that gzip, xz, bzip2 or zstd has compressed.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

pancake-reduce sat.cnf >sat.stack
pancake-reduce certify sat.cnf >sat.flips
printf 'p cnf 2 1\n1 x 0\n' >bad.cnf
# The reader stops at SATLIB's %, with more left than a pipe holds.
{ cat sat.cnf && echo % && yes '' | head -n 300000; } >satlib.cnf
without_last_byte() { dd bs=1 count=$(($(wc -c <"$1") - 1)) <"$1" 2>/dev/null; }
zeros() { dd bs=512 count=1 </dev/zero 2>/dev/null; }

for tool in gzip xz bzip2 zstd; do
    if ! command -v $tool >/dev/null; then
        skip "$tool is not installed"
        continue
    fi
    for name in sat bad satlib; do $tool -c <$name.cnf >$name.packed; done
    prints '' 'pancake-reduce sat.packed | cmp - sat.stack'
    prints '298?298?298' 'pancake-reduce sat.packed sat.cnf satlib.packed | pancake-reduce breakpoints'
    prints '' 'pancake-reduce certify sat.packed | cmp - sat.flips'
    refuses 'bad.packed:2:3: error: ' 'pancake-reduce bad.packed'
    for name in sat bad satlib; do
        without_last_byte $name.packed >cut.packed
        expect 2 '' "pancake-reduce: error: cannot unpack cut.packed: $tool failed; *'$tool -t'" \
            'pancake-reduce --relaxed cut.packed'
    done

    # Archives that were joined hold one text.
    { head -n 3 sat.cnf | $tool -c && tail -n +4 sat.cnf | $tool -c; } >joined.packed
    prints '' 'GZIP=-t XZ_OPT=--single-stream XZ_DEFAULTS=-M1 BZIP=bad.packed BZIP2=gone \
        pancake-reduce joined.packed | cmp - sat.stack'
    refuses "<stdin>:1:1: error: *$tool" 'pancake-reduce <sat.packed'

    # Without a header, nothing but the tool can tell that the second half is missing.
    echo 1 2 3 0 | $tool -c >half.packed
    for start in X '\0' '\0\0\0\0\0'; do
        { cat half.packed && printf '%b' "$start" && tail -c +2 half.packed; } >damaged.packed
        refuses "cannot unpack damaged.packed: *damaged" 'pancake-reduce damaged.packed'
        { cat damaged.packed && zeros; } >padded.packed
        refuses "cannot unpack padded.packed: *damaged" 'pancake-reduce padded.packed'
    done
    { cat joined.packed && zeros; } >padded.packed
    [ $tool = zstd ] || prints '' 'pancake-reduce padded.packed | cmp - sat.stack'
done

if command -v bzip2 >/dev/null; then
    # The marker that ends a stream can lie at any bit of a byte. These eight formulas try several.
    for last in 3 4 5 6 7 8 9 10; do
        echo 1 2 $last 0 | bzip2 -c >half.bz2
        prints "p cnf $last 2*" 'cat half.bz2 half.bz2 >f.bz2 && pancake-reduce -q --emit dimacs f.bz2'
        refuses 'it is damaged' '{ cat half.bz2 && zeros && cat half.bz2; } >f.bz2; pancake-reduce f.bz2'
    done
    { cat half.bz2 && printf BZhX && dd bs=4 skip=1 count=4 <half.bz2 2>/dev/null; } >f.bz2
    refuses 'it is damaged where one bzip2 stream follows another' 'pancake-reduce f.bz2'
    { bzip2 -c <sat.cnf && echo sent from my phone; } >signed.bz2
    expect 0 '' 'signed.bz2: warning: bytes after the compressed data are ignored' \
        'pancake-reduce signed.bz2 | cmp - sat.stack'
fi

if command -v zstd >/dev/null; then
    # From a pipe, zstd cannot shrink its window to the size of the text.
    tail -n +1 sat.cnf | zstd -c --long=28 >long.zst
    prints '' 'pancake-reduce long.zst | cmp - sat.stack'
    for first in P Q _; do
        { printf '%s*M\030\002\0\0\0hi' $first && zstd -c <sat.cnf; } >skippable.zst
        prints '' 'pancake-reduce skippable.zst | cmp - sat.stack'
    done
fi

# A name says nothing of the contents, and no byte of a pipe is lost in looking.
prints '' 'cp sat.cnf plain.gz && pancake-reduce plain.gz | cmp - sat.stack'
mkfifo fifo
prints '' 'cat sat.cnf >fifo & pancake-reduce fifo | cmp - sat.stack'
prints '' 'cat sat.cnf | pancake-reduce /dev/stdin | cmp - sat.stack'

# From here on gzip is a script, and the file is its magic number and then plain text.
mkdir tools
{ printf '\037\213\n' && cat sat.cnf; } >mock.gz
gzip_does() { printf '#!/bin/sh\n%s\n' "$1" >tools/gzip && chmod +x tools/gzip; }
PATH=$PWD/tools:$PATH

gzip_does '[ "$*" = -dc ] && tail -n +2'
prints '' 'cp mock.gz "./-f; \$(x)" && pancake-reduce -- "-f; \$(x)" | cmp - sat.stack'
prints '' 'pancake-reduce /dev/stdin <mock.gz | cmp - sat.stack'
if env --ignore-signal=CHLD true 2>/dev/null; then
    prints '' 'env --ignore-signal=CHLD,PIPE pancake-reduce mock.gz | cmp - sat.stack'
else
    skip 'env cannot ignore SIGCHLD'
fi
for ending in 'exit 1' 'kill -KILL $$'; do
    gzip_does "tail -n +2; echo noise >&2; $ending"
    expect 2 '' 'pancake-reduce: error: cannot unpack mock.gz: gzip failed*' 'pancake-reduce mock.gz'
done

# An endless output stands for gigabytes. An early error does not wait for its end.
gzip_does 'echo p wcnf 1 1 9; exec yes "9 1 0"'
expect 2 '' "mock.gz:1:1: error: this is WCNF*the rest of mock.gz was not unpacked*'gzip -t'" \
    'pancake-reduce mock.gz'
# An error far down is likelier to be damage, so the checksum is awaited for longer: here, 20 MB.
gzip_does 'yes "1 0" | head -n 10000; echo "?"; dd bs=1000000 count=20 </dev/zero; exit 1'
expect 2 '' "pancake-reduce: error: cannot unpack mock.gz: gzip failed*'gzip -t'" 'pancake-reduce mock.gz'

[ -n "${EMULATOR:-}" ] || refuses 'cannot unpack mock.gz: cannot run gzip; is it installed' \
    'PATH=$scratch/bin; pancake-reduce mock.gz'

# The tool signals the program, and prints a word if it is still there five seconds later.
signals=TERM
[ "$(uname)" != Linux ] || signals='TERM KILL'
for signal in $signals; do
    gzip_does "kill -$signal \$PPID; for _ in \$(seq 50); do sleep 0.1; done; echo outlived >&3"
    expect 0 '' '*' 'command pancake-reduce mock.gz 3>&1 | cat'
done

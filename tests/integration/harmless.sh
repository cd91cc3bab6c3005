#!/bin/sh
# Usage: harmless.sh PROGRAM CHECKOUT
# make writes, removes and packs only what it is asked to. Every folder named here lies in the
# scratch folder, and a BUILD that could reach outside it is only tried with -n.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
release=pancake-reduce-$(pancake-reduce --version | cut -d ' ' -f 2)
git clone -q "$(absolute "$2")" clone || exit
unset MAKEFLAGS MAKELEVEL PREFIX DESTDIR
export work="$PWD" HOME="$PWD/home"
mkdir home theirs && echo precious >theirs/file
cd clone || exit

# The environment sets none of our variables. The compiler, its flags, PREFIX and DESTDIR it does.
plan() { "$@" -n all demo test bench hardness install uninstall dist clean; }
plan make >../plan
stray=$(for name in BUILD V EMULATOR CNF FUZZ_SECONDS PARTS FAMILIES PUBLISHED PEER PEER_WIDE BEAM_PEER ZIMMERMANN \
    BINDIR LIBDIR INCLUDEDIR DATADIR MANDIR prefix exec_prefix bindir libdir includedir datarootdir \
    datadir mandir man1dir VERSION TARGET PROGRAM SHARED_NAME; do echo "$name=stray"; done | xargs)
prints '' "export $stray V=1 && plan make | diff ../plan -"
expect 1 '' '' "export $stray && make -n uninstall fuzz CC=x86_64-w64-mingw32-gcc | grep stray"
prints '' 'make -n --warn-undefined-variables all test bench hardness install uninstall dist clean 2>&1 |
    sed -n "s/.*undefined variable .\(.*\).$/\1/p" | sort -u |
    sed -E "/^(CPPFLAGS|LDFLAGS|LDLIBS|DESTDIR|GNUMAKEFLAGS|[0-9])$/d"'
prints precious 'BUILD=$work/theirs make -s clean && cat ../theirs/file'
prints "*clang -std=c11 * -O3 *'/d/p/bin/pancake-reduce'*" \
    'CC=clang CFLAGS=-O3 PREFIX=/p DESTDIR=/d make -n install'
prints '' 'make -n test >../plan && make -n check | diff ../plan -'

for folder in '' ' ' / /. 'a b' 'a ' '*' '[a]' 'a;b' '$$HOME' '`a`' -r '~nobody'; do
    export folder
    refuses 'BUILD must name a folder' 'make -n clean BUILD="$folder"'
done

# clean removes a folder only if a build found it missing or empty.
start_build() { make -s -j2 BUILD="$1" "$1/embedded.c" "$1/how-to-link" "$1/src/base/version.o"; }
mkdir ../empty
for folder in "$work/new/er" "$work/empty" out; do
    prints '' 'start_build "$folder" && make -s clean BUILD="$folder" && test ! -e "$folder"'
done
prints '' 'make -s clean BUILD=missing'
prints '' 'start_build "$HOME/out" && make -s clean BUILD="~/out" && ls -A "$HOME"'
prints '' 'start_build "$work/theirs"'
for folder in "$work/theirs" "$work/theirs/file" "$PWD" .. src Makefile; do
    refuses 'is left as it is' 'make -s clean BUILD="$folder"'
done
printf 'clean:\n\t$(MAKE) -C clone clean\n' >../Makefile
refuses 'is left as it is' 'make -s -C .. clean BUILD="$work/theirs"'
prints precious 'cat ../theirs/file && git status --short --ignored'

# What is installed does not matter here, so empty files stand for it.
mkdir build && touch build/pancake-reduce build/libpancake.a build/libpancake.so.1
run() { make -s -o all "$@"; }

for name in PREFIX prefix DESTDIR BINDIR libdir; do
    prints '' "rm -rf ../home/* && run install PREFIX=\"\$work/other\" $name='~/a  b' &&
        find '../home/a  b' -type f | grep -q pancake"
    prints '' "run uninstall PREFIX=\"\$work/other\" $name='~/a  b' && find ../home ! -type d"
    refuses "'~nobody/x" "run install PREFIX=\"\$work/other\" $name='~nobody/x'"
done
prints "prefix=$HOME" 'run install PREFIX="~" && head -n 1 ../home/lib/pkgconfig/pancake.pc'
refuses 'cannot expand the ~' 'HOME= make -n -o all install PREFIX="~/x"'
prints "prefix=$PWD/../near" 'run install PREFIX=../near && head -n 1 ../near/lib/pkgconfig/pancake.pc'
for goal in install uninstall; do
    refuses 'headers of the source' "run $goal PREFIX=."
    refuses "libdir must be a full path, not 'lib64'" "run $goal PREFIX=\"\$work/other\" libdir=lib64"
done
for folder in a,b a:b 'a$$b'; do
    refuses 'cannot install a shared library in' 'run install PREFIX="$work/refused/$folder"'
done
prints '' 'test ! -e ../refused && git status --short'

# Folders that exist keep their modes, and anyone may read what is new.
prints '' 'run install PREFIX="$work/private" && find ../private -type d -exec chmod 700 {} + &&
    run install PREFIX="$work/private" && find ../private -type d ! -perm 700'
prints '' 'umask 077 && run install PREFIX="$work/public" && find ../public ! -perm -444'
prints precious 'ln -sf "$work/theirs/file" ../public/lib/pkgconfig/pancake.pc &&
    run install PREFIX="$work/public" && cat ../theirs/file'

# placed VARIABLE=VALUE...: where the program, a header, a library, a completion and the manual go.
placed() {
    rm -rf ../stage && run install DESTDIR="$work/stage" "$@" || return
    for file in pancake-reduce.1 zsh libpancake.a pancake; do
        set -- "$(find ../stage -name $file -printf '/%P')" "$@"
    done
    echo "$(find ../stage -type f -perm 755 -name pancake-reduce -printf '/%P') $1 $2 $3 $4"
}
prints '/x/bin/* /x/include/* /x/lib/* /x/share/zsh /x/share/man/man1/*' 'PREFIX=/y placed prefix=/x'
prints '/e/bin/* /x/include/* /e/lib/* /r/zsh /r/man/man1/*' 'placed prefix=/x exec_prefix=/e datarootdir=/r'
prints '/b/* /i/* /l/* /d/zsh /m/man1/*' 'placed bindir=/b includedir=/i libdir=/l datadir=/d mandir=/m'
prints '* /d/zsh /d/man/man1/*' 'placed DATADIR=/d'
prints '* /1/pancake-reduce.1' 'placed man1dir=/1'

# The release holds the tracked files, from a clone and from a release that lies in another's clone.
packed() { tar -tzf "$release.tar.gz" | sed -n "/[^/]$/s|^$release/||p" | sort; }
{ git ls-files ':!.*' && echo .release-files; } | sort >../released
prints '' 'touch secret src/secret.c docs/secret && make -s dist && packed | diff "$work/released" -'
tar -xzf "$release.tar.gz" && cd "$release" || exit
prints '' 'touch secret src/secret.c && make -s dist && packed | diff "$work/released" -'
refuses 'LICENSE' 'rm LICENSE && make -s dist'
refuses 'needs a git clone or an unpacked release' 'rm .release-files && make -s dist'
prints '' 'packed | diff "$work/released" -'

#!/bin/sh
# Usage: build.sh PROGRAM CHECKOUT
# What make prints, and what it builds again, in a clone of its own.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
git clone -q "$(absolute "$2")" clone && cd clone || exit
unset MAKEFLAGS MAKELEVEL CC CPPFLAGS LDFLAGS LDLIBS
export CFLAGS=-O0

# One short line a file, and then a demo that fits on one screen.
prints '' 'make -j2 >printed'
objects=$(find build -name '*.o' | count_words)
prints "$objects" 'grep -cx "  compile  build/[a-z0-9_/]*\.o" printed'
expect 1 '' '' 'grep -vxE "  (compile|embed|archive|link) +build/[^ ]+" printed'
prints '*(a | *12 43 *sorted: yes*optimal: yes' 'make demo | tee printed'
prints '' 'awk "NR > 23 || length > 80" printed'
prints '' 'touch src/base/version.c && make -s'
prints 'cc -std=c11 * src/base/version.c*' 'touch src/base/version.c && make V=1'

# steps [VARIABLE=VALUE...]: how many files make would compile, and how many it would link.
steps() {
    make -n "$@" >planned || return
    echo "$(grep -c -e ' -c -o ' planned) $(grep -v -e ' -c -o ' planned | grep -c -e ' -o ')"
}
prints '0 0' steps
for change in CC=clang CFLAGS=-O1 CPPFLAGS=-DNDEBUG; do
    prints "$objects 2" "steps $change"
done
for change in LDFLAGS=-s LDLIBS=-lm; do
    prints '0 2' "steps $change"
done
prints '0 0' 'steps PREFIX=/opt'
prints '' 'make -q'

# Flags with quotes and blanks are recorded as they are, and do reach the program.
export CFLAGS="-O0 -g  -DWORDS='\"it is #1\"'"
prints '' 'make -s -j2 && make -q'
succeeds 'readelf -S build/pancake-reduce | grep debug_info'

# Old C libraries for Linux lack these two. Stand-ins for their headers take each away.
mkdir old old/sys
for lacking in fcntl.h:F_SETPIPE_SZ sys/mman.h:MADV_HUGEPAGE; do
    printf '#include_next <%s>\n#undef %s\n' "${lacking%:*}" "${lacking#*:}" >"old/${lacking%:*}"
    prints '' 'make -s BUILD=old/build CFLAGS="-Werror -isystem old" old/build/src/cli/platform/speedups.o'
    expect 1 '' '' 'nm old/build/src/cli/platform/speedups.o | grep vmsplice'
    rm -r "old/${lacking%:*}" old/build
done
succeeds 'nm build/src/cli/platform/speedups.o | grep vmsplice'

# A source that is removed leaves the library, and any file of the lecture makes the page anew.
echo 'extern const int pancake_extra; const int pancake_extra = 1;' >src/base/extra.c
prints extra.o 'make -s && ar t build/libpancake.a | grep -x extra.o'
expect 1 '' '' 'rm src/base/extra.c && make -s && ar t build/libpancake.a | grep -x extra.o'
mkdir -p src/lecture/one/two && touch src/lecture/one/two/deep.js
prints '1 2' 'make -s && touch src/lecture/one/two/deep.js && steps'

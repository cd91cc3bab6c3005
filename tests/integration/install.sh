#!/bin/sh
# Usage: install.sh PROGRAM CHECKOUT
# Installs from the release archive and from a git clone, and uses each from elsewhere.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
checkout=$(absolute "$2")
version=$(pancake-reduce --version | cut -d ' ' -f 2)
pancake-reduce sat.cnf >expected.stack
unset LD_LIBRARY_PATH
example='289 pancakes, 148 breakpoints?sorted in 148 flips, optimal'
needs() { readelf -d "$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p' | xargs; }

succeeds "git clone -q 'file://$checkout' clone && make -s -C clone dist"
prints '' "tar -xzf clone/pancake-reduce-$version.tar.gz && mv pancake-reduce-$version archive"

# The archive only has to prove complete, so it is built the quick way.
for source in archive clone; do
    if [ $source = archive ]; then export CFLAGS=-O0; else unset CFLAGS; fi
    export prefix="$PWD/$source-prefix"
    export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
    prints '' "make -s -j2 -C $source install PREFIX=\"\$prefix\""
    mv "$source/build" "$source/hidden" # what is installed must not need it
    prints '' '"$prefix/bin/pancake-reduce" sat.cnf | cmp - expected.stack'
    prints "$version" 'pkg-config --modversion pancake'
    for compiler in 'cc -std=c11' 'c++ -x c++ -std=c++11'; do
        prints "$example" \
            "$compiler -Wall -Wextra -Wpedantic -Werror $source/examples/library.c -x none \
            \$(pkg-config --cflags --libs pancake) -o example && ./example"
    done
done

for header in "$prefix"/include/pancake/*.h; do
    prints '' "cc -fsyntax-only \$(pkg-config --cflags pancake) -x c '$header'"
done
prints libc.so.6 'needs "$prefix/bin/pancake-reduce"'

# start_each_struct_from VALUE COMPILER...: as pancake.h advises for that language.
start_each_struct_from() {
    echo '#include <pancake/pancake.h>' >structs.c
    sed -n "s/^typedef struct \(pancake_[a-z_]*\) {/\1 a_\1 = $1;/p" "$prefix"/include/pancake/*.h >>structs.c
    shift
    grep -q a_pancake_style structs.c &&
        "$@" -Wall -Wextra -Wpedantic -Werror -fsyntax-only -I"$prefix/include" structs.c
}
prints '' 'start_each_struct_from {0} cc -std=c11'
prints '' 'start_each_struct_from {} c++ -x c++ -std=c++11'
prints '' 'start_each_struct_from {} clang++ -x c++ -std=c++11'

# The shared library.
prints 'libpancake.so.1 *' 'needs example'
prints libc.so.6 'needs "$prefix/lib/libpancake.so.1"'
(cd clone && sh tests/public_functions.sh cc) >public
exports() { nm -D --defined-only "$1" | awk '{ print $3 }' | sort; }
succeeds 'grep -x pancake_reduce public'
prints '' 'exports "$prefix/lib/libpancake.so.1" | diff public -'

# The archive, in a program and in someone else's shared object.
prints "$example" 'cc -static clone/examples/library.c $(pkg-config --static --cflags --libs pancake) \
    -o example && ./example'
prints '' 'cc -shared -Wl,-z,text,--whole-archive "$prefix/lib/libpancake.a" -Wl,--no-whole-archive \
    -o theirs.so && exports theirs.so | diff public -'
nm -g --defined-only "$prefix/lib/libpancake.a" | awk 'NF == 3 { print $3 }' >symbols
expect 1 '' '' 'grep -v ^pancake_ symbols'
succeeds 'grep -x pancake_reduce symbols'

# No global state, no printing, no exiting. Constants that hold pointers lie in .data.rel.ro.
size -A "$prefix/lib/libpancake.a" | awk '$2 > 0 { print $1 }' | sort -u >sections
succeeds 'grep -x .text sections'
expect 1 '' '' 'grep -E "^\.t?(data|bss)" sections | grep -v "^\.data\.rel\.ro"'
nm -Du "$prefix/lib/libpancake.so.1" | awk '{ sub(/@.*/, ""); print $2 }' >imports
succeeds 'grep -x free imports'
expect 1 '' '' 'grep -xE "exit|abort|stdout|stderr|printf|puts|putchar|perror" imports'

# Beside the public headers, the program shares only the helpers of base, the writing of stacks,
# the cells of CSV, and the choice between the two readings of a list of lists.
expect 1 '' '' 'grep -r "#include \"" clone/src/cli | grep -v -e "\"cli/" -e "\"base/" \
    -e stack/write.h -e stack/read/csv.h -e stack/read/sortings.h'

share=$prefix/share
prints '' "mandoc -Tlint '$share/man/man1/pancake-reduce.1'"
prints '--time-limit' "bash -c '. \"$share/bash-completion/completions/pancake-reduce\"
    COMP_WORDS=(pancake-reduce solve --t) COMP_CWORD=2
    _pancake_reduce pancake-reduce --t solve; echo \"\${COMPREPLY[*]}\"'"
prints '--time-limit*' "fish -N -c 'source \"$share/fish/vendor_completions.d/pancake-reduce.fish\"
    complete -C \"pancake-reduce solve --t\"'"
prints '*--time-limit=:number:*' "zsh -fc 'fpath=(\"$share/zsh/site-functions\")
    autoload _pancake-reduce; _arguments() { print -- \$@ }
    words=(pancake-reduce solve --t) CURRENT=3; _pancake-reduce'"

mv clone/hidden clone/build
prints '' 'make -s -C clone uninstall PREFIX="$prefix" && find "$prefix" ! -type d'

# As packagers install it. Where the loader looks anyway, no program is told the library's folder.
stage() { make -s -C clone "$@" DESTDIR="$PWD/sta ge"; }
for libdir in lib lib64 lib/x86_64-linux-gnu; do
    prints "prefix=/usr?libdir=\${prefix}/$libdir?includedir=\${prefix}/include?*Libs: -L\${libdir} -lpancake" \
        "stage install PREFIX=/usr LIBDIR=/usr/$libdir && cat 'sta ge/usr/$libdir/pkgconfig/pancake.pc'"
    prints libpancake.so.1 "readlink 'sta ge/usr/$libdir/libpancake.so'"
done
rm -r 'sta ge'
apart='BINDIR=/b LIBDIR=/l INCLUDEDIR=/i MANDIR=/m DATADIR=/d'
prints 'b d i l m' "stage install $apart && ls 'sta ge' | xargs"
succeeds 'cd "sta ge" && ls b/pancake-reduce l/libpancake.a i/pancake/base.h m/man1/pancake-reduce.1 d/zsh'
prints '-I/i -L/l -Wl,-rpath,/l -lpancake' \
    'PKG_CONFIG_PATH="sta ge/l/pkgconfig" pkg-config --cflags --libs pancake | xargs'
prints '' "stage uninstall $apart && find 'sta ge' ! -type d"
refuses "LIBDIR must be a full path, not 'lib64'" 'stage install LIBDIR=lib64'

# A prefix with characters that mean something to the shell or to pkg-config.
for prefix in "$PWD/my programs" "$PWD/Ada's #1"; do
    PKG_CONFIG_PATH=$prefix/lib/pkgconfig
    prints '' 'make -s -C clone install PREFIX="$prefix"'
    prints "$example" 'eval "cc clone/examples/library.c $(pkg-config --cflags --libs pancake)" && ./a.out'
done
prefix="$PWD/my programs"
PKG_CONFIG_PATH=$prefix/lib/pkgconfig
prints "$example" '{ cmake -S clone/examples -B cmake && cmake --build cmake; } >log 2>&1 && cmake/library'
prints '' 'make -s -C clone uninstall PREFIX="$prefix" && find "$prefix" ! -type d'

prints 'libpancake.a?pkgconfig' 'make -s -C clone install LDFLAGS=-static PREFIX="$PWD/static" &&
    ls static/lib'
prints '' 'make -s -C clone clean && test ! -e clone/build'

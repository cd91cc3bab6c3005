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

for source in archive clone; do
    export prefix="$PWD/$source-prefix"
    export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
    prints '' "make -s -j2 -C $source install PREFIX=\"\$prefix\" && make -s -C $source clean"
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

# The program uses the library's public headers only.
expect 1 '' '' 'grep "#include \"" clone/src/cli/* | grep -v -e "\"cli/" -e base/compiler.h'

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

prints '' 'make -s -C clone uninstall PREFIX="$prefix" && find "$prefix" ! -type d'
prints 'prefix=/usr?*Libs: -L${libdir} -lpancake' 'make -s -j2 -C clone install PREFIX=/usr DESTDIR="$PWD/sta ge" &&
    cat "sta ge/usr/lib/pkgconfig/pancake.pc"'
prints libpancake.so.1 'readlink "sta ge/usr/lib/libpancake.so"'
prints 'libpancake.a?pkgconfig' 'make -s -C clone install LDFLAGS=-static PREFIX="$PWD/static" &&
    ls static/lib'

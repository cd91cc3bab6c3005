#!/bin/sh
# Usage: install.sh PROGRAM CHECKOUT
# Installs from the release archive and from a git clone, and uses each from elsewhere.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
checkout=$(absolute "$2")
version=$(pancake-reduce --version | cut -d ' ' -f 2)
pancake-reduce sat.cnf >expected.stack

succeeds "git clone -q 'file://$checkout' clone && make -s -C clone dist"
prints '' "tar -xzf clone/pancake-reduce-$version.tar.gz && mv pancake-reduce-$version archive"

for source in archive clone; do
    export prefix="$PWD/$source-prefix"
    export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
    prints '' "make -s -j2 -C $source install PREFIX=\"\$prefix\" && make -s -C $source clean"
    prints '' '"$prefix/bin/pancake-reduce" sat.cnf | cmp - expected.stack'
    prints "$version" 'pkg-config --modversion pancake'
    for compiler in 'cc -std=c11' 'c++ -x c++ -std=c++11'; do
        prints '289 pancakes, 148 breakpoints?sorted in 148 flips, optimal' \
            "$compiler -Wall -Wextra -Wpedantic -Werror $source/examples/library.c -x none \
            \$(pkg-config --cflags --libs pancake) -o example && ./example"
    done
done

for header in "$prefix"/include/pancake/*.h; do
    prints '' "cc -fsyntax-only \$(pkg-config --cflags pancake) -x c '$header'"
done
prints '*\[libc.so.6]' 'readelf -d "$prefix/bin/pancake-reduce" | grep NEEDED | sed -n "1p;2s/.*/more/p"'
nm -g --defined-only "$prefix/lib/libpancake.a" | awk 'NF == 3 { print $3 }' >symbols
expect 1 '' '' 'grep -v ^pancake_ symbols'
succeeds 'grep -x pancake_reduce symbols'
expect 1 '' '' 'nm "$prefix/lib/libpancake.a" | grep -E " ([bBC] |U (exit|abort|stdout|stderr|printf|puts)$)"'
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

prints '' 'make -s -C clone uninstall PREFIX="$prefix" && find "$prefix" -type f'
prints 'prefix=/usr' 'make -s -j2 -C clone install PREFIX=/usr DESTDIR="$PWD/sta ge" &&
    head -n 1 "sta ge/usr/lib/pkgconfig/pancake.pc"'

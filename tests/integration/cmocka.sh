#!/bin/sh
# Usage: cmocka.sh PROGRAM CHECKOUT
# `make deps test` finds or installs cmocka at the first try, or says how to get it. The package
# managers are stand-ins that copy Debian's cmocka into the scratch folder.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
git clone -q "$(absolute "$2")" clone || exit
unset MAKEFLAGS MAKELEVEL CONDA_PREFIX PKG_CONFIG_PATH
sh "$root/tests/integration/bsd_tools.sh" tools
mkdir hidden
echo '#error this stands for a compiler without cmocka' >hidden/cmocka.h
export work="$PWD" CFLAGS=-O0 C_INCLUDE_PATH="$PWD/hidden"
export private="$PWD/Ada's prefix" LOCALBASE="$PWD/local"

# install.sh FOLDER: puts cmocka there, if that lies in the scratch folder.
cat >install.sh <<END
case \$1 in "$work"/*) ;; *) exit 1 ;; esac
mkdir -p "\$1/include" "\$1/lib/pkgconfig"
cp /usr/include/cmocka.h "\$1/include"
cp $(dirname "$(cc -print-file-name=libcmocka.so)")/libcmocka.so* "\$1/lib"
printf 'Name: cmocka\nDescription: -\nVersion: 1\nCflags: -I"%s"\nLibs: -L"%s" -lcmocka\n' \\
    "\$1/include" "\$1/lib" >"\$1/lib/pkgconfig/cmocka.pc"
END

# with [TOOL TEXT]...: an ordinary user's system without cmocka, with these scripts as further tools.
with() {
    rm -rf more "$private" "$LOCALBASE" && mkdir more
    set -- id 'echo 1000' "$@"
    while [ $# -gt 0 ]; do
        printf '#!/bin/sh\n%s\n' "$2" >"more/$1" && chmod +x "more/$1"
        shift 2
    done
}
real_pkg_config=$(command -v pkg-config)
export real_pkg_config
export pkg_config='PKG_CONFIG_LIBDIR=$private/lib/pkgconfig "$real_pkg_config" "$@"'
export apt_get='sh "$work/install.sh" "$private"'
export pkg='[ "$*" = "install -y cmocka" ] && sh "$work/install.sh" "$LOCALBASE"'
export brew='case $* in --prefix) echo "$private" ;; "install cmocka") sh "$work/install.sh" "$private" ;; esac'

# Runs one suite, and shows which cmocka it loads.
run() {
    PATH=$work/more:$work/tools make -s -j2 -C clone LIBRARY_LOGS=build/tests/test_abi.log PROGRAM_LOGS= "$@" &&
        ldd clone/build/tests/test_abi
}
passes_with() { prints "* passed, 0 failed*$1/lib/libcmocka.so*" "$2"; }

passes_with "$private" 'with brew "$brew"; run deps test'
passes_with "$LOCALBASE" 'with pkg "$pkg" sudo "exec \"\$@\""; run deps test'
passes_with "$private" 'with pkg-config "$pkg_config" apt-get "$apt_get" id "echo 0"; run deps test'
passes_with "$private" 'with; sh install.sh "$private"; export CONDA_PREFIX="$private"; run test'
passes_with "$private" 'with pkg-config "$pkg_config"; sh install.sh "$private"
    export LIBRARY_PATH="$private/lib"; run test'

# The same cmocka again compiles nothing.
prints '' 'run test >printed && touch before && run test >printed && find clone/build -name "*.o" -newer before'

# Without root, the advice is not to run the command that has just failed.
advice="*Without root*conda install*PKG_CONFIG_PATH*'make test-program'*"
expect 2 '' "The tests need cmocka*.?  Its package$advice" 'with apt-get "exit 1"; run deps test'
expect 2 '' "The tests need cmocka*'make deps'$advice" 'with; run test'
prints '*cli/solve *' 'PATH=$work/more:$work/tools make -s -j2 -C clone test-program SCRIPTS=tests/cli/solve.sh'

# A cmocka that links, but that the loader cannot find, is none.
sh install.sh "$private"
echo 'void _assert_true(void) {}' | cc -shared -Wl,-soname,libgone.so -x c -o "$private/lib/libcmocka.so" -
expect 2 '' 'The tests need cmocka*' 'export CONDA_PREFIX="$private"; run test'

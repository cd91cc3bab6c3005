#!/bin/sh
# Usage: pancake.pc.sh VERSION shared|static PREFIX LIBDIR INCLUDEDIR
# Prints the library's file for pkg-config.
set -eu
version=$1 kind=$2 prefix=$3 libdir=$4 includedir=$5

# pkg-config splits its flags into words as a shell would.
escaped() { printf '%s\n' "$1" | sed "s/[[:blank:]\"'#\\\\]/\\\\&/g"; }

# A folder under the prefix is named through it, so that the whole tree can be moved.
folder() {
    case $1 in
    "$prefix"/*) printf '%s\n' "\${prefix}$(escaped "${1#"$prefix"}")" ;;
    *) escaped "$1" ;;
    esac
}

loader_looks_in() {
    printf '%s\n' "$1" | tr -s / | grep -qxE '(/usr)?/lib(32|64|/[^/]*-linux-[^/]*)?/?'
}

# A program is told where the shared library is, unless it would find it anyway.
rpath=
if [ "$kind" = shared ] && ! loader_looks_in "$libdir"; then
    rpath=' -Wl,-rpath,${libdir}'
fi

cat <<END
prefix=$(escaped "$prefix")
libdir=$(folder "$libdir")
includedir=$(folder "$includedir")

Name: pancake
Description: CNF formulas as stacks of pancakes
Version: $version
Cflags: -I\${includedir}
Libs: -L\${libdir}$rpath -lpancake
END

#!/bin/sh
# Usage: pancake.pc.sh VERSION shared|static PREFIX LIBDIR INCLUDEDIR
# Prints the library's file for pkg-config.
set -eu

# The file is read from other folders than this one.
absolute() {
    case $1 in
    '' | /* | ?:*) printf '%s\n' "$1" ;;
    *) printf '%s\n' "$PWD/$1" ;;
    esac
}
version=$1 kind=$2 prefix=$(absolute "$3") libdir=$(absolute "$4") includedir=$(absolute "$5")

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
    case $libdir in
    *[,:$]*) # -Wl splits a name at the first, the loader at the second, and the third is a variable
        echo "cannot install a shared library in $libdir: choose a folder without , : or \$ in its path" >&2
        exit 1
        ;;
    esac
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

#!/bin/sh
# Usage: public_functions.sh COMPILER...
# Lists the functions that the headers in include/ declare. Run it at the top of the source.
set -eu

declarations_one_a_line() {
    for header in include/pancake/*.h; do
        echo "#include <${header#include/}>"
    done | "$@" -Iinclude -E -x c - | grep -v '^#' | tr '\n;' ' \n'
}

declarations_one_a_line "$@" | grep -v typedef | grep -oE 'pancake_[a-z0-9_]+\(' | tr -d '(' | sort -u

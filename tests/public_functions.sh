#!/bin/sh
# Usage: public_functions.sh COMPILER...
# Lists the functions that the headers in include/ declare. Run it at the top of the source.
set -eu

headers_without_comments() {
    for header in include/pancake/*.h; do
        echo "#include <${header#include/}>"
    done | "$@" -Iinclude -E -x c -
}

headers_without_comments "$@" | grep -v '^typedef' | grep -oE 'pancake_[a-z0-9_]+\(' | tr -d '(' |
    sort -u

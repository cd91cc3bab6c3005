#!/bin/sh
# Usage: embed.sh PAGE.html
# Prints the C source of the two strings in page.h. In the page, a line "@include FILE" stands for
# that file, and "@data" for what page.c writes.
set -eu
folder=$(dirname "$1")

# The modules become one script, so their imports and exports go. So do their comments and
# indentation, which are for the source's reader.
script() {
    sed -e 's/^ *//' -e '/^import .*;$/d' -e '/^import {$/,/;$/d' -e 's/^export //' \
        -e '/^\/\//d' -e '/^\/\*\*.*\*\/$/d' -e '/^\/\*\*$/,/^\*\/$/d' -e '/^$/d' "$1"
}

expand() {
    while IFS= read -r line; do
        case $line in
        *@include\ *.js) script "$folder/${line##* }" ;;
        *@include\ *) sed 's/^ *//' "$folder/${line##* }" ;;
        *) printf '%s\n' "$line" ;;
        esac
    done
}

# Numbers, since a string this long is past what ISO C promises to compile.
array() {
    echo "const unsigned char $1[] = {"
    printf '%s' "$2" | od -A n -v -t u1 | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
}

page=$(expand <"$1")
echo '#include "explain/page.h"'
array pancake_page_before_data "$(printf '%s\n' "$page" | sed '/^ *@data$/,$d')"
array pancake_page_after_data "$(printf '%s\n' "$page" | sed '1,/^ *@data$/d')"

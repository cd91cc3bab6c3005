#!/bin/sh
# Usage: embed.sh PAGE.html
# Prints the C source behind page.h. In the page, a line "@include FILE" stands for that file, and
# "@data" for what page.c writes. The scripts become one, so their imports and exports are dropped.
set -eu
folder=$(dirname "$1")

expand() {
    while IFS= read -r line; do
        case $line in
        *@include\ *) sed -e '/^import /d' -e 's/^export //' "$folder/${line##* }" ;;
        *) printf '%s\n' "$line" ;;
        esac
    done
}

# Numbers, since a string this long is past what ISO C promises to compile.
array() {
    echo "const unsigned char $1[] = {"
    printf '%s\n' "$2" | od -A n -v -t u1 | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
}

page=$(expand <"$1")
echo '#include "explain/page.h"'
array pancake_page_before_data "$(printf '%s\n' "$page" | sed '/^ *@data$/,$d')"
array pancake_page_after_data "$(printf '%s\n' "$page" | sed '1,/^ *@data$/d')"

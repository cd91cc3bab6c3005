#!/bin/sh
# Usage: embed.sh PAGE.html
# Prints the C source of the two strings in page.h. In the page, a line "@include FILE" stands for
# that file, and "@data" for what page.c writes. A script brings along all that it imports.
set -eu
folder=$(dirname "$1")

# Lists a module and all that it imports, in dependency order. Paths are relative to the folder.
modules() {
    awk -v folder="$folder" -v main="$1" '
        function fail(message) {
            print "embed.sh: " message | "cat >&2"
            exit 1
        }
        function resolve(importer, path) {
            sub("[^/]*$", "", importer)
            sub("^[.]/", "", path)
            while (sub("^[.][.]/", "", path))
                sub("[^/]*/$", "", importer)
            return importer path
        }
        function declare(line, module) {
            sub(/^(export )?[a-z]+[*]? /, "", line)
            sub(/[^A-Za-z0-9_].*/, "", line)
            if (line in home) fail(home[line] " and " module " both declare " line)
            home[line] = module
        }
        function visit(module,    file, line, status, quoted) {
            if (state[module] == "done") return
            if (state[module] == "open") fail(module " is part of a cycle of imports")
            state[module] = "open"
            file = folder "/" module
            while ((status = (getline line < file)) > 0) {
                if (line ~ /^(export )?(const|let|class|function[*]?) [A-Za-z]/) declare(line, module)
                if (line !~ /^(import .*|[}]) from ".*";$/) continue
                split(line, quoted, "\"")
                visit(resolve(module, quoted[2]))
            }
            if (status < 0) fail("cannot read " file)
            close(file)
            state[module] = "done"
            print module
        }
        BEGIN { visit(main) }'
}

# Joins the modules into one script, without imports, exports, comments and indentation. They then
# share one scope, so no two may declare the same name.
script() {
    ordered=$(modules "$1") || exit
    for module in $ordered; do
        sed -e 's/^ *//' -e '/^import .*;$/d' -e '/^import {$/,/;$/d' -e 's/^export //' \
            -e 's|/[*][*] @type [^*]*[*]/ ||g' \
            -e '/^\/\//d' -e '/^\/\*\*.*\*\/$/d' -e '/^\/\*\*$/,/^\*\/$/d' -e '/^$/d' \
            "$folder/$module"
    done
}

# A style sheet, without its comments and indentation.
style() {
    sed -e 's/^ *//' -e 's/: /:/' -e '/^\/\*.*\*\/$/d' -e '/^\/\*/,/\*\/$/d' -e '/^$/d' "$folder/$1"
}

expand() {
    while IFS= read -r line; do
        case $line in
        *@include\ *.js) script "${line##* }" ;;
        *@include\ *.css) style "${line##* }" || exit ;;
        *) printf '%s\n' "$line" ;;
        esac
    done
}

# Prints the text as an array of bytes, since ISO C guarantees only string literals of 4,095.
array() {
    echo "const unsigned char $1[] = {"
    printf '%s' "$2" | od -A n -v -t u1 | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
}

page=$(expand <"$1")
echo '#include "explain/page.h"'
array pancake_page_before_data "$(printf '%s\n' "$page" | sed '/^ *@data$/,$d')"
array pancake_page_after_data "$(printf '%s\n' "$page" | sed '1,/^ *@data$/d')"

#!/bin/sh
# Usage: manifest.sh PROGRAM FOLDER
# Checks each CNF file against its row in FOLDER/MANIFEST.tsv, whose columns after the header row
# are: path, accept or refuse, status, pancakes, breakpoints. The stack of an accepted file must
# also give its 3-CNF back, in both layouts.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
folder=$(absolute "$2")

tail -n +2 "$folder/MANIFEST.tsv" >rows
while IFS=$(printf '\t') read -r path verdict _ pancakes breakpoints _; do
    export file="$folder/$path"
    if [ "$verdict" = refuse ]; then
        refuses ':[0-9]*:[0-9]*: error: ' 'pancake-reduce "$file"'
        continue
    fi
    prints "*pancakes: $pancakes?breakpoints: $breakpoints" 'pancake-reduce -q info "$file"'
    prints "$pancakes" 'pancake-reduce -q "$file" -o stack && wc -w <stack | tr -d " "'
    prints "$breakpoints" 'pancake-reduce breakpoints stack'
    prints "$breakpoints" 'pancake-reduce -q --compact "$file" | pancake-reduce breakpoints'
    pancake-reduce -q --emit 3cnf "$file" | sed '/^c/d' >converted
    for layout in '' --compact; do
        prints '' "pancake-reduce -q $layout \"\$file\" | pancake-reduce recover | sed 1d | cmp - converted"
    done
done <rows

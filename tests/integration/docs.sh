#!/bin/sh
# Usage: docs.sh PROGRAM CHECKOUT
# Runs the commands of the README and the docs in a checkout that it may change. An sh block must
# succeed, and a console block must also print what it shows.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
checkout=$(absolute "$2")
export checkout HOME="$scratch"

for page in "$checkout/README.md" "$checkout"/docs/*.md; do
    awk -v stem="$(basename "$page" .md)" '
        /^```/ { kind = kind ? "" : substr($0, 4); block = sprintf("%s-%03d", stem, NR); next }
        kind == "sh" { print >(block ".sh") }
        kind == "console" && /^[$>] / { print substr($0, 3) >(block ".sh"); printf "" >(block ".out"); next }
        kind == "console" { print >(block ".out") }' "$page"
    # shellcheck disable=SC2013 # link targets hold no spaces
    for link in $(grep -o '](\([^):#]*\)[)#]' "$page" | tr -d '](#)'); do
        succeeds "test -e '$(dirname "$page")/$link'"
    done
done

# A pipeline hides the status of all but its last command, so an error message fails a block too.
run_block() {
    (cd "$checkout" && sh -e "$scratch/work/$1") >printed 2>said
    status=$?
    cat said >&2
    [ $status -eq 0 ] || tail -n 12 printed
    [ $status -eq 0 ] && ! grep -q 'error: ' said
}

for block in *.sh; do
    expect 0 '' '*' "run_block $block"
    if [ -f "${block%.sh}.out" ]; then prints '' "diff ${block%.sh}.out printed"; fi
done

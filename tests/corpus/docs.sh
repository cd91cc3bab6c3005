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
        kind == "console" && /^[$>] / { print substr($0, 3) >(block ".sh"); next }
        kind == "console" { print >(block ".out") }' "$page"
    # shellcheck disable=SC2013 # link targets hold no spaces
    for link in $(grep -o '](\([^):#]*\)[)#]' "$page" | tr -d '](#)'); do
        succeeds "test -e '$(dirname "$page")/$link'"
    done
done

for block in *.sh; do
    expect 0 '' '*' "(cd \"\$checkout\" && sh -e) <$block >printed"
    [ -f "${block%.sh}.out" ] && prints '' "diff ${block%.sh}.out printed"
done
true

#!/bin/sh
# Usage: optima.sh PROGRAM FOLDER
# Checks solve against published answers: ksearch_unit.tsv and valenzano_yang.tsv in FOLDER (length,
# tab, stack), and pancake_cayley_growth.csv (n, then how many stacks lie at each distance).
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
folder=$(absolute "$2")

all_stacks() {
    awk -v n="$1" '
        function extend(prefix, placed,    i) {
            if (placed == n) print prefix
            for (i = 1; i <= n; i++)
                if (!used[i]) { used[i] = 1; extend(prefix " " i, placed + 1); used[i] = 0 }
        }
        BEGIN { extend("", 0) }'
}

# Every sorting is replayed, so none is too short. Then equal tallies mean that none is too long.
lengths() {
    pancake-reduce solve "$1" >sortings && pancake-reduce score "$1" sortings >/dev/null &&
        awk '{ print NF }' sortings
}

tally() {
    awk '{ count[$1]++ } END { for (i = 0; i in count; i++) printf "%s%d", i ? ", " : "", count[i] }'
}

for set in ksearch_unit valenzano_yang; do
    cut -f2 "$folder/$set.tsv" >stacks
    succeeds 'test -s stacks'
    prints "$(cut -f1 "$folder/$set.tsv")" 'lengths stacks'
done

for n in 2 3 4 5 6 7 8 9; do
    prints "$(sed -n "s/^$n,\"\[\(.*\)\]\".*/\1/p" "$folder/pancake_cayley_growth.csv")" \
        "all_stacks $n >stacks && lengths stacks | tally"
done

all_stacks 10 >stacks
pancake-reduce breakpoints stacks >counts
prints '1717763, 1710742, 194280, 5924, 91' \
    'lengths stacks | paste - counts | awk "{ print \$1 - \$2 }" | tally'
prints 1717763 'exits 1 solve --efficient stacks | grep -cv none'

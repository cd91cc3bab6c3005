#!/bin/sh
# solve --report FILE
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

printf '5 2 3 1 4\n5 2 3 4 1\n1 2\n' >three.stacks
echo '1 0 -1 0 40 0' | pancake-reduce -q >endless.stack
columns() { cut -f "$1" rows | tr '\t' ,; }

seq 1000 >rows
prints '' 'pancake-reduce solve three.stacks >flips
    pancake-reduce solve three.stacks --report rows | cmp - flips'
prints 'stack,pancakes,breakpoints,lower_bound,flips?1,5,4,4,4?2,5,3,4,4?3,2,0,0,0' 'columns 1-5'
expect 1 '*' '' 'pancake-reduce solve --efficient --jobs 2 three.stacks --report rows'
prints 'lower_bound,flips?4,4?4,NA?0,0' 'columns 4,5'
expect 3 unknown '*has 790 to *' 'pancake-reduce solve --node-limit 100 endless.stack --report rows'
prints 'breakpoints,lower_bound,flips?790,790,NA' 'columns 3-5'
expect 3 '' '*' 'pancake-reduce solve --anytime --node-limit 100 endless.stack --report rows >flips'
prints "flips?$(count_words <flips)" 'columns 5'

# Nodes and seconds are those of --stats.
pancake-reduce solve --stats three.stacks --report rows >/dev/null 2>told
prints "nodes,seconds?$(awk '{ print $4 "," $6 }' told)" 'columns 6,7'

printf 'id,permutation\n007,"1,0"\n"a\tb","0,1"\n' >table.csv
succeeds 'pancake-reduce solve --format csv table.csv --report rows'
prints 'stack,flips?007,1?a\\x09b,0' 'columns 1,5'
prints 'stack?1?2?3' 'pancake-reduce solve three.stacks -o flips --report - | cut -f 1'

# The search would never end, so these are refused before it starts.
refuses 'cannot write gone/rows: No such file' 'pancake-reduce solve endless.stack --report gone/rows'
refuses 'cannot write .: Is a directory' 'pancake-reduce solve endless.stack --report .'
[ ! -w /dev/full ] ||
    refuses 'cannot write /dev/full: No space' 'pancake-reduce solve endless.stack --report /dev/full'

# No file is harmed or made by a run that is refused.
mkdir here && cd here || exit
cp ../three.stacks set && echo old >old && ln -s set link && ln -s new dangling
for clash in 'set --report ./set' 'set --report link' '--report set <set' 'set -o old --report ./old' \
    'set --report old >>old' 'set -o new --report ./new' 'set -o new --report dangling' \
    'set --report -' 'set --report /dev/stdout | cat; exit 2'; do
    refuses '--report needs a file that holds neither' "pancake-reduce solve $clash"
done
refuses 'cannot open gone' 'pancake-reduce solve gone --report old'
prints 'dangling?link?old?set?old' 'cmp set ../three.stacks && ls -A && cat old'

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
! has_dev_full ||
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

# Nor by a run that reads no stack, as when --report is taken for a flag.
for jobs in 1 2; do
    for file in set new dangling; do
        refuses 'no stack' "pancake-reduce solve --jobs $jobs --report $file </dev/null"
        refuses 'error: ' "echo 1 1 | pancake-reduce solve --jobs $jobs --report $file"
    done
done
prints 'dangling?link?old?set' 'cmp set ../three.stacks && ls -A'
cd .. || exit

# The report is open before the first stack comes, since its reader may be what sends that.
mkfifo pipe
prints 'stack?1' '{ exec 3<pipe && echo 2 1 && exec >&- && cut -f 1 <&3 >seen; } |
    pancake-reduce solve --report pipe >/dev/null && cat seen'

# limited ARGUMENT...: runs out of room, and prints how many answers and rows are kept. Both must be whole.
limited() {
    rm -f out* rows
    pancake-reduce solve "$@" >whole
    (ulimit -f 8 && exits 2 solve "$@" -o out --report rows 2>told)
    head -n "$(grep -c '' out.partial)" whole | cmp - out.partial &&
        awk -F '\t' 'NF != 7 || $7 !~ /^seconds$|\.[0-9][0-9][0-9][0-9][0-9][0-9]$/' rows &&
        sed -n 's/.*kept \([0-9]*\) answers.*/\1/p' told && sed 1d rows | grep -c ''
}
(trap "" XFSZ && ulimit -f 8 && yes >full) 2>/dev/null
room=$(wc -c <full)
pancake-reduce generate tangled --pancakes 60 --seed 1 --count 300 >tall.stacks
fitting=$(pancake-reduce solve tall.stacks | awk -v room="$room" '(size += length + 1) <= room' | grep -c '')
yes '2 1' | head -n 9000 >small.stacks
for jobs in 1 2; do
    # Here the answers fill their file first, and in the second case the report does.
    prints "$fitting?$fitting" "limited --jobs $jobs tall.stacks"
    prints '' "limited --jobs $jobs small.stacks >counts && sort -c -n -r counts"
    expect 2 '' "*kept $((room / 2)) answers*" \
        "ulimit -f 8; pancake-reduce solve --jobs $jobs small.stacks -o alone"
done

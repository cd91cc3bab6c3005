#!/bin/sh
# --format csv, in every command that reads or writes stacks.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

csv() { pancake-reduce "$@" --format csv; }
printf '%s\n' id,n,permutation '007,5,"3,2,0,1,4"' 'b,3,"1,2,3"' 'c,4,"1,2,4,3"' >set.csv
printf '%s\n' id,permutation,solution '007,"3,2,0,1,4",R4.R2' 'b,"1,2,3",' \
    'c,"1,2,4,3",R4.R2.R4' >solved.csv
head -n 2 set.csv >one.csv

# Writing
prints 'id,n,permutation?0,583,"12,43,*"?1,*"' 'csv reduce sat.cnf unsat.cnf'
prints '298?182' 'csv reduce --zero-based sat.cnf unsat.cnf | csv breakpoints'
prints 'id,n,permutation?0,8,"*"?1,8,"*"' 'csv generate shuffled --pancakes 8 --seed 1 --count 2'
prints '*sorted: 9?*optimal: 9?*' \
    'csv generate tangled --pancakes 14 --seed 1 --count 9 | csv solve | csv score'
prints '*optimal: yes*' 'csv generate tangled --pancakes 14 --seed 1 --count 2 --output-dir suite &&
    csv verify suite/*s2.stack suite/*s2.flips'

# Reading
prints '2?0?2' 'csv breakpoints set.csv'
prints 'sorted: yes*' 'echo R4.R2 | csv verify one.csv'
refuses 'and score any number' 'echo R4.R2 | csv verify set.csv'
refuses 'error: *permutation' 'echo 3 1 2 | csv solve'

# solve keeps the ids and each row's numbering.
prints '' 'csv solve set.csv | cmp - solved.csv'
prints '' 'csv solve --jobs 2 solved.csv | cmp - solved.csv'
prints 'id,permutation,solution?0,"2,1",R2?1,"1,0",R2' \
    'printf "Note,STACK\r\nx,2 1\r\ny,\"[1, 0]\"\r\n" | csv solve'
expect 1 '*?c,"1,2,4,3",UNSOLVED' '' 'csv solve --efficient set.csv'
expect 3 '*?c,"1,2,4,3",UNSOLVED' "*stack 3 (id 'c'): the limit*" 'csv solve --node-limit 1 set.csv'
csv generate shuffled --pancakes 40 --seed 1 --count 3 >hard.csv
expect 0 '*sorted: 3*' "*stack 3 (id '2'): the limit*" \
    'exits 3 solve --format csv --anytime --node-limit 1 hard.csv | csv score'

# No id breaks a cell or a row.
printf 'id,permutation,solution\n"a,""b""","2,1",R2\n"two\r\nlines","2,1",R2\n' >ids.csv
printf '" \ttab\\\000","2,1",R2\n,"2,1",R2\n#é=%%s,"2,1",R2\n-4,"2,1",R2\n' >>ids.csv
printf 'a\302\233\233\304\233\177,"2,1",R2\n' >>ids.csv
prints '' 'csv solve ids.csv | cmp - ids.csv'
prints 'id|pancakes|result|flips|lower_bound
a,\\x22b\\x22|2|sorted|1|1
two\\x0d\\x0alines|2|sorted|1|1
 \\x09tab\\x5c\\x00|2|sorted|1|1
|2|sorted|1|1
#é=%s|2|sorted|1|1
\\x2d4|2|sorted|1|1
a\\xc2\\x9b\\x9bě\\x7f|2|sorted|1|1' 'csv score --each ids.csv | tr "\t" "|"'

# On a terminal, CSV escapes control characters too. This borrows one from util-linux's script.
if has_terminal; then
    prints '*"two\\x0d\\x0alines",*a\\xc2\\x9b\\x9bě\\x7f,*' \
        'on_terminal "pancake-reduce solve --format csv ids.csv"'
fi

# An id that a spreadsheet would run gets a quote, once, and still joins its row.
printf '%s,2 1\n' id =1+1 '@SUM(A1)' -4.5 -A1 +1+1 ' =1' "'a" a | sed '1s/2 1/stack/' >formulas.csv
prints "id|'=1+1|'@SUM(A1)|-4.5|'-A1|'+1+1|\"' =1\"|'a|a" \
    'csv solve formulas.csv | csv solve | tee guarded.csv | cut -d , -f 1 | paste -s -d "|" -'
prints '*sorted: 8*' 'csv score formulas.csv guarded.csv'
prints '*sorted: 8*' 'sed "s/,.*,/,/" guarded.csv | csv score formulas.csv -'

# score takes one table or two, and a third as the reference.
totals='stacks: 3?sorted: 3?wrong: 0?unsolved: 0?optimal: 3?flips: 5?lower_bound: 5'
prints "$totals" 'csv score solved.csv'
prints "$totals" 'csv score set.csv solved.csv'
expect 3 '*sorted: 2?wrong: 0?unsolved: 1*' '' 'sed 2s/R4.R2/UNSOLVED/ solved.csv | csv score'
expect 1 '*sorted: 2?wrong: 1*' "*stack 1 (id '007'): *" 'sed 2s/R4.R2/R4/ solved.csv | csv score'
prints '*compared: 3?longer: 1?extra_flips: 2?shorter: 0' \
    'sed 2s/R2/R2.R3.R3/ solved.csv | csv score --against solved.csv'
prints "$totals?compared: 3*" 'csv score solved.csv --against - <solved.csv'
refuses 'only one input can be standard input' 'csv score --against -'
refuses "set.csv*error: *solution*note: *or '-' for standard input" 'csv score set.csv <solved.csv'
refuses 'set.csv*error: *solution' 'csv score solved.csv --against set.csv'
refuses '<stdin>:2:*error: ' 'sed 2s/R4.R2/soon/ solved.csv | csv score'
refuses 'if solved.csv is a table*add --format csv' 'pancake-reduce score set.csv solved.csv'
refuses 'if solved.csv is a table*add --format csv' 'pancake-reduce score solved.csv'

# Rows are joined by id, in any order, and the sortings need no stacks.
printf '%s\n' id,solution c,R4.R2.R4 007,R4.R2 b, >short.csv
sed '2{h;d;};$G' solved.csv >turned.csv
prints "$totals" 'csv score set.csv turned.csv'
prints "$totals?compared: 3*" 'csv score set.csv short.csv --against turned.csv'
prints '*007|5|sorted|2|2|NA?b|3|sorted|0|0|0?c|4|sorted|3|3|3' \
    'sed /007/d short.csv | csv score --each solved.csv --against - | tr "\t" "|"'
expect 3 '*sorted: 2?wrong: 0?unsolved: 1*' '' 'sed /^b/d short.csv | csv score set.csv -'
expect 3 '*sorted: 2?wrong: 0?unsolved: 1*' '' 'sed /^c/d solved.csv | csv score set.csv -'
expect 0 "$totals" '<stdin>:1:1: note: skipped the text above the header*' \
    'echo Mine | cat - short.csv | tr , ";" | csv score set.csv -'
refuses 'short.csv:1:1: error: *holds only sortings' 'csv score short.csv'
for other in '-' 'solved.csv --against -'; do
    refuses "<stdin>:3:1: error: the id '7' is not in set.csv" \
        "sed s/007/7/ short.csv | csv score set.csv $other"
    refuses "<stdin>:4:1: error: the id 'c' is repeated" \
        "sed s/^b/c/ short.csv | csv score set.csv $other"
    refuses "<stdin>:5:1: error: the id 'c' is repeated, or is not in set.csv" \
        "sed 4p solved.csv | csv score set.csv $other"
    refuses "<stdin>:4:1: error: the id 'c' has another stack in set.csv" \
        "sed s/1,2,4,3/1,2,3,4/ solved.csv | csv score set.csv $other"
done
refuses "<stdin>:4:1: error: the id 'b' is repeated" 'sed 3p set.csv | csv score - short.csv'
refuses '<stdin>:4:3: error: *soon' 'sed s/^b,/b,soon/ short.csv | csv score set.csv -'
refuses "<stdin>:1:1: error: no column 'solution'" 'sed 1s/solution/path/ short.csv | csv score set.csv -'

# Equal stacks are told apart by their ids, even where both tables list the stacks alike.
printf '%s\n' id,stack 'a,2 1' 'b,2 1' >twins.csv
printf '%s\n' id,stack,flips 'b,2 1,2' 'a,2 1,none' >swapped.csv
expect 3 '*?a?2?unsolved?NA?1?b?2?sorted?1?1' '' 'csv score --each twins.csv swapped.csv'

# joins IDS ROW...: scores a stack 2 1 for each id, and lists the ids with their numbers of flips.
joins() {
    printf 'stack,id\n' >pairs.csv
    echo "$1" | tr '|' '\n' | sed 's/^/2 1,/' >>pairs.csv
    shift
    printf '%s\n' 'solution, id' "$@" | csv score --each pairs.csv - >marks.tsv
    scored=$?
    sed 1d marks.tsv | cut -f 1,4 | tr '\t' = | paste -s -d '|' -
    return $scored
}

# Blanks around an id do not count, unless an id matches exactly, be it that of a later stack.
prints '0=1|1=3' 'joins "0|1" "R2.R2.R2,1 " "R2, 0"'
prints ' 0=1| 1=3' 'joins " 0| 1" R2,0 R2.R2.R2,1'
prints '0=3| 0=1' 'joins "0| 0" "R2, 0" R2.R2.R2,0'
expect 3 '0=NA| 0=1' '' 'joins "0| 0" "R2, 0"'
expect 3 ' 0=1|0=NA' '' 'joins " 0|0" "R2, 0"'
prints '0=3|0 =1' 'joins "0|0 " "R2,0 " "R2.R2.R2, 0"'
expect 3 '7=NA|007=1' '' 'joins "7|007" "R2, 007"'
expect 2 '*' "pairs.csv:3:1: error: the id '0 ' is repeated" 'joins "0|0 " "R2, 0"'
expect 2 '*' "*the id ' 0' is not in pairs.csv" 'joins 0 R2,0 "R2, 0"'
prints '*sorted: 3*compared: 3*' 'sed "2,\$s/^/ /" short.csv | csv score solved.csv --against -'

# Another spelling of a number is another id, and the error points to the right one.
for spelling in 0.0 ' 0.00' 00; do
    expect 2 '*' "*the id '$spelling' is not in pairs.csv?*note: pairs.csv has the id '0', but *" \
        "joins '10|0' R2,10 'R2,$spelling'"
done
expect 2 '*' "*the id '0.5' is not in pairs.csv" 'joins 0 R2,0.5'

# Tables with the same stacks in the same order need no ids, or no distinct ones.
sed '2,$s/^[^,]*/x/' set.csv >alike.csv
cut -d , -f 2- solved.csv >nameless.csv
prints "$totals" 'csv solve alike.csv | csv score alike.csv -'
prints "$totals" 'csv score set.csv nameless.csv'
refuses 'row 1 of <stdin> does not hold stack 1 of set.csv' 'sed 2d nameless.csv | csv score set.csv -'
refuses "give both tables a column 'id'" 'csv score nameless.csv short.csv'
refuses 'set.csv has 3 stacks, but <stdin> has 2 rows' 'sed 4d nameless.csv | csv score set.csv -'
refuses 'set.csv has 3 stacks, but <stdin> has 4 rows' 'sed 4p nameless.csv | csv score set.csv -'

# The earliest header wins even above a row without a digit.
printf 'id,permutation\na,"1,2"\nb,"2,1"\n' >lettered.csv
prints 'stacks: 2?sorted: 2?*' \
    'printf "id;solution;note\na;;sorted, stack\nb;R2;ok\n" | pancake-reduce score --format csv lettered.csv -'

#!/bin/sh
# Exact output as released. Users have stored it, or the seeds that make it: add to this file, but
# change nothing in it.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

printf 'p cnf 7 5\n1 -2 3 0\n-4 0\n2 5 0\n1 2 -3 4 -5 6 0\n6 6 -6 0\n' >mixed.cnf
prints '3371499627 4363' 'pancake-reduce mixed.cnf | cksum'
prints '23364310 2932' 'pancake-reduce --compact mixed.cnf | cksum'
prints '827857624 924' 'printf "p cnf 1 1\n0\n" | pancake-reduce | cksum'
prints '3268096856 1732' 'echo 1 2 | pancake-reduce certify mixed.cnf - | cksum'
prints '1437912781 1646' 'pancake-reduce certify --upper-bound --compact mixed.cnf | cksum'
prints '3105860672 2728' 'pancake-reduce generate planted --variables 50 --seed 0 | cksum'
prints '3541638407 64930' 'pancake-reduce generate random --variables 1000 --seed 18446744073709551615 | cksum'
prints '1394429089 1072' 'pancake-reduce generate tseitin --variables 30 --seed 42 | cksum'
prints '3606777606 162' 'pancake-reduce generate contradiction --variables 9 --seed 1 | cksum'
prints '3021401229 9668880' 'pancake-reduce generate random --variables 3000 --seed 1 | pancake-reduce | cksum'

prints 'c pancake-reduce generate planted --variables 5 --clauses 3 --seed 0
c status: satisfiable
c breakpoints: 230
c optimal: 230
p cnf 5 3
1 -4 5 0
2 -4 -3 0
-1 3 5 0' 'pancake-reduce generate planted --variables 5 --clauses 3 --seed 0'
pancake-reduce generate planted --variables 4 --seed 9 --count 2 --output-dir s
prints '2495222701 11400' 'cat s/manifest.tsv s/*-s9.cnf s/*-s9.stack s/*-s10.flips | cksum'

# Files as users have stored them.
echo '8 40 3 17 15 11 70 80 90 6 16 14 18 12 13 20 19 10 9 5 4 7 2 35 29 27 23 48 38 87 28 26 30 24 25 32 31 22 43 57 55 51 67 46 77 56 54 58 52 53 60 59 50 49 45 44 47 42 41 37 36 39 34 1 21 33 61 62 69 68 65 66 64 63 71 72 79 78 75 76 74 73 81 82 89 88 85 86 84 83' >stored.stack
echo '21 18 9 7 14 4 13 74 6 73 82 6 81 90 6 89 13 17 58 37 8 6 13 4 12 32 17 8 6 13 4 12 69 2 68 14 30 34 56 18 14 3 2 7 60 41 39 35 87 2 86 3 2 7 60 49 19 15 77 2 76 3 2 7 60 33' >stored.flips
prints 'sorted: yes?flips: 66?breakpoints: 66?optimal: yes' 'pancake-reduce verify stored.stack stored.flips'
prints 's SATISFIABLE?v 1 0' 'echo 1 0 | pancake-reduce -q decode --compact - stored.flips'

# Since 1.1.
prints '1 2 4 6 3 5 7 8 9 11 13 10 14 12' 'pancake-reduce generate scrambled --pancakes 14 --waste 2 --seed 0'
prints '1986814719 58400' 'pancake-reduce generate scrambled --pancakes 100 --seed 1 --count 200 | cksum'
prints '3713582255 22200' 'pancake-reduce generate scrambled --pancakes 40 --waste 5 --seed 1 --count 200 | cksum'
prints '1745281301 3600' 'pancake-reduce generate scrambled --pancakes 27 --waste 5 --seed 1 --count 50 | cksum'
prints '1144441998 13893' \
    'pancake-reduce generate scrambled --pancakes 3000 --waste 7 --seed 18446744073709551615 | cksum'
prints '4049776384 1836' 'pancake-reduce generate scrambled --pancakes 30 --waste 3 --seed 1 --count 9 --output-dir t &&
    cat t/manifest.tsv t/*.stack t/*.flips | cksum'
prints '3746060248 1688' 'echo "(b | ~a | c | d) & ~b" | pancake-reduce | cksum'
prints 'c varname 1 b
c varname 2 a
c varname 3 c
c varname 4 d
p cnf 4 2
1 -2 3 4 0
-1 0' 'echo "(b | ~a | c | d) & ~b" | pancake-reduce --emit dimacs'
prints 'p cnf 5 3
4 -2 5 0
-5 1 3 0
-4 -4 -4 0' 'echo "(x4 | ~x_2 | x1 | x3) & ~x4" | pancake-reduce --emit 3cnf'
prints '{"sorted":true,"flips":3,"breakpoints":2,"proved_optimal":true,"lower_bound":3}' \
    'echo 1 2 4 3 >sealed.stack && echo 4 2 4 | pancake-reduce verify --json sealed.stack'

# Since 1.2.
prints '1 2 14 13 11 5 10 8 6 9 7 12 4 3' 'pancake-reduce generate tangled --pancakes 14 --waste 2 --seed 0'
prints '2519637760 15000' 'pancake-reduce generate tangled --pancakes 28 --seed 1 --count 200 | cksum'
prints '93246244 5550' 'pancake-reduce generate tangled --pancakes 40 --waste 10 --seed 1 --count 50 | cksum'
prints '1334069644 14600' 'pancake-reduce generate tangled --pancakes 100 --waste 3 --seed 1 --count 50 | cksum'
prints '3558146501 13893' 'pancake-reduce generate tangled --pancakes 3000 --seed 18446744073709551615 | cksum'
prints '552956568 58400' 'pancake-reduce generate shuffled --pancakes 100 --seed 1 --count 200 | cksum'
prints '3323913314 588895' \
    'pancake-reduce generate shuffled --pancakes 100000 --seed 18446744073709551615 | cksum'
pancake-reduce generate tangled --pancakes 24 --seed 1 --count 9 --output-dir tangled
pancake-reduce generate shuffled --pancakes 24 --seed 1 --count 9 --output-dir shuffled
prints '4046303814 1535' 'cat tangled/manifest.tsv tangled/*.stack tangled/*.flips | cksum'
prints '245734774 1088' 'cat shuffled/manifest.tsv shuffled/*.stack | cksum'
prints 'id,n,permutation
0,4,"3,2,1,4"
1,4,"4,1,2,3"' 'pancake-reduce generate shuffled --pancakes 4 --seed 1 --count 2 --format csv'
printf 'id,n,permutation\nfirst,5,"3,2,0,1,4"\n' >stored.csv
prints 'id,permutation,solution
first,"3,2,0,1,4",R4.R2' 'pancake-reduce solve --format csv --jobs 2 --anytime stored.csv | tee submission.csv'
prints '{"stacks":1,"sorted":1,"wrong":0,"unsolved":0,"optimal":1,"flips":2,"lower_bound":2}' \
    'pancake-reduce score --format csv --json submission.csv'
printf '5 2 3 1 4\n1 2 4 3\n' >set.stacks
printf '5 4 2 3 2 2\n4 2 4\n' >set.flips
printf '5 4 2 3\nR4.R2.R4\n' >reference.flips
prints 'stacks: 2
sorted: 2
wrong: 0
unsolved: 0
optimal: 1
flips: 9
lower_bound: 7
compared: 2
longer: 1
extra_flips: 2
shorter: 0' 'pancake-reduce score set.stacks set.flips --against reference.flips'
prints 'stack,pancakes,result,flips,lower_bound,reference
1,5,sorted,6,4,4
2,4,sorted,3,3,3' 'pancake-reduce score --each set.stacks set.flips --against reference.flips | tr "\t" ,'

# Since 1.3.
prints 'stack,pancakes,breakpoints,lower_bound,flips,nodes,seconds
first,5,2,2,2,N,N' 'pancake-reduce solve --format csv stored.csv --report report.tsv >/dev/null &&
    tr "\t" , <report.tsv | sed "s/[0-9]*,[0-9]*\.[0-9]*\$/N,N/"'
printf '2 1\n1 1\n' >unfinished.stacks
expect 0 2 '*kept.flips.partial' 'exits 2 solve unfinished.stacks -o kept.flips; cat kept.flips.partial'
if command -v gzip >/dev/null; then
    prints '3371499627 4363' 'gzip <mixed.cnf >mixed.cnf.gz && pancake-reduce mixed.cnf.gz | cksum'
else
    skip 'gzip is not installed'
fi

# Tables of sortings are joined by id, and spreadsheets' tables are read.
printf 'id,permutation\n=1+1,"1,0"\n-4,"2,0,1"\nc,"0,2,1"\n' >ids.csv
prints "id,permutation,solution
'=1+1,\"1,0\",R2
-4,\"2,0,1\",R3.R2" 'head -n 3 ids.csv | pancake-reduce solve --format csv'
printf 'Mine\nid;solution\n-4;R3.R2\n"";""\n%s;R2\n' "'=1+1" >joined.csv
prints 'id,pancakes,result,flips,lower_bound,reference
\\x3d1+1,2,sorted,1,1,1
\\x2d4,3,sorted,2,2,2
c,3,unsolved,NA,2,NA' \
    'exits 3 score -q --each --format csv ids.csv joined.csv --against joined.csv | tr "\t" ,'
refuses '<stdin>:2:' 'printf "id,solution\nd,R2\n" | pancake-reduce score --format csv ids.csv -'
refuses '<stdin>:3:' 'printf "id,solution\nc,\nc,\n" | pancake-reduce score --format csv ids.csv -'
prints 2 'printf "sep=|\nid|stack\na|3,1,2\n" | pancake-reduce breakpoints --format csv'
prints 2 'printf "id\tstack\na\t3,1,2\n" | pancake-reduce breakpoints --format csv'

# Tables in the same order may repeat an id, and a lone pair of quotes is the empty stack.
printf 'id,permutation,solution\n,"2,1",R2\n,"",\n,"3,2,1",R3\n' >in-order.csv
prints '{"stacks":3,"sorted":3,"wrong":0,"unsolved":0,"optimal":3,"flips":2,"lower_bound":2*' \
    'pancake-reduce score --format csv --json in-order.csv in-order.csv'

# Sortings as a list of lists or above blank lines, and an index with a colon.
printf '3 1 2\n2 1\n' >pair.stacks
expect 3 'stacks: 2?sorted: 1?wrong: 0?unsolved: 1?*' '' \
    'echo "[[3,2],null]" | pancake-reduce score pair.stacks'
prints 'stacks: 2?sorted: 2?*' 'printf "3 2\n2\n\n\n" | pancake-reduce score pair.stacks'
prints 2 'echo "0: 2 0 1" | pancake-reduce breakpoints --format indexed'
prints 'stacks: 2?sorted: 2?*' \
    'printf "3 1 2\n3 1 2\n" >twice.stacks; printf "[[3],[2]]\n[[3],[2]]\n" | pancake-reduce score twice.stacks'
prints 'stack,pancakes,breakpoints,lower_bound,flips
1,4,2,3,3' 'echo 1 2 4 3 | pancake-reduce solve --report island.tsv >/dev/null && cut -f 1-5 island.tsv | tr "\t" ,'

# Since 1.4.
prints 'position,pancake,part,piece,clause,literal
11,17,V_1,E,NA,NA
12,227,V_1,key,1,1
13,9,V_1,put,NA,NA
14,263,V_1,key,2,-1' 'echo "(a|b|~c)&(~a|b|c)" | pancake-reduce --emit map | sed -n "1p; 12,15p" | tr "\t" ,'
prints '4262933730 25028' 'pancake-reduce --emit map mixed.cnf | cksum'
prints '1223121848 17131' 'pancake-reduce --emit map --compact --zero-based mixed.cnf | cksum'
prints 'c layout: compact
p cnf 2 1
1 -2 -2 0' 'echo "a | ~b" | pancake-reduce --compact | pancake-reduce recover'
prints 'c layout: paper' 'pancake-reduce mixed.cnf | pancake-reduce recover | sed -n 1p'
expect 1 '' '*position 1*' 'echo 3 1 2 | pancake-reduce recover'
expect 1 '*deadlock*' '*clause 1*' 'echo -1 2 -3 | pancake-reduce explain --ascii mixed.cnf -'
prints '' 'pancake-reduce gadget --ascii fork | LC_ALL=C tr -d "\n -~"'

# A one-line list is one sorting or several, as the number of stacks requires.
echo 3 1 2 >single.stacks
printf '2 1\n1 2\n' >half-sorted.stacks
prints 'stacks: 1?sorted: 1?*' 'echo "[tensor(3), tensor(2)]" | pancake-reduce score single.stacks'
prints 'stacks: 1?sorted: 1?*' 'echo "[[3],[2]]" | pancake-reduce score single.stacks'
prints 'stacks: 2?sorted: 2?*' 'printf "[[2]]\n\n" | pancake-reduce score half-sorted.stacks'
prints 'stacks: 2?sorted: 2?*flips: 2?*' 'printf "[[2],[1]]\n\n" | pancake-reduce score half-sorted.stacks'

# An id joins despite blanks around it, unless a stack has exactly that id.
printf 'stack,id\n2 1,0\n' >plain-id.csv
printf 'solution, id\nR2, 0\n' >spaced-id.csv
prints 'stacks: 1?sorted: 1?*' 'pancake-reduce score --format csv plain-id.csv spaced-id.csv'
expect 3 'stacks: 2?sorted: 1?wrong: 0?unsolved: 1?*' '' \
    'echo "2 1, 0" | cat plain-id.csv - | pancake-reduce score --format csv - spaced-id.csv'

# The earliest header wins, whatever its separator, and a title that resembles one is still skipped.
prints '1
0' 'printf "permutation;note\n2,1;ok, stack\n1,2;x,1\n" | pancake-reduce breakpoints --format csv'
prints 1 'printf "Stack; results\nid,stack\na,2 1\n" | pancake-reduce breakpoints --format csv --quiet'

# Signed sizes and other distinct sizes are refused, never converted.
expect 2 '' '*burnt*' 'echo "[-1,-2,-3]" | pancake-reduce breakpoints'
expect 2 '' '*ranking*' 'echo "[30,10,20]" | pancake-reduce breakpoints'

# A list of sizes, a suite as a set, and a table of formulas' sizes.
prints '' 'pancake-reduce generate tseitin --variables 9,6 --seed 9 --count 2 -q --output-dir sizes'
prints '3425378414 287' 'cksum <sizes/manifest.tsv'
prints '81674245 204' 'pancake-reduce generate tangled --pancakes 24,16 --seed 9 --count 2 | cksum'
prints '1344?1344?896?896' 'pancake-reduce breakpoints sizes'
rm sizes/tseitin-v6-c16-s9.flips
prints 'id,pancakes,result,flips,lower_bound
tseitin-v9-c24-s9,2631,sorted,1345,1345
tseitin-v9-c24-s10,2631,sorted,1345,1345
tseitin-v6-c16-s9,1754,unsolved,NA,897
tseitin-v6-c16-s10,1754,sorted,897,897' 'exits 3 score --each sizes sizes | tr "\t" ,'
prints 'file,input_variables,input_clauses,variables,clauses,pancakes,breakpoints
mixed.cnf,7,5,10,8,1094,560' 'exits 2 info --each gone.cnf mixed.cnf 2>/dev/null | tr "\t" ,'

# A suite as release 1.1 stored it.
mkdir stored
printf '%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\n' name family seed variables clauses pancakes breakpoints optimal \
    layout scrambled-n6-w1-s1 scrambled 1 NA NA 6 5 6 NA >stored/manifest.tsv
echo 1 2 4 6 3 5 >stored/scrambled-n6-w1-s1.stack
echo 5 3 2 6 5 4 >stored/scrambled-n6-w1-s1.flips
prints 'stacks: 1?sorted: 1?*optimal: 1?*compared: 1?*' \
    'pancake-reduce solve stored | pancake-reduce score stored --against stored'

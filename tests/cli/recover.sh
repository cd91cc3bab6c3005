#!/bin/sh
# --emit map, and recover.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"
echo '(a|b|~c)&(~a|b|c)' >hw.txt

prints 'position,pancake,part,piece,clause,literal
11,17,V_1,E,NA,NA
12,227,V_1,key,1,1
13,9,V_1,put,NA,NA
14,263,V_1,key,2,-1
98,248,Gamma_1,test_c,1,-3
229,217,Delta_2,D_2,NA,NA
289,289,L_6,L,2,3' 'pancake-reduce --emit map hw.txt | sed -n "1p;12,15p;99p;230p;\$p" | tr "\t" ,'
for options in '' --compact --zero-based '--compact --zero-based'; do
    prints '' "pancake-reduce $options --format lines sat.cnf >column &&
        pancake-reduce $options --emit map sat.cnf | sed 1d | cut -f 2 | cmp - column"
done
prints 'position*literal' 'echo p cnf 0 0 | pancake-reduce --emit map'
refuses '--emit and --format exclude' 'pancake-reduce --emit map --format json hw.txt'
refuses '--emit takes one formula' 'pancake-reduce --emit map hw.txt hw.txt'

clauses='p cnf 3 2?1 2 -3 0?-1 2 3 0'
for format in plain lines sized indexed json csv; do
    for base in '' --zero-based; do
        prints "c layout: paper?$clauses" \
            "pancake-reduce --format $format $base hw.txt | pancake-reduce recover --format $format $base"
    done
done
prints "c layout: compact?$clauses" 'pancake-reduce --compact --zero-based hw.txt | pancake-reduce recover'
prints 'c layout: paper?p cnf 0 0' 'echo p cnf 0 0 | pancake-reduce | pancake-reduce recover'

# A stack alone is enough to sort it optimally.
pancake-reduce --compact sat.cnf >sat.stack
prints '*optimal: yes' \
    'pancake-reduce recover sat.stack | pancake-reduce certify --compact | pancake-reduce verify sat.stack'

pancake-reduce hw.txt >hw.stack
expect 1 '' '*3 variables and 2 clauses*position 17: it has size 26 where the F of V_1 needs size 20*' \
    'sed "s/ 20 26 / 26 20 /" hw.stack | pancake-reduce recover'
expect 1 '' '*position 289: it has 288 pancakes instead of 289' 'sed "s/ 289$//" hw.stack | pancake-reduce recover'
expect 1 '' '*position 290: it has 290 pancakes instead of 289' 'sed "s/$/ 290/" hw.stack | pancake-reduce recover'
expect 1 '' '<stdin>: not the stack of a formula: it differs at position 1,*' 'echo 3 1 2 | pancake-reduce recover'
expect 1 '' '*position 1,*' 'echo 2 1 | pancake-reduce recover -o none.cnf; code=$?; [ ! -e none.cnf ] && exit $code'
refuses 'not a permutation' 'sed "s/ 20 26 / 26 26 /" hw.stack | pancake-reduce recover'
refuses 'more than one stack; recover takes one' 'cat hw.stack hw.stack | pancake-reduce recover'

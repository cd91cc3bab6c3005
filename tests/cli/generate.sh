#!/bin/sh
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

prints 'c pancake-reduce generate contradiction --variables 3 --clauses 2 --seed 0
c status: unsatisfiable
c breakpoints: 148
c optimal: 149
p cnf 3 2
1 1 1 0
-1 -1 -1 0' 'pancake-reduce generate contradiction --variables 3 --seed 0'
prints '*--seed 18446744073709551615*' 'pancake-reduce generate random --seed 18446744073709551615'
prints '*status: satisfiable*p cnf 3 0' 'pancake-reduce generate random --variables 3 --clauses 0'
expect 1 '' '' 'pancake-reduce generate random >a; pancake-reduce generate random | cmp -s - a'

# replay FOLDER LAYOUT STYLE: each row against its three files.
replay() {
    tail -n +2 "$1/manifest.tsv" >rows
    while IFS=$(printf '\t') read -r name _ seed l k pancakes breakpoints optimal _; do
        flips=$optimal
        [ "$optimal" = unknown ] && flips=$((breakpoints + 1))
        prints "sorted: yes?flips: $flips?breakpoints: $breakpoints?*" \
            "pancake-reduce verify $3 $1/$name.stack $1/$name.flips"
        prints "*?variables: $l?clauses: $k?pancakes: $pancakes?*" \
            "pancake-reduce info --strict $2 $1/$name.cnf"
        succeeds "pancake-reduce $2 $3 $1/$name.cnf | cmp - $1/$name.stack"
        prints "c * --seed $seed" "head -n 1 $1/$name.cnf"
    done <rows
}

for family in planted random tseitin contradiction; do
    succeeds "pancake-reduce generate $family >first && \$(sed -n '1s/^c //p' first) | cmp - first"
    warning=
    [ $family = contradiction ] && warning='*3 seeds gave only 1 distinct instance; the seed changes nothing*'
    expect 0 '' "$warning" "pancake-reduce generate $family --variables 6 --seed 7 --count 3 --output-dir $family"
    prints 'seed?7?8?9' "cut -f 3 $family/manifest.tsv"
    succeeds "pancake-reduce generate $family --variables 6 --seed 8 | cmp - $family/*-s8.cnf"
    replay "$family" '' ''
done
prints "$(printf 'name\tfamily\tseed\tvariables\tclauses\tpancakes\tbreakpoints\toptimal\tlayout')" \
    'head -n 1 planted/manifest.tsv'
prints '1396?unknown?897?197' 'for f in planted random tseitin contradiction; do
    sed -n 2p $f/manifest.tsv | cut -f8; done'
prints '' 'pancake-reduce generate planted --count 2 --output-dir a.d/b/ --compact --format sized --zero-based'
replay a.d/b --compact '--format sized --zero-based'

cksum planted/* >before
refuses 'an earlier suite' 'pancake-reduce generate random --output-dir planted'
succeeds 'cksum planted/* | cmp - before'
mkdir taken && echo mine >taken/planted-v6-c26-s2.flips
refuses 'cannot create taken/planted-v6-c26-s2.flips' \
    'pancake-reduce generate planted --variables 6 --seed 1 --count 3 --output-dir taken'
prints 'planted-v6-c26-s2.flips?mine' 'ls -A taken; cat taken/*'
refuses 'are 18 and 21' 'pancake-reduce generate tseitin --variables 20 --output-dir never'
expect 1 '' '' 'test -e never'
refuses 'cannot make the folder sat.cnf' 'pancake-reduce generate planted --output-dir sat.cnf/x'
refuses 'need --output-dir*generate --help' 'pancake-reduce generate planted --format json'
refuses 'needs --output-dir' 'pancake-reduce generate planted --count 2'
refuses '--count needs a whole number from 1' 'pancake-reduce generate planted --count 0'
refuses '--seed needs a whole number from 0 to 18446744073709551614' \
    'pancake-reduce generate planted --seed 18446744073709551615 --count 2 --output-dir x'
refuses "unknown family 'pigeons'" 'pancake-reduce generate pigeons'

scrambled='pancake-reduce generate scrambled --pancakes 19 --waste 2'
prints '19?19?19' "$scrambled --seed 4 --count 3 >three && awk '{ print NF }' three"
succeeds "$scrambled --seed 6 >third && tail -n 1 three | cmp - third"
for format in lines sized indexed json; do
    prints '16?16?16' "$scrambled --seed 4 --count 3 --format $format --zero-based |
        pancake-reduce breakpoints --format $format --zero-based"
done
prints '0?1?2' "$scrambled --seed 4 --count 3 --format indexed | cut -d ' ' -f 1"
prints '' "$scrambled -q --count 2 >first 2>said && $scrambled --count 2 \$(sed 's/.* add //' said) | cmp - first"
prints '' "$scrambled --seed 4 --count 3 --output-dir scrambled && cat scrambled/*.stack | cmp - three"
prints 7 'ls scrambled | count_words'
prints "$(head -n 1 planted/manifest.tsv)?$(printf 'scrambled-n19-w2-s4\tscrambled\t4\tNA\tNA\t19\t16\t18\tNA')" \
    'head -n 2 scrambled/manifest.tsv'
prints 'sorted: yes?flips: 18?breakpoints: 16?optimal: yes?lower_bound: 18' \
    'pancake-reduce verify scrambled/*-s5.stack scrambled/*-s5.flips'
mkdir held && echo mine >held/scrambled-n19-w2-s2.flips
refuses 'cannot create' "$scrambled --seed 1 --count 3 --output-dir held"
prints 'scrambled-n19-w2-s2.flips' 'ls -A held'
refuses 'the largest that fits in 18 is 3' 'pancake-reduce generate scrambled --pancakes 18 --waste 4'
refuses 'at most 10000 pancakes' 'pancake-reduce generate scrambled --pancakes 10001'
refuses 'needs --pancakes' 'pancake-reduce generate scrambled'
refuses 'scrambled has no option --compact' "$scrambled --compact"
refuses 'planted has no option --waste' 'pancake-reduce generate planted --waste 1'

shuffled='pancake-reduce generate shuffled --pancakes 12'
prints '12?12?12' "$shuffled --seed 4 --count 3 >three && awk '{ print NF }' three"
prints '' "$shuffled --seed 4 --count 3 --output-dir shuffled && cat shuffled/*.stack | cmp - three"
prints 'manifest.tsv?shuffled-n12-s4.stack?shuffled-n12-s5.stack?shuffled-n12-s6.stack' 'ls shuffled'
breakpoints=$(pancake-reduce breakpoints shuffled/*-s4.stack)
prints "$(printf 'shuffled-n12-s4\tshuffled\t4\tNA\tNA\t12\t%s\tunknown\tNA' "$breakpoints")" \
    'sed -n 2p shuffled/manifest.tsv'
prints 1000000 'pancake-reduce generate shuffled --pancakes 1000000 --seed 1 | count_words'
mkdir kept && echo mine >kept/shuffled-n12-s3.stack
refuses 'cannot create' "$shuffled --seed 1 --count 3 --output-dir kept"
prints 'shuffled-n12-s3.stack' 'ls -A kept'
refuses 'shuffled has no option --waste' "$shuffled --waste 0"
refuses 'shuffled needs --pancakes' 'pancake-reduce generate shuffled'
refuses 'at most 4294967294 pancakes' 'pancake-reduce generate shuffled --pancakes 4294967295'

tangled='pancake-reduce generate tangled --pancakes 20'
prints '' "$tangled --seed 4 --count 3 >three && $tangled --waste 4 --seed 4 --count 3 | cmp - three"
prints '' "$tangled --seed 4 --count 3 --output-dir tangled && cat tangled/*.stack | cmp - three"
tail -n +2 tangled/manifest.tsv >rows
while IFS=$(printf '\t') read -r name _ seed _ _ _ breakpoints optimal _; do
    prints "tangled-n20-w4-s$seed $((breakpoints + 4))" "echo $name $optimal"
    prints "sorted: yes?flips: $optimal?breakpoints: $breakpoints?optimal: yes?lower_bound: $optimal" \
        "pancake-reduce verify tangled/$name.stack tangled/$name.flips"
done <rows
pancake-reduce breakpoints three >counts
for format in lines sized indexed json; do
    prints '' "$tangled --seed 4 --count 3 --format $format --zero-based |
        pancake-reduce breakpoints --format $format --zero-based | cmp - counts"
done
prints '3?tangled-n3-w0-s1.stack' 'pancake-reduce generate tangled --pancakes 3 --seed 1 --output-dir tiny &&
    cat tiny/*.stack | count_words && basename tiny/*.stack'
refuses 'the largest that fits in 20 is 5' "$tangled --waste 6"
refuses 'at most 10000 pancakes' 'pancake-reduce generate tangled --pancakes 10001'
refuses 'tangled needs --pancakes' 'pancake-reduce generate tangled --waste 2'
refuses 'tangled has no option --variables' "$tangled --variables 3"

# Each size of a list gets the bytes of a run for that size alone.
for sizes in 'planted --compact --variables 8,4,6' 'tseitin --variables 9,6' 'tangled --pancakes 24,16' \
    'scrambled --format indexed --pancakes 9,20' 'shuffled --format csv --pancakes 12,5'; do
    rm -rf joint alone && mkdir alone
    each="pancake-reduce generate --seed 9 --count 2 -q ${sizes% *}"
    head -n 1 planted/manifest.tsv >rows
    for size in $(echo "${sizes##* }" | tr , ' '); do
        prints '' "$each $size --output-dir alone && sed 1d alone/manifest.tsv >>rows && rm alone/manifest.tsv"
    done
    prints '' "$each ${sizes##* } --output-dir joint && mv rows alone/manifest.tsv && diff -r joint alone"
done
each='pancake-reduce generate tangled --seed 9 --count 2 --pancakes'
prints '' "{ $each 24 && $each 16; } >both && $each 24,16 | cmp - both"
prints 'id?0?1?2?3' "$each 24,16 --format csv | cut -d , -f 1"
prints '' 'pancake-reduce generate shuffled --pancakes 9,7 >both 2>said &&
    pancake-reduce generate shuffled --pancakes 9,7 $(sed "s/.* add //" said) | cmp - both'

# A bad size is refused before anything is written.
for target in '' '--output-dir never'; do
    refuses '--pancakes lists 16 twice' "$each 16,24,016 $target"
    refuses 'at most 10000 pancakes' "$each 16,10001 $target"
    refuses 'the largest that fits in 8 is 2' "$each 16,8 --waste 3 $target"
    for list in '16,' ,16 16,,24 '16, 24' 16-24 16,4294967296; do
        refuses '--pancakes needs a whole number' "$each '$list' $target"
    done
done
refuses 'are 6 and 9' 'pancake-reduce generate tseitin --variables 6,8 --output-dir never'
expect 1 '' '' 'test -e never'
refuses 'a list of sizes needs --output-dir' 'pancake-reduce generate planted --variables 4,8'
mkdir late && echo mine >late/tangled-n16-w3-s10.flips
refuses 'cannot create' "$each 24,16 --output-dir late"
prints tangled-n16-w3-s10.flips 'ls -A late'

# repeats COUNT DISTINCT REMEDY ARGUMENTS: a suite's one warning.
repeats() {
    rm -rf same
    expect 0 '' "pancake-reduce: warning: $1 seeds gave only $2 distinct instance$3" \
        "pancake-reduce generate $4 --seed 1 --count $1 --output-dir same"
}
few='scrambled --pancakes 20 --waste 3'
prints 8 "pancake-reduce generate $few --seed 1 --count 100 | sort -u | wc -l | tr -d ' '"
repeats 100 8 's; the family tangled is more varied' "$few"
repeats 60 6 's; raise --pancakes for more variety' 'shuffled --pancakes 3'
repeats 2 1 '; raise --pancakes for more variety' 'tangled --pancakes 4'
repeats 2 1 '; raise --clauses for more variety' 'random --clauses 0'
expect 0 '' 'pancake-reduce: warning: at size 3, 60 seeds gave only 6 distinct instances; raise * variety' \
    'pancake-reduce generate shuffled --pancakes 20,3 --seed 1 --count 60 --output-dir mixed'
prints '' "pancake-reduce generate $few --seed 1 --count 20 --output-dir quiet --quiet"

# Printed stacks get the warning only on a terminal.
if has_terminal; then
    prints '1 2 *warning: 100 seeds gave only 8 *varied?' \
        "on_terminal 'pancake-reduce generate $few --seed 1 --count 100'"
    prints '' "on_terminal '$tangled --seed 4 --count 3 -o printed' && cmp printed three"
fi

#!/bin/sh
# A suite as the set of stacks for solve, score and breakpoints.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

rows() { tr '\t' '|'; }

# The manifest's order is neither that of the sizes nor that of the names.
recipe='generate scrambled --pancakes 14,9 --waste 1 --seed 9 --count 2'
prints '' "pancake-reduce $recipe --output-dir suite && pancake-reduce $recipe >stacks"
names='scrambled-n14-w1-s9 scrambled-n14-w1-s10 scrambled-n9-w1-s9 scrambled-n9-w1-s10'
first=scrambled-n14-w1-s9 second=scrambled-n14-w1-s10 last=scrambled-n9-w1-s10
pancake-reduce breakpoints stacks >counts
pancake-reduce solve stacks >flips
pancake-reduce score stacks flips >totals
prints 'stacks: 4?sorted: 4?wrong: 0?unsolved: 0?optimal: 4?*' 'cat totals'

prints '' 'pancake-reduce breakpoints suite | cmp - counts'
prints '' 'pancake-reduce solve suite/ --jobs 2 --report report | cmp - flips'
prints "stack $names" 'cut -f 1 report | xargs'
prints "id $names" 'pancake-reduce score --each suite flips | cut -f 1 | xargs'
prints '' 'pancake-reduce score suite <flips | cmp - totals'
prints '' 'pancake-reduce score suite suite | cmp - totals'
expect 3 'unknown*' "*stack 2 (id '$second'): *" 'pancake-reduce solve --node-limit 1 suite'
expect 1 '*wrong: 1*' "*stack 2 (id '$second'): *" 'sed "2s/.*/2/" flips | pancake-reduce score suite'
refuses 'suite has 4 stacks, but <stdin> has 3 sortings' 'sed 1d flips | pancake-reduce score suite'
cp -R suite linked && mv linked/$last.stack outside.stack && ln -s ../outside.stack linked/$last.stack
for file in linked/manifest.tsv linked/$first.stack linked/$first.flips linked/$last.stack outside.stack; do
    refuses '--report needs a file that holds neither' "pancake-reduce solve linked --report ./$file"
done
prints '' 'pancake-reduce score linked linked | cmp - totals'
prints "*stack 2 (id '$second'): * nodes, *" 'pancake-reduce solve --stats suite 2>&1'
prints '' 'pancake-reduce solve suite --report suite/report.tsv | cmp - flips'

# --format describes the suite's files.
for format in lines sized indexed json csv; do
    for style in "--format $format" "--format $format --zero-based"; do
        rm -rf styled
        prints '' "pancake-reduce $recipe $style --output-dir styled &&
            pancake-reduce breakpoints $style styled | cmp - counts"
        prints '' "pancake-reduce solve $style styled | pancake-reduce score $style styled | cmp - totals"
        prints '' "pancake-reduce score $style styled styled | cmp - totals"
    done
done
prints "id $names" 'pancake-reduce solve --format csv styled | tee table | cut -d , -f 1 | xargs'
prints '' '{ head -n 1 table && sed 1d table | sort; } | pancake-reduce score --format csv styled | cmp - totals'
prints '' 'pancake-reduce score --format csv table suite | cmp - totals'
refuses 'only one input' 'pancake-reduce score --format csv styled --against -'
refuses 'has 15 pancakes *if the suite was made with --format' \
    "pancake-reduce $recipe --format indexed --output-dir indexed && pancake-reduce breakpoints indexed"

# A folder of sortings, as jobs leave them: a log, an empty file, a wrong answer and no file.
mkdir answers
{ echo 'Trying to solve at depth 13' && sed -n '1s/^/SOLUTION /p' flips; } >answers/$first.flips
: >answers/$second.flips
echo 2 >answers/scrambled-n9-w1-s9.flips
prints 'result sorted unsolved wrong unsolved' 'exits 3 score -q --each suite answers | cut -f 3 | xargs'
echo unknown >answers/scrambled-n9-w1-s9.flips
{ echo 2 && echo 2 && cat suite/$last.flips; } >answers/$last.flips
expect 3 '*sorted: 2?wrong: 0?unsolved: 2?optimal: 1?*compared: 2?longer: 1?extra_flips: 2?shorter: 0' '' \
    'pancake-reduce score -q suite answers --against suite'
prints '*compared: 2?longer: 0?extra_flips: 0?shorter: 1' 'pancake-reduce score -q suite flips --against answers'
echo 2 >answers/$second.flips
refuses "the reference answers is wrong for stack 2 (id '$second')" \
    'pancake-reduce score -q suite flips --against answers'
echo 2 x >answers/$second.flips
refuses "answers/$second.flips:1:3: error: " 'pancake-reduce score -q suite answers'
rm answers/* && mkdir answers/$second.flips
refuses "answers/$second.flips: *Is a directory" 'pancake-reduce score suite answers'
rmdir answers/*
expect 3 '*unsolved: 4*' '*answers has no NAME.flips for any stack of suite' 'pancake-reduce score suite answers'
refuses 'the stacks of stacks have no names' 'pancake-reduce score stacks suite'
refuses "the id '../suite/$first' is not the name of a file within answers" \
    "sed '2s|^|../suite/|' table | pancake-reduce score --format csv - answers"

# The manifest's optimum is the lower bound. Without one, the flips of `random` are no key.
pancake-reduce generate tseitin --variables 6 --seed 1 --output-dir tseitin
prints '*optimal: 0?flips: 897?lower_bound: 896' 'pancake-reduce score tseitin/*.stack tseitin/*.flips'
prints '*optimal: 1?flips: 897?lower_bound: 897' 'pancake-reduce score tseitin tseitin'
prints '*?tseitin-v6-c16-s1|*|unsolved|NA|897' 'echo unknown | exits 3 score --each tseitin | rows'
pancake-reduce generate random --variables 3 --clauses 1 --seed 1 --output-dir random
prints '*optimal: 0?flips: 99?lower_bound: 98' 'pancake-reduce score random random'

# edit SCRIPT: makes `edited`, a copy of the suite whose manifest has been through awk.
edit() {
    rm -rf edited && cp -R suite edited
    awk -F '\t' -v OFS='\t' "$1" suite/manifest.tsv >edited/manifest.tsv
}
edit 'NR == 3 { $8++ } 1'
beaten="edited/manifest.tsv is wrong: it gives stack 2 (id '$second') the optimum"
refuses "$beaten" 'pancake-reduce score edited flips'
refuses "$beaten" 'pancake-reduce score edited answers --against flips'

# is_refused MESSAGE: by all three commands.
is_refused() {
    for command in 'breakpoints edited' 'solve edited' 'solve --jobs 2 edited' 'score edited suite'; do
        expect 2 '*' "*$1*" "pancake-reduce $command"
    done
}
edit 1 && rm edited/manifest.tsv
is_refused 'the folder edited has no manifest.tsv'
edit 1 && mv edited/manifest.tsv edited/manifest.tsv.unfinished
is_refused 'the suite edited is unfinished'
edit 1 && rm edited/$last.stack
is_refused "edited/$last.stack: error: cannot open *No such file"
expect 2 '' '*kept 3 answers in out.partial' 'pancake-reduce solve edited -o out'
edit 1 && echo 1 1 >edited/$last.stack
is_refused "edited/$last.stack:1:3: error: not a permutation"
edit 1 && cat suite/$last.stack >>edited/$last.stack
is_refused "edited/$last.stack: error: this file holds more than the one stack"
edit 'NR == 5 { $6 = 10 } 1'
is_refused "edited/$last.stack: error: this stack has 9 pancakes *line 5 of the manifest says 10 and"
edit 'NR == 5 { $7 = 1 } 1'
is_refused "edited/$last.stack: error: this stack has 9 pancakes *line 5 of the manifest says 9 and 1"
for folder in ../suite/ "$PWD/suite/"; do
    edit "NR == 2 { \$1 = \"$folder\" \$1 } 1"
    is_refused "edited/manifest.tsv:2:1: error: * is not the name of a file within the suite's folder"
done

# misread SCRIPT MESSAGE: a manifest that cannot be read.
misread() {
    edit "$1"
    refuses "edited/manifest.tsv*$2" 'pancake-reduce score edited suite'
}
misread 'NR == 1' 'the manifest has no rows'
misread 'NR > 1' 'no header names the columns'
misread 0 'no header names the columns'
misread 'NR == 1 { $9 = "optimal" } 1' "a second column 'optimal'"
misread 'NR == 3 { $0 = $1 } 1' ':3:1: error: this row has 1 cell, but the header has 9'
misread 'NR == 2 { $1 = "" } 1' "'' is not the name of a file"
misread 'NR == 2 { $8 = 0 } 1' 'the optimum is less than the number of breakpoints'
for number in '' -14 14.5 1e2 1,400 99999999999999999999; do
    misread "NR == 2 { \$8 = \"$number\" } 1" "the column 'optimal' needs a whole number, not '$number'"
done
edit 1 && sed 1d suite/manifest.tsv | tr s '\0' >>edited/manifest.tsv
refuses 'manifest.tsv:6:1: error: this cell holds a NUL byte' 'pancake-reduce score edited suite'

# As spreadsheets save it.
for script in '{ OFS = ","; $1 = $1; print $0 "\r" }' \
    '{ OFS = "\";\""; $1 = $1; print "\"" $0 "\"" }' \
    'NR == 1 { printf "\357\273\277" } 1; END { print "\t\t\t\n" }' \
    'NR == 1 { print "My \"suite, of four\n"; $0 = toupper($0) } 1' \
    'NR > 1 { $6 = $6 ".0"; $8 = $8 ".00" } { print NR, $8, " " $7 " ", $6, $1 }'; do
    edit "$script"
    prints '' 'pancake-reduce score edited flips | cmp - totals'
done
edit 'NR % 2 == 1'
prints "id $second $last" 'pancake-reduce score --each edited suite | cut -f 1 | xargs'

# One stack is held at a time. These would take 32 MB together.
if can_cap_memory 16384; then
    pancake-reduce generate shuffled --pancakes 100000 --seed 1 --output-dir tall
    yes "$(sed 1d tall/manifest.tsv)" | head -n 79 >copies && cat copies >>tall/manifest.tsv
    expect 3 'stacks: 80?*' '' 'ulimit -v 16384; pancake-reduce score -q tall tall'
fi

# The example scores what a solver prints, and stops where one fails.
study() { sh "$root/examples/study.sh" "$@" >printed && rows <printed; }
cat >logging <<'END'
echo Trying to solve at depth 1 && printf 'SOLUTION 2 2 ' && pancake-reduce solve
END
prints 'pancakes|sorted|wrong|unsolved|excess?12|5|0|0|0?16|5|0|0|0?20|5|0|0|0' study
prints '*?12|5|0|0|10?16|5|0|0|10?20|5|0|0|10' 'study sh logging'
prints '*?20|5|0|0|0' 'study sh -c "pancake-reduce solve | xargs printf \"%s\\r\\n\""'
prints '*?20|0|0|5|0' 'study sh -c "echo unknown; exit 3"'
expect 0 '*?20|0|0|5|0' '*no NAME.flips*' 'study sh -c "echo 2; exit 124"'
expect 0 '*?20|0|5|0|0' '*first wrong*' 'study echo 2'
refuses 'broken?study.sh: * failed with exit code 10' 'study sh -c "echo broken >&2; exit 10"'
refuses 'error: ' 'study echo 2 x'

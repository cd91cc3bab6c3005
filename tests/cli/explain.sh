#!/bin/sh
# gadget and explain.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

prints 'dock *lock *hook *fork *literals *variable *clause *' 'pancake-reduce gadget'
prints '*Property 7a*Property 7b*Property 7c*' 'pancake-reduce gadget fork'
prints '*E       = 8 6 2*' 'pancake-reduce gadget fork --compact'
refuses 'no such gadget' 'pancake-reduce gadget spoon'

prints 'sat.cnf: *Sorted in 298 flips*' 'pancake-reduce explain sat.cnf'
prints '<stdin>: *deadlock*wasted*Sorted in 183 flips*' 'pancake-reduce explain <unsat.cnf'
prints '*The stack: 410 pancakes with 298 breakpoints*' 'pancake-reduce explain --compact sat.cnf'
prints 298 'pancake-reduce explain --trace sat.cnf | grep -c "lands on"'
expect 1 '*Ada is set false*Clause 1, *, is false.*is closed.*no sorting in 298 flips*' \
    '*falsifies clause 1*' 'echo 0 | pancake-reduce explain sat.cnf -'
expect 1 '' '*falsifies clause 1*' 'echo 0 | pancake-reduce explain --html sat.cnf -'
prints '*clause 2   ~Ada | ~Bo | ~Bo*' 'pancake-reduce explain --ascii sat.cnf'
prints '*+- 2 1 ?X*' 'pancake-reduce gadget --ascii lock'
refuses '--html and --ascii exclude' 'pancake-reduce explain --html --ascii sat.cnf'
prints '*in the compact layout*' 'pancake-reduce gadget variable --compact'
prints "*from the paper's definition*" 'pancake-reduce gadget variable'
prints '*This is the compact layout*' 'pancake-reduce explain --compact sat.cnf'
prints "*This is the paper's layout*" 'pancake-reduce explain sat.cnf'
prints '<!doctype html>*</html>' 'pancake-reduce explain --html sat.cnf -o demo.html && cat demo.html'
mkdir private && cp sat.cnf private
prints '"title":"sat.cnf"' "pancake-reduce explain --html private/sat.cnf | grep -o '.title.:[^,]*'"
refuses 'at most 60000' 'pancake-reduce generate random --variables 400 | pancake-reduce explain --html'
expect 3 '' '*cadical FORMULA | pancake-reduce explain FORMULA -' \
    'pancake-reduce generate tseitin --variables 300 --seed 1 | pancake-reduce explain'
cp sat.cnf "$(printf 'a\033[2J.cnf')"
prints 'a\\x1b\[2J.cnf: 3 variables*' 'pancake-reduce explain a*.cnf'

prints '*Ada is set true and opens the locks for Ada in clauses 1, 3 and 5.*' \
    'pancake-reduce explain sat.cnf'
for name in demo.html demo.HTM; do
    expect 0 'sat.cnf: 3 variables*' "*wrote text to $name; for the web page, add --html" \
        "pancake-reduce explain sat.cnf -o $name && cat $name"
done
prints '' 'pancake-reduce explain sat.cnf -o demo.html.txt'

# An answer's word is not stated as fact.
pancake-reduce -q generate tseitin --variables 300 --seed 1 -o hard.cnf
echo 's UNSATISFIABLE' >no
prints '*, said to be unsatisfiable*If that is right,*fewest*possible*if the answer is right.' \
    'pancake-reduce explain -q hard.cnf no'

# The story ties the false clause to the number in the message, and no new variable looks like an old one.
echo '(a|b|c|d|x9) & (x) & (~y|z)' >split.txt
expect 1 '*from #9 on are new*Clause 4, *is false*from clause 2 as given.??No efficient*' '*clause 2:*' \
    'echo 1 -6 | pancake-reduce explain split.txt -'
expect 1 '*Clause 3, *is false*from clause 1 as given. Other values*' '*clause 1:*' \
    'echo 6 | pancake-reduce explain split.txt -'
long=a_name_that_is_cut_in_a_sentence_of_the_story
prints "*${long}_1 is 1,*${long}_2 is 2.*" "echo '${long}_1 | ${long}_2' | pancake-reduce explain"

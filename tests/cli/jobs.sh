#!/bin/sh
# solve --jobs gives what one job gives. CI also runs this under ThreadSanitizer.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

pancake-reduce generate shuffled --pancakes 7 --seed 1 --count 20000 -q >many.stacks
pancake-reduce generate shuffled --pancakes 35 --seed 1 --count 40 -q >uneven.stacks
printf '5 2 3 1 4\n5 2 3 4 1\n1 2\n2 1\n' >four.stacks
echo '1 0 -1 0 40 0' | pancake-reduce -q >endless.stack

# Both streams and the exit code, without the seconds of --stats.
transcript() {
    { command pancake-reduce solve "$@" 2>&1; echo "exit $?"; } | sed 's/, [0-9.]* seconds//'
}

# as_with_one ARGUMENT...: prints the transcript if more jobs give the same.
as_with_one() {
    transcript "$@" >one
    for count in 2 7; do
        transcript --jobs $count "$@" | diff one - >&2 || return
    done
    cat one
}

prints '5 4 2 3?*??2?exit 0' 'as_with_one four.stacks'
head -n 5000 many.stacks >queue.stacks # more than may wait to be started
prints 5001 'as_with_one queue.stacks | grep -c ""'
prints '*stack 40: * nodes?exit 0' 'as_with_one --stats uneven.stacks'
prints '*none*exit 1' 'as_with_one --efficient uneven.stacks'
cat endless.stack four.stacks endless.stack uneven.stacks >limited.stacks
prints 'unknown?*stack 1: the limit*5 4 2 3?none*unknown?*stack 6: the limit*exit 3' \
    'as_with_one --efficient --node-limit 100000 limited.stacks'
prints '[0-9]*stack 1: the limit*exit 3' 'as_with_one --anytime --node-limit 5000 limited.stacks'
pancake-reduce generate shuffled --pancakes 20 --seed 1 --count 200 --format csv >table.csv
prints 'id,permutation,solution?0,*?199,*exit 0' 'as_with_one --format csv table.csv'
prints 2 'echo 2 1 | pancake-reduce solve -j 20'

# What the reader has to say comes in its turn, and nothing after a bad stack is solved.
{ echo my stacks && cat uneven.stacks && echo 1 1 && cat endless.stack; } >bad.stacks
prints 'bad.stacks:1:1: note: *[0-9]?bad.stacks:42:3: error: *exit 2' 'as_with_one bad.stacks'
printf '5 2 0 3 1 4\n5 2 0 3 4 1\n' >doubtful.stacks
prints '[1-6]*doubtful.stacks:*warning: *--format sized*exit 0' 'as_with_one doubtful.stacks'
prints '*error: *exit 2' 'as_with_one /dev/null'

# Each stack has the whole time limit, from when a worker takes it.
cat endless.stack endless.stack four.stacks >late.stacks
expect 3 'unknown?unknown?5 4 2 3?*' '*stack 1: the limit*stack 2: the limit*flips' \
    'pancake-reduce solve --jobs 2 --time-limit 0.2 late.stacks'

# A failed write or a closed pipe ends searches that would never finish.
cat four.stacks endless.stack endless.stack many.stacks >stuck.stacks
refuses 'cannot write standard output' 'pancake-reduce solve --jobs 2 stuck.stacks >&-'
cat many.stacks endless.stack >long.stacks
prints '[2-7]*' 'exits 141 solve --jobs 2 long.stacks | head -n 1'

# Here input goes on only once an answer has come out. The comments fill the reader's buffer.
mkfifo answers
padded() { cat four.stacks && yes '# padding' | head -n 100000; }
prints '5 4 2 3' '{ padded && head -n 4 >first; } <answers | pancake-reduce solve --jobs 2 >answers &&
    head -n 1 first'

for count in 0 1025 -1 two ''; do
    refuses 'needs a whole number from 1 to 1024' "pancake-reduce solve --jobs '$count' four.stacks"
done

cap='ulimit -v 65536'
if can_cap_memory 65536; then
    refuses 'cannot start 1024 jobs' "$cap; pancake-reduce solve --jobs 1024 four.stacks"
fi

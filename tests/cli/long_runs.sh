#!/bin/sh
# solve keeps what it has finished, however the run ends.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

printf '5 2 3 1 4\n5 2 3 4 1\n1 2\n2 1\n' >four.stacks
pancake-reduce solve four.stacks >four.flips
echo '1 0 -1 0 40 0' | pancake-reduce -q >endless.stack
cat four.stacks endless.stack endless.stack four.stacks >stuck.stacks
start_afresh() { rm -rf out && mkdir out && echo old >out/old; }

# signalled SIGNALS ARGUMENT...: sends them once the report shows four answers, and lists the folder
# out. A shell starts background jobs with SIGINT ignored, so it is the sender that goes there.
signalled() {
    start_afresh && rm -f rows
    signals=$1
    shift
    {
        until grep -qs '^4' rows; do sleep 0.02; done
        for signal in $signals; do kill -"$signal" "$(cat pid)" 2>/dev/null; done
    } &
    sh -c 'echo $$ >pid; exec pancake-reduce solve --report rows "$@"' - "$@"
    status=$?
    ls -A out && cat out/old
    return $status
}

# A shell that was started with SIGINT ignored cannot catch it.
interrupt=INT
[ "$({ sh -c 'kill -INT $$'; echo $?; } 2>/dev/null)" = 130 ] || interrupt=TERM
kept='pancake-reduce: the run is unfinished; kept'
for jobs in 1 3; do
    for signal in 130:$interrupt 143:TERM; do
        [ "$signal" != 130:TERM ] || continue
        expect "${signal%:*}" 'old?old.partial?old' "$kept 4 answers in out/old.partial*" \
            "signalled ${signal#*:} -q --jobs $jobs stuck.stacks -o out/old"
        prints 'stack?1?2?3?4' 'cmp four.flips out/old.partial && cut -f 1 rows'
    done

    # With --anytime the next stack gets its best sorting, also if the signal comes twice.
    expect 143 'old?old.partial?old' "*stack 5: interrupted: *flips?$kept 5 answers*" \
        "signalled 'TERM TERM' --anytime --jobs $jobs stuck.stacks -o out/old"
    prints '*sorted: 5*' 'head -n 5 stuck.stacks | pancake-reduce score - out/old.partial'
    prints "$(sed -n 5p out/old.partial | count_words)" 'sed -n 6p rows | cut -f 5'
done
expect 143 '' '*stack 5: interrupted*' 'signalled TERM --anytime stuck.stacks >printed'
prints '*sorted: 5*' 'head -n 5 printed >flips && head -n 5 stuck.stacks | pancake-reduce score - flips'

# A crash cannot wait, but leaves the answers where they are.
# shellcheck disable=SC3045 # every shell in use has it
ulimit -c 0
expect 134 '*.pancake-reduce-*' '*' 'signalled ABRT stuck.stacks -o out/old'
prints '' 'cmp four.flips out/.pancake-reduce-*'

# The signal finds the program waiting for input. The comments fill the reader's buffer.
mkfifo stall
yes '# padding' | head -n 100000 | cat four.stacks - >padded.stacks
while_waiting() {
    start_afresh
    { cat padded.stacks && kill -TERM "$(cat pid)" && read -r _ <ended; } >stall &
    sh -c 'echo $$ >pid; exec pancake-reduce solve "$@" stall -o out/old' - "$@"
    status=$?
    echo >ended
    return $status
}
mkfifo ended
for jobs in 1 2; do
    expect 143 '' "$kept 4 answers in out/old.partial*" "while_waiting --jobs $jobs"
done

# It ends even if nobody reads its output. Alarms count the seconds, so sending them saves the wait.
pancake-reduce generate shuffled --pancakes 7 --seed 1 --count 20000 -q >many.stacks
unread() {
    {
        read -r _ && kill -TERM "$(cat pid)"
        while kill -ALRM "$(cat pid)" 2>/dev/null; do sleep 0.02; done
    } <stall &
    sh -c 'echo $$ >pid; exec pancake-reduce solve --anytime --node-limit 1 tall.stack' >stall
}
pancake-reduce generate shuffled --pancakes 50000 --seed 1 | cat four.stacks - >tall.stack
expect '14[23]' '' '*' unread

# A bad row. What an earlier run kept stays too.
start_afresh
{ cat four.stacks && echo 1 1; } >bad.stacks
for name in old.partial old.partial-2 old.partial-3; do
    expect 2 '' "bad.stacks:5:3: error: *$kept 4 answers in out/$name" \
        'pancake-reduce solve --jobs 2 bad.stacks -o out/old'
    prints '' "cmp four.flips out/$name"
    echo "$name" >"out/$name"
done
prints 'old?old.partial?old.partial-2?old.partial-3' 'cat out/*'
refuses 'error: ' 'start_afresh; echo 1 1 | pancake-reduce solve -o out/old'
prints old 'ls -A out'

# A file that can take no more ends with a whole answer, and the message counts those that it has.
pancake-reduce solve many.stacks >many.flips
expect 2 '' '' 'ulimit -f 100; pancake-reduce solve many.stacks -o out/old 2>told'
count=$(grep -c '' out/old.partial)
prints "*error: cannot write out/old: *$kept $count answers in out/old.partial" 'cat told'
prints '' "head -n $count many.flips | cmp - out/old.partial"

# A closed pipe on standard error is an interruption like any other.
prints '*stack 1: *' 'start_afresh; exits 141 solve --stats many.stacks -o out/old 2>&1 | head -n 1'
prints '' 'head -n "$(grep -c "" out/old.partial)" many.flips | cmp - out/old.partial'

# A signal may cut the last stack short, and leave a permutation such as the 2 1 of 2 1 4 3. So no
# stack that is read after it gets an answer. Here the signal is SIGPIPE, which always comes at the
# same moment: with the statistics of the first stack.
without_listener() {
    true <stall &
    exec 2>stall
    wait $!
    exits 141 solve --stats "$@"
}
prints '' 'start_afresh; printf "3 1 2\n2 1" | without_listener -o out/old'
prints '3 2' 'cat out/old.partial'

cap='ulimit -v 18000'
if can_cap_memory 18000; then
    pancake-reduce generate shuffled --pancakes 300000 --seed 1 >huge.stack
    expect 3 '' '*stack 1: out of memory: a shortest sorting has * flips' \
        "$cap; pancake-reduce solve --anytime --time-limit 60 huge.stack >huge.flips"
    prints '*sorted: 1*' 'pancake-reduce score huge.stack huge.flips'
fi

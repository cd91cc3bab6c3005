#!/bin/sh
# Usage: windows.sh PROGRAM WINDOWS_PROGRAM
# Runs the MinGW build under Wine: against the native PROGRAM, and on what only Windows has.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
exe=$(absolute "$2")

# A prefix of its own. Without mscoree and mshtml, Wine does not offer to fetch Mono and Gecko.
export WINEPREFIX="$scratch/wine" WINEDEBUG=-all LC_ALL=C.UTF-8 exe
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
unset DISPLAY WAYLAND_DISPLAY NO_COLOR
mkdir "$WINEPREFIX"
wineserver --persistent=60 >wine.log 2>&1 9>&-
clean_up() { wineserver --kill && wineserver --wait; }
wine wineboot --init >>wine.log 2>&1 9>&- || exit
drive_c=$WINEPREFIX/drive_c
export drive_c

windows() {
    wine "$exe" "$@"
    note_status $?
}

# The main job, byte for byte.
pancake-reduce sat.cnf >sat.stack
pancake-reduce certify sat.cnf >sat.flips
echo p cnf 200000 0 >wide.cnf
for command in sat.cnf wide.cnf 'info --each sat.cnf wide.cnf' 'info --json sat.cnf' \
    'certify sat.cnf' 'decode sat.cnf sat.flips' \
    'breakpoints sat.stack' 'verify sat.stack sat.flips' 'solve sat.stack' 'gadget clause' \
    'generate planted --seed 18446744073709551615' 'explain sat.cnf' 'explain --html sat.cnf' --help; do
    prints '' "pancake-reduce $command >native; windows $command | cmp - native"
done
pancake-reduce generate shuffled --pancakes 12 --seed 1 --count 300 >many.stacks
prints '' 'pancake-reduce solve many.stacks >native; windows solve --jobs 64 many.stacks | cmp - native'
prints '*optimal: yes' 'windows certify <sat.cnf | windows verify sat.stack'
prints '' 'iconv -t UTF-16 sat.cnf | windows | cmp - sat.stack'
prints '' '{ printf "c \032\r\n"; cat sat.cnf; } | windows | cmp - sat.stack'
expect 1 none '' 'echo 1 3 2 | windows solve --efficient'
expect 3 unknown '*' 'echo 1 0 -1 0 40 0 | pancake-reduce -q | windows solve --time-limit 0.1'
refuses 'cannot open gone.cnf: No such file' 'windows gone.cnf'
refuses 'cannot open .: Is a directory' 'windows .'
refuses 'gzip' 'gzip <sat.cnf >sat.gz; windows sat.gz'
refuses 'no stack' 'windows breakpoints </dev/null'

# suite_in NAME FOLDER: Windows calls it NAME, and this shell FOLDER.
recipe='generate planted --variables 4 --seed 1 --count 2'
# shellcheck disable=SC2086 # the recipe is several words
pancake-reduce $recipe --output-dir expected
suite_in() { prints '' "windows $recipe --output-dir '$1' && diff -r expected \"$2\""; }
suite_in 'a\b\c' a/b/c
# shellcheck disable=SC1003 # the backslash is part of the name
suite_in 'back\slash\' back/slash
suite_in 'forward/slash/' forward/slash
suite_in 'mixed/up\\twice' mixed/up/twice
suite_in 'C:/suite' '$drive_c/suite'
suite_in 'C:\deep\suite' '$drive_c/deep/suite'
suite_in 'Übung\煎饼' 'Übung/煎饼'
refuses 'an earlier suite' "windows $recipe --output-dir 'Übung\\煎饼'"
refuses 'cannot make the folder sat.cnf*: Not a directory' "windows $recipe --output-dir 'sat.cnf\\x'"
refuses 'cannot make the folder Q:' "windows $recipe --output-dir 'Q:\\x'"
mkdir 失败 && echo mine >失败/planted-v4-c17-s2.flips
refuses 'cannot create 失败' "windows $recipe --output-dir 失败"
prints planted-v4-c17-s2.flips 'ls -A 失败'

# A suite as a set. Any of Windows' separators could lead a name out of its folder.
pancake-reduce score --each expected expected >native
for folder in 'Übung\煎饼' 'a\b/c/' 'C:\deep\suite' C:suite; do
    prints '' "windows score --each '$folder' '$folder' | cmp - native"
done
prints '*optimal: 2*' 'windows solve expected | windows score expected --against expected'
prints '914?914' 'windows breakpoints expected'
rm a/b/c/*-s2.flips
expect 3 '*sorted: 1?wrong: 0?unsolved: 1*' '' "windows score expected 'a\\b\\c'"
refuses 'the folder 失败 has no manifest.tsv' 'windows solve 失败'
refuses '--report needs a file' "windows solve expected --report 'EXPECTED\\planted-v4-c17-s2.STACK'"
for outside in '..\\c' ../c C:; do
    sed "2s|^|$outside|" expected/manifest.tsv >a/b/c/manifest.tsv
    refuses 'is not the name of a file within' 'windows breakpoints a/b/c'
done

# Files and devices.
mkdir out
for device in NUL nul '\\.\NUL'; do
    prints '' "cd out && windows ../sat.cnf -o '$device' && ls -A"
done
prints '' 'windows sat.cnf -o /dev/stdout | cmp - sat.stack'
prints '' 'windows sat.cnf -o C:relative && cmp sat.stack "$drive_c/relative"'
prints '' 'cp sat.cnf self && windows self -o self && cmp self sat.stack'
refuses 'cannot write out: Is a directory' 'windows sat.cnf -o out'
refuses 'cannot write gone?x: No such file' "windows sat.cnf -o 'gone\\x'"
refuses 'cannot write standard output: No space' 'windows sat.cnf >/dev/full'
echo old >locked && chmod 444 locked
refuses 'cannot write locked: Permission denied' 'windows sat.cnf -o locked'
cp sat.cnf 'crêpe 煎饼 🥞.cnf'
prints '' 'windows "crêpe 煎饼 🥞.cnf" -o "блин 🥞" && cmp sat.stack "блин 🥞"'
refuses 'cannot open 无.cnf' 'windows 无.cnf'
echo old >out/old
expect 1 none '*left as it was*' "echo 1 3 2 | windows solve --efficient -o 'out\\old'"
refuses 'error' "echo p cnf 1 2 | windows -o 'out\\old'"
prints 'old?old' 'ls -A out; cat out/old'

prints '12 43?141' '{ windows wide.cnf; echo $? >status; } | head -c 5; echo; cat status'

# meanwhile COMMAND: runs it once the temporary file lies beside out\old, and then sends the formula. A shell
# starts background jobs with SIGINT ignored, so it is the sender that goes there.
mkfifo formula
meanwhile() {
    {
        for _ in $(seq 100); do
            ls out/.pancake-reduce-* >/dev/null 2>&1 && eval "$1" && exec cat sat.cnf >&3
            sleep 0.1
        done
    } 3>formula &
    sh -c 'echo $$ >pid; exec wine "$exe" -o "out\\old" <formula'
}

# Wine turns SIGINT into Ctrl-C, and passes on the low byte of STATUS_CONTROL_C_EXIT, 0xc000013a.
interrupt() {
    kill -s INT "$(cat pid)"
    timeout 10 tail --pid="$(cat pid)" -s 0.1 -f /dev/null
    exit
}
expect 58 '' '' 'meanwhile interrupt'
prints 'old?old' 'ls -A out; cat out/old'
prints old 'meanwhile true && cmp sat.stack out/old && ls -A out'
refuses 'the result is kept in out?.pancake-reduce-' 'meanwhile "rm out/old && mkdir out/old"'
prints '' 'cmp sat.stack out/.pancake-reduce-*'

# Ctrl-C keeps the answers of solve. The sender waits until the temporary file has the first.
{ echo 2 1 && echo 1 0 -1 0 40 0 | pancake-reduce -q; } >stuck.stacks
interrupt_solve() {
    rm -rf out && mkdir out
    { until grep -qsx 2 out/.p*; do sleep 0.1; done && kill -s INT "$(cat pid)"; } &
    sh -c 'echo $$ >pid; exec wine "$exe" solve "$@" stuck.stacks -o "out\\new"' - "$@"
}
expect 58 '' '*kept 1 answer in out?new.partial' 'interrupt_solve --jobs 2'
prints 'new.partial?2' 'ls -A out; cat out/new.partial'
expect 58 '' '*stack 2: interrupted*kept 2 answers*' 'interrupt_solve --anytime --report rows'
prints '*sorted: 2*' 'pancake-reduce score stuck.stacks out/new.partial'
prints 'stack?1?2' 'cut -f 1 rows'
for clash in 'sat.stack --report .\\sat.stack' 'sat.stack -o fresh --report FRESH'; do
    refuses '--report needs a file' "windows solve $clash"
done

# ReplaceFileW fails in each of the ways that its manual lists. The old file survives them all.
succeeds 'x86_64-w64-mingw32-gcc -std=c11 -Wall -Wextra -Werror -I"$root/src" -o replace.exe \
    "$root/tests/integration/windows_replace.c" "$(dirname "$exe")"/src/cli/platform/*.o -pthread -static'
replace_with_error() {
    rm -rf out && mkdir out && echo old >out/file && echo new >out/temporary
    wine replace.exe "$1" out/temporary out/file
    echo "$?" out/* "$(cat out/file)"
}
for error in 1175 1176 1177; do
    prints '1 out/file out/temporary old' "replace_with_error $error"
done

# A console. Wine redraws it with escapes of its own, which stand in for blanks too.
on_console() { TERM=xterm SHELL=/bin/sh script -qec "wine \"\$exe\" $1" /dev/null; }
expect 2 '*Usage:*' '' 'on_console info'
expect 2 '*crêpe.cnf*' '' 'on_console crêpe.cnf'
prints '*crêpe*Sorted*' 'cp sat.cnf crêpe.cnf; on_console "explain crêpe.cnf"'
prints '*crêpe*Sorted*' 'on_console "explain crêpe.cnf -o CON"'

# A line so long that it goes out in several pieces, none of which may end within a character.
long=$(printf '煎%.0s' $(seq 1500))
replacement_character=$(printf '\357\277\275')
export replacement_character
for name in "$long" "a$long"; do
    export name
    expect 2 '*煎*directory*' '' 'on_console "info \$name" >screen; status=$?
        ! grep -q "$replacement_character" screen && cat screen; exit $status'
done

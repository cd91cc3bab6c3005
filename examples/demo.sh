#!/bin/sh
# From a formula to a verified sorting, on one screen. It needs pancake-reduce on PATH.
set -eu
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

say() { printf '\n%s\n' "$1"; }
run() { printf '$ %s\n' "$1" && eval "$1"; }

say 'A formula:'
run "echo '(a | ~b | c) & (~a | b) & ~c' > formula.txt"

say 'It becomes a stack of pancakes. Here is the top:'
run 'pancake-reduce formula.txt > formula.stack'
run "cut -d ' ' -f 1-16 formula.stack"

say 'The formula is satisfiable, so one flip for each breakpoint sorts the stack:'
run 'pancake-reduce certify formula.txt > formula.flips'
run 'pancake-reduce verify formula.stack formula.flips'

#!/bin/sh
# The harness must be able to fail. This script does not use it for its own verdict.
set -u
exits() {
    sh -c '. "$(dirname "$0")/lib.sh"; eval "$2"' "$0" "$program" "$2" >/dev/null 2>&1
    [ $? -eq "$1" ] || { echo "FAILED: the harness should exit $1 after: $2" && exit 1; }
    passed=$((passed + 1))
}
passed=0
program=$1
exits 0 'prints a "echo a"'
exits 1 'prints a "echo b"; prints a "echo a"'
exits 1 'prints a "echo a; echo b >&2"; true'
exits 1 'succeeds false; true'
exits 1 'true'
exits 1 'expect 0 "" "*" "pancake-reduce gone.cnf | cat"'
exits 1 'expect 0 "" "*" "exits 1 gone.cnf | cat"'
exits 0 'expect 0 "" "*" "exits 2 gone.cnf | cat"'
exits 1 'pancake-reduce gone.cnf; succeeds true'
exits 1 'succeeds true; pancake-reduce gone.cnf | cat'
exits 0 'exits 2 gone.cnf; succeeds true'
exits 1 'succeeds true; echo | succeeds false'
exits 1 'succeeds true; suceeds false; true'
exits 1 'succeeds true; exit 1'
echo "harness: $passed passed, 0 failed"

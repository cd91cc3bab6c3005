#!/bin/sh
# info --each
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

printf 'p cnf 3 1\n1 -2 3 0\n' >one.cnf
printf 'p cnf 4 1\n1 2 3 4 0\n' >wide.cnf
printf 'p cnf 3 2\n1 -2 3 0\n' >short.cnf
rows() { tr '\t' '|'; }
header='file|input_variables|input_clauses|variables|clauses|pancakes|breakpoints'

prints "$header?wide.cnf|4|1|5|2|351|180?one.cnf|3|1|3|1|191|98" \
    'pancake-reduce info --each wide.cnf one.cnf | rows'
prints "$header?<stdin>|3|1|3|1|191|98" 'pancake-reduce info --each <one.cnf | rows'
prints "$(pancake-reduce info --compact one.cnf | cut -d ' ' -f 2 | xargs)" \
    'pancake-reduce info --each --compact one.cnf | sed 1d | cut -f 2- | xargs'

# A bad file gets a message in place of its row.
prints "$header?short.cnf:1:1: error: *?one.cnf|3|1|3|1|191|98?*cannot open gone: *?wide.cnf|4|*|180" \
    'exits 2 info --each short.cnf one.cnf gone wide.cnf 2>&1 | rows'
expect 2 '' '*kept 1 answer in table.partial' 'pancake-reduce info --each one.cnf gone -o table'
prints "$header?one.cnf|3|1|3|1|191|98" 'rows <table.partial'

# A name stays one cell, and no spreadsheet runs it.
cp one.cnf "$(printf '=a\tb')"
prints '\\x3da\\x09b|3|1|3|1|191|98' 'pancake-reduce info --each =* | sed 1d | rows'

refuses 'or several with --each' 'pancake-reduce info one.cnf one.cnf'
refuses 'exclude each other' 'pancake-reduce info --each --json one.cnf'

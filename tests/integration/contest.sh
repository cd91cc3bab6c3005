#!/bin/sh
# Usage: contest.sh PROGRAM FOLDER
# Solves and scores the stacks of up to 50 pancakes in contest_stacks.csv, from Kaggle's CayleyPy
# pancake contest, and scores its contest_sample.csv. Release 1.1's solve gave the total of flips.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
folder=$(absolute "$2")
cp "$folder/contest_stacks.csv" all.csv
cp "$folder/contest_sample.csv" sample.csv

awk -F , 'NR == 1 || $2 <= 50' all.csv >stacks.csv
prints '' 'pancake-reduce solve --format csv --jobs 2 stacks.csv -o solved.csv'
prints 'stacks: 2005?sorted: 2005?wrong: 0?unsolved: 0?optimal: *?flips: 55103?lower_bound: *' \
    'pancake-reduce score --format csv stacks.csv solved.csv'

# The sample sorts the first five stacks, each in the fewest flips.
expect 3 'stacks: 2405?sorted: 5?wrong: 0?unsolved: 2400?optimal: *?flips: 16?lower_bound: *' '' \
    'pancake-reduce score --format csv all.csv sample.csv'
head -n 2006 sample.csv >reference.csv
prints '*compared: 5?longer: 0?extra_flips: 0?shorter: 0' \
    'pancake-reduce score --format csv solved.csv --against reference.csv'

# Most submissions hold only id,solution. This one is in reverse order, and leaves stacks out.
sed 's/,.*,/,/' solved.csv | sort -r >short.csv
expect 3 'stacks: 2405?sorted: 2005?wrong: 0?unsolved: 400?optimal: *?flips: 55103?*compared: 5?*' '' \
    'pancake-reduce score --format csv all.csv short.csv --against sample.csv'

# But for the solutions, what solve writes is the sample byte for byte.
without_solutions() { sed 's/",[^"]*$/"/' "$1"; }
without_solutions reference.csv >expected
prints '' 'without_solutions solved.csv | cmp - expected'

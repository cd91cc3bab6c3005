#!/bin/sh
# Usage: total.sh LOG...
# Shows what went wrong in the logs that run.sh left, and then the total.
set -eu
all_passed=0
all_failed=0
for log; do
    tally=$(tail -n 1 "$log")
    passed=${tally% *} failed=${tally#* }
    all_passed=$((all_passed + passed))
    all_failed=$((all_failed + failed))
    [ "$failed" -gt 0 ] || continue
    printf '\nFAILED, from %s:\n' "$log"
    # Of the tests that start, only one that does not pass is named.
    sed '$d' "$log" | LC_ALL=C awk '
        /^\[       OK \]/ { started = ""; next }
        started { print "    " started; started = "" }
        /^\[ RUN      \]/ { started = $0; next }
        NF { print "    " $0 }'
done
printf '\n%d passed, %d failed\n' "$all_passed" "$all_failed"
[ "$all_failed" -eq 0 ] && [ "$all_passed" -gt 0 ]

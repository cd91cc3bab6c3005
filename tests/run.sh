#!/bin/sh
# Usage: run.sh LOG COMMAND...
# Runs a cmocka suite or a test script into LOG, and prints one line. It ends LOG with the numbers
# that passed and failed, for total.sh, and itself succeeds either way so that the others run too.
set -u
log=$1
shift
mkdir -p "$(dirname "$log")" || exit
CMOCKA_MESSAGE_OUTPUT=stdout "$@" >"$log" 2>&1 </dev/null
status=$?

# A script gives its own tally. In a suite, a test that starts and neither passes nor skips has failed.
tally=$(LC_ALL=C awk '
    /^\[ RUN      \] / { failed++ }
    /\[       OK \] / { failed--; passed++ }
    /\[  SKIPPED \] [0-9]+ test/ { failed -= $4; skipped += $4 }
    /^[a-z_0-9-]+: [0-9]+ passed, [0-9]+ failed$/ { passed = $2; failed = $4 }
    END { print passed + 0, failed + 0, skipped + 0 }' "$log")
read -r passed failed skipped <<END
$tally
END

# A crash outside any test is a failure too, and so is a run without tests.
if [ "$failed" -eq 0 ] && { [ "$status" -ne 0 ] || [ $((passed + skipped)) -eq 0 ]; }; then
    printf '\nFAILED: it exited with %d after %d tests\n' "$status" "$passed" >>"$log"
    failed=1
fi
printf '\n%d %d\n' "$passed" "$failed" >>"$log"

verdict=ok remark=
[ "$failed" -eq 0 ] || verdict=FAILED remark=", $failed failed"
[ "$skipped" -eq 0 ] || remark="$remark, $skipped skipped"
name=${log%.log}
printf '  %-8s %s (%d passed%s)\n' "$verdict" "${name##*/tests/}" "$passed" "$remark"

#!/bin/sh
# Usage: all_called.sh OBJECT...
# Fails unless each public function is called from one of the tests' object files.
set -eu
# shellcheck disable=SC2086 # CC may be several words
public=$(sh tests/public_functions.sh ${CC:-cc})
# macOS puts an underscore before each name.
called=$("${NM:-nm}" -u "$@" | grep -oE 'pancake_[a-z0-9_]+$')

passed=0
failed=0
for function in $public; do
    if echo "$called" | grep -qx "$function"; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAILED: no test calls $function"
    fi
done
echo "all_called: $passed passed, $failed failed"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]

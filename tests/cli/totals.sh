#!/bin/sh
# `make test` must count every failure, however a suite or a script ends.
# shellcheck source=tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# counted COMMAND...: the total, had these been the tests.
counted() {
    rm -rf logs
    for command; do
        number=$((${number:-0} + 1))
        sh "$root/tests/run.sh" "logs/$number" sh -c "$command" >/dev/null 2>&1 || return 2
    done
    sh "$root/tests/total.sh" logs/*
}

export starts='echo "[ RUN      ] second"'
export passes='echo "[ RUN      ] first"; echo "[       OK ] first"'
export skips='echo "[  SKIPPED ] second"; echo "[  SKIPPED ] 1 test(s), listed below:"'
export fails='echo "[  ERROR   ] --- 1 != 2"; echo "[  FAILED  ] second"; echo "[  FAILED  ] second"; exit 1'

prints '?5 passed, 0 failed' 'counted "$passes; $passes" "echo script: 3 passed, 0 failed"'
prints '?1 passed, 0 failed' 'counted "$passes; $starts; $skips"'
expect 1 '?FAILED, from logs/1:*second*1 != 2*?2 passed, 1 failed' '' \
    'counted "$passes; $starts; $fails" "$passes"'
expect 1 '*?3 passed, 2 failed' '' 'counted "echo script: 3 passed, 2 failed; exit 1"'

# Ends that cmocka or the script does not report.
expect 1 '*second*?1 passed, 1 failed' '' 'counted "$passes; $starts; kill -KILL \$\$"'
expect 1 '*second*?1 passed, 1 failed' '' 'counted "$passes; $starts; exit 0"'
expect 1 '*exited with 99*?1 passed, 1 failed' '' 'counted "$passes; exit 99"'
expect 1 '*?3 passed, 1 failed' '' 'counted "echo script: 3 passed, 0 failed; exit 1"'
expect 1 '*?1 passed, 1 failed' '' 'counted "$passes" true'
expect 1 '*?0 passed, 1 failed' '' 'counted ./gone'

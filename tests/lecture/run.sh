#!/bin/sh
# Usage: run.sh PROGRAM
# Tests the page: its logic in Node, every chapter in Chromium, and the lecture once in Firefox.
# Needs `npm ci` in this folder first.
set -eu
PROGRAM=$1
export PROGRAM
exec node --test --test-concurrency=2 --test-reporter=spec "$(dirname "$0")"/*.test.js

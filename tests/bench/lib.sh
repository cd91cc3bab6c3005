# shellcheck shell=sh
# Sourced by the benchmarks, whose first argument is the build folder. It puts the program and the
# helpers on PATH and moves to a scratch folder.
set -eu
build=$(cd "$1" && pwd)
PATH=$build:$build/tests/bench:$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
cd "$scratch"

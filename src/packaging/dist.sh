#!/bin/sh
# Usage: dist.sh NAME
# Packs the project's files, and no others, into NAME.tar.gz. In a clone, git says which they are.
# The archive carries that list as .release-files, so that an unpacked release can be packed again.
set -eu
name=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/$name"
list=$scratch/$name/.release-files

if [ -f .release-files ]; then
    cp .release-files "$list"
elif ! git ls-files --error-unmatch Makefile README.md LICENSE src include tests examples docs >"$list"; then
    echo "make dist needs a git clone or an unpacked release, to tell which files are the project's" >&2
    exit 1
fi

# Not a pipeline, which would hide a file that is missing.
tar -cf "$scratch/files.tar" -T "$list"
tar -xf "$scratch/files.tar" -C "$scratch/$name"
tar -czf "$scratch/release.tar.gz" -C "$scratch" "$name"
mv "$scratch/release.tar.gz" "$name.tar.gz"

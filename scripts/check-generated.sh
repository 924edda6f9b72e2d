#!/bin/sh
# Fails if generating the code and the SPIR-V again would change a file. It works on a copy of the tree.
set -eu
cd "$(dirname "$0")/.."
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT

tar -c --exclude=./.git --exclude=./build . | tar -x -C "$copy"
make -s -C "$copy" generate shaders
if ! diff -rq --exclude=.git --exclude=build . "$copy"; then
    echo "These files are stale: run make generate shaders" >&2
    exit 1
fi

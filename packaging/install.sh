#!/bin/sh
# Usage: install.sh BUILD PREFIX
# The driver goes where only the launcher looks, so it never becomes the system's default.
set -eu
build=$1 prefix=$2
source=$(dirname "$0")/..

install -D -m 755 "$build/bin/glvk" "$prefix/bin/glvk"
# "viewer" is too common a name for a shared folder.
install -D -m 755 "$build/bin/viewer" "$prefix/bin/glvk-viewer"
install -D -m 644 -t "$prefix/lib/glvk" "$build"/lib/glvk/*
(cd "$source" && find LICENSE README.md docs -type f) | while read -r file; do
    install -D -m 644 "$source/$file" "$prefix/share/doc/glvk/$file"
done

#!/bin/sh
# Usage: install.sh BUILD PREFIX
# The driver goes where only the launcher looks, so it never becomes the system's default.
set -eu
build=$1 prefix=$2
source=$(dirname "$0")/..

install -D -m 755 "$build/bin/glvk" "$prefix/bin/glvk"
# "viewer" is too common a name for a shared folder.
install -D -m 755 "$build/bin/viewer" "$prefix/bin/glvk-viewer"
(cd "$build" && find lib/glvk -type f) | while read -r file; do
    install -D -m 644 "$build/$file" "$prefix/$file"
done
chmod 755 "$prefix/lib/glvk/glvk-check"
if [ -d "$build/lib/glvk/platform" ]; then
    install -d "$prefix/lib/glvk/platform"
    cp -PT --remove-destination -R "$build/lib/glvk/platform" "$prefix/lib/glvk/platform"
fi
(cd "$source" && find LICENSE README.md docs -type f) | while read -r file; do
    install -D -m 644 "$source/$file" "$prefix/share/doc/glvk/$file"
done

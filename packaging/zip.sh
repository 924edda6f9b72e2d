#!/bin/sh
# Usage: zip.sh BUILD VERSION
# Writes the DLLs and the check of both widths, with their readme, into BUILD/dist.
set -eu
build=$(realpath "$1") name=glvk-$2-windows
source=$(dirname "$0")/..
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

for width in x86 x64; do
    install -D -m 644 -t "$stage/$name/$width" "$build/windows/$width/opengl32.dll" "$build/windows/$width/glvk-core.dll"
    install -m 755 -t "$stage/$name/$width" "$build/windows/$width/glvk-check.exe"
done
sed -e "s/@VERSION@/$2/" -e 's/$/\r/' "$source/packaging/readme-windows.txt" >"$stage/$name/readme.txt"
sed 's/$/\r/' "$source/LICENSE" >"$stage/$name/LICENSE.txt"
cp "$source/docs/windows.md" "$source/docs/settings.md" "$source/docs/check.md" "$stage/$name"
mkdir -p "$build/dist"
rm -f "$build/dist/$name.zip"
(cd "$stage" && zip -qr "$build/dist/$name.zip" "$name")
echo "Wrote $1/dist/$name.zip"

#!/bin/sh
# Usage: dist.sh BUILD VERSION
# Writes a relocatable tarball and a Debian package into BUILD/dist.
set -eu
build=$1 version=$2
here=$(dirname "$0")
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
umask 022
mkdir -p "$build/dist"

name=glvk-$version-linux-$(uname -m)
"$here/install.sh" "$build" "$stage/$name"
tar -czf "$build/dist/$name.tar.gz" --owner=0 --group=0 -C "$stage" "$name"
echo "Wrote $build/dist/$name.tar.gz"

if ! command -v dpkg-deb >/dev/null; then
    echo "There is no dpkg-deb, so no Debian package is made." >&2
    exit 0
fi
architecture=$(dpkg --print-architecture)
mkdir -p "$stage/deb/DEBIAN"
mv "$stage/$name" "$stage/deb/usr"
mv "$stage/deb/usr/share/doc/glvk/LICENSE" "$stage/deb/usr/share/doc/glvk/copyright"
sed -e "s/@VERSION@/$version/" -e "s/@ARCHITECTURE@/$architecture/" -e "s/@SIZE@/$(du -sk "$stage/deb/usr" | cut -f1)/" \
    -e "s/@LIBC@/$(getconf GNU_LIBC_VERSION | cut -d' ' -f2)/" "$here/control" >"$stage/deb/DEBIAN/control"
dpkg-deb --root-owner-group -Zgzip --build "$stage/deb" "$build/dist/glvk_${version}_$architecture.deb" >/dev/null
echo "Wrote $build/dist/glvk_${version}_$architecture.deb"

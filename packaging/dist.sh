#!/bin/sh
# Usage: dist.sh BUILD VERSION OUT [arm64]
# Writes a relocatable tarball and a Debian package into OUT. BUILD is for this machine, unless arm64 is named.
set -eu
build=$1 version=$2 out=$3 architecture=${4:-}
here=$(dirname "$0")
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
umask 022
mkdir -p "$out"

machine=${architecture:-$(uname -m | sed s/aarch64/arm64/)}
name=glvk-$version-linux-$machine
"$here/install.sh" "$build" "$stage/$name"
tar -czf "$out/$name.tar.gz" --owner=0 --group=0 -C "$stage" "$name"
echo "Wrote $out/$name.tar.gz"

if ! command -v dpkg-deb >/dev/null; then
    echo "There is no dpkg-deb, so no Debian package is made." >&2
    exit 0
fi
architecture=${architecture:-$(dpkg --print-architecture)}
mkdir -p "$stage/deb/DEBIAN"
mv "$stage/$name" "$stage/deb/usr"
mv "$stage/deb/usr/share/doc/glvk/LICENSE" "$stage/deb/usr/share/doc/glvk/copyright"
sed -e "s/@VERSION@/$version/" -e "s/@ARCHITECTURE@/$architecture/" -e "s/@SIZE@/$(du -sk "$stage/deb/usr" | cut -f1)/" \
    -e "s/@LIBC@/$(getconf GNU_LIBC_VERSION | cut -d' ' -f2)/" "$here/control" >"$stage/deb/DEBIAN/control"
# Only the package for amd64 can have the 32-bit driver.
[ "$architecture" = amd64 ] || sed -i '/^Suggests:.*i386/d' "$stage/deb/DEBIAN/control"
dpkg-deb --root-owner-group -Zgzip --build "$stage/deb" "$out/glvk_${version}_$architecture.deb" >/dev/null
echo "Wrote $out/glvk_${version}_$architecture.deb"

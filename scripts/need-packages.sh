#!/bin/sh
# Installs those of the named Debian packages that are missing, and says which they are.
# A name such as libgl1:i386 also adds its architecture to the machine.
set -eu

if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian. If the next step fails, install the equivalents of: $*" >&2
    exit 0
fi

native=$(dpkg --print-architecture)
installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}:${Architecture}\n' "$@" 2>/dev/null || true)
missing=
for package in "$@"; do
    echo "$installed" | grep -qxF -e "installed $package" -e "installed $package:$native" -e "installed $package:all" ||
        missing="$missing $package"
done
[ -n "$missing" ] || exit 0

echo "Installing missing packages:$missing"
as_root=
if [ "$(id -u)" -ne 0 ]; then
    as_root=sudo
    if ! command -v sudo >/dev/null; then
        echo "There is no sudo. As root, run: apt-get install$missing" >&2
        exit 1
    fi
fi
for package in $missing; do
    architecture=${package#*:}
    if [ "$architecture" != "$package" ] && ! dpkg --print-foreign-architectures | grep -qxF "$architecture"; then
        echo "Adding the architecture $architecture to dpkg. Its libraries may upgrade their $native twins."
        $as_root dpkg --add-architecture "$architecture"
    fi
done
# One unreachable source fails the update, yet the others may have all that is needed.
$as_root apt-get update -qq || true
# shellcheck disable=SC2086 # $missing is a list
$as_root env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=600 \
    install -y -qq --no-install-recommends $missing >/dev/null

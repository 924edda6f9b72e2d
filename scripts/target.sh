#!/bin/sh
# Usage: target.sh linux-386|linux-arm64|windows-386|windows-amd64 COMMAND...
# Runs a command with the variables that make go and make build for another system.
set -eu
case $1 in
linux-386) CC=i686-linux-gnu-gcc ;;
linux-arm64)
    root=$("$(dirname "$0")/arm64-root.sh")
    libraries=$root/usr/lib/aarch64-linux-gnu
    CC="aarch64-linux-gnu-gcc -L$libraries -Wl,-rpath-link,$libraries:$root/lib/aarch64-linux-gnu"
    ;;
windows-386) CC=i686-w64-mingw32-gcc ;;
windows-amd64) CC=x86_64-w64-mingw32-gcc ;;
*)
    echo "target.sh: there is no target $1" >&2
    exit 2
    ;;
esac
export CC CGO_ENABLED=1 GOOS="${1%-*}" GOARCH="${1#*-}"
shift
exec "$@"

#!/bin/sh
# Usage: vertex.sh BUILD
# Prints the cost of glVertex3f through each DLL under Wine, beside that on Linux at the same width.
set -eu
build=$(realpath "$1")
scratch=$(mktemp -d)
export WINEPREFIX="$scratch/wine" WINEDEBUG=-all WINEDLLOVERRIDES='opengl32=n;mscoree,mshtml,winemenubuilder.exe=' XDG_RUNTIME_DIR="$scratch"
trap 'wineserver -k || true; wineserver -w; rm -rf "$scratch"' EXIT
wine64=/usr/lib/wine/wine64

# Takes the bits, the folder of the DLLs, two compilers, and Wine's loader.
row() {
    mkdir "$scratch/$2"
    cp "$build/windows/$2"/*.dll "$scratch/$2"
    $3 -O2 -Wall -Wextra -o "$scratch/$2/vertex" bench/c/vertex.c -l:libGL.so.1 -lX11
    $4 -O2 -Wall -Wextra -o "$scratch/$2/vertex.exe" bench/c/vertex.c -lopengl32 -lgdi32
    { "$build/bin/glvk" run "$scratch/$2/vertex" && $5 "$scratch/$2/vertex.exe"; } | awk -v bits="$1" '
        $2 == "glvk" { ns[++n] = $1 }
        END {
            if (n != 2) { print "a program failed, or did not run on glvk" > "/dev/stderr"; exit 1 }
            printf "| %d | %.2f | %.2f | %.2f |\n", bits, ns[1], ns[2], ns[2] / ns[1]
        }'
}

mkdir "$WINEPREFIX"
wineserver -p
$wine64 wineboot >/dev/null 2>&1
printf '| Bits | Linux, ns | DLL, ns | Ratio |\n| --- | --- | --- | --- |\n'
row 64 x64 cc x86_64-w64-mingw32-gcc $wine64
if /lib/ld-linux.so.2 --version >/dev/null 2>&1; then
    row 32 x86 'i686-linux-gnu-gcc -msse2 -mfpmath=sse' 'i686-w64-mingw32-gcc -msse2 -mfpmath=sse' wine
else
    echo "This machine cannot run 32-bit programs, so they have no row."
fi

#!/bin/sh
# Usage: vertex.sh BUILD
# Prints the cost of glVertex3f through each DLL under Wine, beside that on Linux at the same width.
set -eu
build=$(realpath "$1")
scratch=$(mktemp -d)
export WINEPREFIX="$scratch/wine" WINEDEBUG=-all WINEDLLOVERRIDES='opengl32=n,b;mscoree,mshtml,winemenubuilder.exe=' XDG_RUNTIME_DIR="$scratch"
trap 'wineserver -k || true; wineserver -w; rm -rf "$scratch"' EXIT
wine64=/usr/lib/wine/wine64

# Usage: row NAME DLL_FOLDER LINUX_COMPILER WINDOWS_COMPILER WINE RUNNER
# RUNNER is the command under which both programs run.
row() {
    name=$1
    folder=$scratch/$2
    dlls=$build/windows/$2
    linux_compiler=$3
    windows_compiler=$4
    wine=$5
    runner=$6
    mkdir "$folder"
    cp "$dlls"/*.dll "$folder"
    $linux_compiler -O2 -Wall -Wextra -o "$folder/vertex" bench/c/vertex.c -l:libGL.so.1 -lX11
    $windows_compiler -O2 -Wall -Wextra -o "$folder/vertex.exe" bench/c/vertex.c -lopengl32 -lgdi32
    $runner sh -c '"$0" run "$1" && "$2" "$1.exe" | cat' "$build/bin/glvk" "$folder/vertex" "$wine" | awk -v bits="$name" '
        $2 == "glvk" { ns[++n] = $1 }
        END {
            if (n != 2) { print "a program failed, or did not run on glvk" > "/dev/stderr"; exit 1 }
            printf "| %s | %.2f | %.2f | %.2f |\n", bits, ns[1], ns[2], ns[2] / ns[1]
        }'
}

mkdir "$WINEPREFIX"
wineserver -p
$wine64 wineboot >/dev/null 2>&1
printf '| Bits | Linux, ns | DLL, ns | Ratio |\n| --- | --- | --- | --- |\n'
row 64 x64 cc x86_64-w64-mingw32-gcc $wine64 env
flags='-msse2 -mfpmath=sse'
if /lib/ld-linux.so.2 --version >/dev/null 2>&1; then
    row 32 x86 "i686-linux-gnu-gcc $flags" "i686-w64-mingw32-gcc $flags" wine env
else
    wineserver -k && wineserver -w
    scripts/wine-prefix.sh
    export WINEDLLOVERRIDES="$WINEDLLOVERRIDES;winedevice.exe=d" VK_ICD_FILENAMES=/usr/share/vulkan/icd.d/lvp_icd.i686.json
    row '32, emulated' x86 "i686-linux-gnu-gcc $flags" "i686-w64-mingw32-gcc $flags" wine "scripts/emulate.sh xvfb-run -a"
fi

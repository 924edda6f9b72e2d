#!/bin/sh
# Makes $WINEPREFIX on a machine that cannot execute 32-bit programs, for use under emulate.sh, where making it would
# take minutes. Wine makes the 64-bit half, and links stand for the other.
set -eu
DISPLAY='' WINEDEBUG=-all WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe= /usr/lib/wine/wine64 wineboot 2>/dev/null
wineserver -w
mkdir -p "$WINEPREFIX/drive_c/windows/syswow64"
ln -s /usr/lib/i386-linux-gnu/wine/i386-windows/* "$WINEPREFIX/drive_c/windows/syswow64"

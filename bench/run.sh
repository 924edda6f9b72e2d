#!/bin/sh
# Usage: run.sh [PART [FLAGS] [ROW...]]
# Prints the figures of docs/performance.md, or those of one part: cpu, workloads, programs, calls, go,
# scaling, info, vertex or gpu. The last runs only by name, since it needs a real GPU with its native GL driver.
# It and the first three take rows, and the flags that `run.sh cpu -help` lists:
#
#   bench/run.sh cpu mesh neverball         only these rows
#   bench/run.sh cpu -load 10 sprites       with ten times the items in a frame
#   bench/run.sh cpu -program 'game -w'     a program of your own
#   bench/run.sh cpu -perf perf.data wire   a profile, of a driver built with its symbols
#
# The part hotcalls prints no figures. It profiles the rows and rewrites shim/core/hotcalls.txt.
set -eu
cd "$(dirname "$0")/.."
build=${BUILD:-build}
go=$PWD/scripts/go.sh

case " $* " in
*" -perf"[\ =]*)
    scripts/need-packages.sh linux-perf
    build=$build/symbols
    make -s driver BUILD="$build" STRIP=
    ;;
" hotcalls ")
    scripts/need-packages.sh linux-perf
    build=$build/plain
    make -s driver BUILD="$build" STRIP= INLINING=
    ;;
*) make -s driver BUILD="$build" ;;
esac
scripts/need-packages.sh xvfb libdrm-dev libgl1-mesa-dri libglx-mesa0 libegl-mesa0 mesa-utils xscreensaver-gl \
    xscreensaver-gl-extra rss-glx neverball chromium-bsu openarena
mkdir -p "$build/bench"
compile() {
    output=$1
    shift
    cc -O2 -g -Wall -Wextra -o "$build/bench/$output" "$@"
}
compile workloads bench/c/workloads/*.c -lGL -lX11 -lm
compile calls bench/c/calls.c -lGL -lX11
compile frames.so bench/c/frames.c -shared -fPIC -lGL -lm
compile offscreen.so bench/c/offscreen/*.c -shared -fPIC -lEGL -lGL -lX11
"$go" build -C bench -o "$(realpath "$build")/bench/compare" ./compare

run_part() {
    part=$1
    shift
    printf '\n## %s\n\n' "$part"
    case $part in
    go) "$go" test -C bench -run '^$' -bench . -count 3 ./calls ;;
    scaling) "$go" test -run '^$' -bench . ./gl ;;
    vertex)
        make -s build-32 windows BUILD="$build" >/dev/null
        scripts/need-packages.sh wine wine64 wine32:i386 xauth
        xvfb-run -a -s '-screen 0 1280x1024x24' bench/vertex.sh "$build"
        ;;
    info)
        scripts/need-packages.sh assimp-utils time
        make -s build BUILD="$build"
        bench/info.sh "$build/bin/viewer"
        ;;
    hotcalls)
        for row in $("$build/bench/workloads") neverball chromium-bsu openarena glxgears cubestorm endgame helios molecule; do
            run_part cpu -perf "$build/bench/$row.perf" "$row" >/dev/null
        done
        "$go" build -C bench -o "$(realpath "$build")/bench/hotcalls" ./hotcalls
        "$build/bench/hotcalls" "$build/lib/glvk/libglvk-core.so" "$build"/bench/*.perf >"$build/hotcalls.txt"
        mv "$build/hotcalls.txt" shim/core
        ;;
    *) "$build/bench/compare" "$part" -glvk "$build/bin/glvk" -programs "$build/bench" "$@" ;;
    esac
}

if [ $# -gt 0 ]; then
    run_part "$@"
else
    for name in cpu workloads programs calls go scaling info; do run_part "$name"; done
fi

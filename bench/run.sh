#!/bin/sh
# Prints the figures of docs/performance.md, or of the parts named:
# workloads, programs, calls, go, scaling, info. Run `make build` first, or use `make bench`.
set -eu
cd "$(dirname "$0")/.."
build=${BUILD:-build}
go=$PWD/scripts/go.sh

scripts/need-packages.sh xvfb libgl1-mesa-dri libglx-mesa0 libegl-mesa0 mesa-utils xscreensaver-gl xscreensaver-gl-extra rss-glx \
    neverball chromium-bsu assimp-utils time
mkdir -p "$build/bench"
compile() {
    output=$1
    shift
    cc -O2 -Wall -Wextra -o "$build/bench/$output" "$@"
}
compile workloads bench/c/workloads.c -lGL -lX11 -lm
compile calls bench/c/calls.c -lGL -lX11
compile frames.so bench/c/frames.c -shared -fPIC -lGL
"$go" build -C bench -o "$(realpath "$build")/bench/compare" ./compare

[ $# -gt 0 ] || set -- workloads programs calls go scaling info
for part; do
    printf '\n## %s\n\n' "$part"
    case $part in
    go) "$go" test -C bench -run '^$' -bench . -count 3 ./calls ;;
    scaling) "$go" test -run '^$' -bench . ./gl ;;
    info) bench/info.sh "$build/bin/viewer" ;;
    *) "$build/bench/compare" -glvk "$build/bin/glvk" -programs "$build/bench" "$part" ;;
    esac
done

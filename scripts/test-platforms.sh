#!/bin/sh
# Builds the Go programs of the platform tests, and runs those tests. "make test-platforms" has built all the rest.
set -eu
cd "$(dirname "$0")/.."
out=$PWD/build/platforms

# The flags are the Makefile's, so that the two share their work.
for target in linux-386 windows-386 windows-amd64; do
    scripts/target.sh $target scripts/go.sh test -trimpath -c -vet=off -o "$out/$target/gl.test.exe" ./gl
done
for pair in windows-386:i386 windows-amd64:x86_64; do
    target=${pair%:*}
    # examples/overlay needs Vulkan's headers and loader. Wine's DLL stands in for the import library of an SDK.
    mkdir -p "$out/$target/sdk"
    ln -sf /usr/include/vulkan /usr/include/vk_video /usr/lib/*/wine/"${pair#*:}"-windows/vulkan-1.dll "$out/$target/sdk"
    scripts/target.sh $target scripts/go.sh build -trimpath -o "$out/$target" ./cmd/viewer ./examples/breakout ./examples/cube ./examples/headless ./examples/port
    CGO_CFLAGS="-I$out/$target/sdk" CGO_LDFLAGS="-L$out/$target/sdk -Wl,--enable-stdcall-fixup" \
        scripts/target.sh $target scripts/go.sh build -trimpath -o "$out/$target" ./examples/overlay
done
scripts/go.sh test -c -tags platforms -o "$out/shim.test" ./shim

cd shim
tests="$out/shim.test -built -test.v -test.timeout=30m -test.run"
$tests ^TestPlatform
if /lib/ld-linux.so.2 --version >/dev/null 2>&1; then
    $tests ^Test32
else
    echo "This machine cannot execute 32-bit programs, so their tests run on an emulated PC."
    export WINEPREFIX="$out/wine"
    rm -rf "$WINEPREFIX"
    ../scripts/wine-prefix.sh
    trap 'rm -rf "$WINEPREFIX"' EXIT
    # shellcheck disable=SC2086 # $tests is a list
    ../scripts/emulate.sh $tests ^Test32 -emulated
fi

#!/bin/sh
# Prints the path of a folder with Debian's arm64 libraries: those that glvk links against, and those with which it
# draws under qemu-user. They are unpacked once, into the user's cache. Nothing is installed.
set -eu
tools=${XDG_CACHE_HOME:-$HOME/.cache}/glvk-tools
packages='libx11-xcb-dev libgl-dev libxcursor-dev libxi-dev libxinerama-dev libxrandr-dev libxxf86vm-dev
    libegl1 libvulkan1 mesa-vulkan-drivers'
# The folder is made anew for another list, or for another release of Debian.
root=$tools/arm64-$({ echo "$packages" && cat /etc/os-release; } | cksum | cut -d' ' -f1)

fetch() (
    command -v apt-get >/dev/null || { echo "Cross-compiling for arm64 needs Debian's apt-get."; exit 1; }
    echo "Fetching libraries for arm64 into $root"
    mkdir -p "$tools"
    work=$(mktemp -d "$root.XXXXXX")
    trap 'rm -rf "$work"' EXIT
    cd "$work"
    # This apt has the machine's sources, and sees an arm64 system on which nothing is installed. It needs no root.
    mkdir -p lists/partial archives/partial root
    : >status
    apt="apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o Dir::State::status=$work/status
        -o Dir::State::Lists=$work/lists -o Dir::Cache=$work -o Debug::NoLocking=true -o APT::Sandbox::User=$(id -un)"
    # One unreachable source fails the update, yet the others may have all that is needed.
    $apt update || true
    # shellcheck disable=SC2086 # $packages is a list
    $apt install --download-only --no-install-recommends $packages
    for package in archives/*.deb; do dpkg-deb --extract "$package" root; done
    # Since Debian 13 no library's package has /lib, where programs look for the dynamic linker.
    [ -e root/lib ] || ln -s usr/lib root/lib
    # Another run may have been quicker.
    mv -T root "$root" 2>/dev/null || [ -d "$root" ]
)

[ -d "$root" ] || fetch >&2
echo "$root"

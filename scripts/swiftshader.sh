#!/bin/sh
# Usage: swiftshader.sh COMMAND...
# Runs a command with SwiftShader as its only Vulkan device. Debian has it inside chromium-common, so
# its two files are taken from that package, once, into the user's cache. Nothing is installed.
set -eu
[ $# -gt 0 ] || { echo "Usage: $0 COMMAND..." >&2; exit 2; }
tools=${XDG_CACHE_HOME:-$HOME/.cache}/glvk-tools
folder=$tools/swiftshader

fetch() (
    echo "Fetching SwiftShader into $folder"
    mkdir -p "$tools"
    work=$(mktemp -d "$folder.XXXXXX")
    trap 'rm -rf "$work"' EXIT
    cd "$work"
    # Package lists of its own need no root, and are never stale.
    mkdir -p lists/partial
    apt="apt-get -qq -o Dir::State::Lists=$work/lists -o Dir::Cache=$work -o APT::Sandbox::User=$(id -un)"
    $apt update || true
    $apt download chromium-common
    dpkg-deb --fsys-tarfile chromium-common_*.deb |
        tar -x ./usr/lib/chromium/libvk_swiftshader.so ./usr/lib/chromium/vk_swiftshader_icd.json
    # Another run may have been quicker.
    mv -T usr/lib/chromium "$folder" 2>/dev/null || [ -d "$folder" ]
)

[ -d "$folder" ] || fetch >&2
unset VK_DRIVER_FILES GLVK_DEVICE
VK_ICD_FILENAMES=$folder/vk_swiftshader_icd.json exec "$@"

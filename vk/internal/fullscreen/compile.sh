#!/bin/sh
# Compiles the GLSL beside this script.
set -eu
cd "$(dirname "$0")"
for source in *.vert *.frag; do
    compiled=${source%.*}.spv
    glslangValidator --quiet --target-env vulkan1.1 -g0 -o "$compiled" "$source"
    spirv-opt --target-env=vulkan1.1 -O --strip-debug -o "$compiled" "$compiled"
done

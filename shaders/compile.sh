#!/bin/sh
# Compiles the GLSL beside this script into spirv/, or into the folder given.
set -eu
here=$(dirname "$0")
out=${1:-$here/spirv}

compile() {
    name=$1
    shift
    glslangValidator --quiet --target-env vulkan1.1 -g0 -o "$out/$name.spv" "$@"
    # A driver repeats for every pipeline whatever is left undone here.
    spirv-opt --target-env=vulkan1.1 -O --strip-debug -o "$out/$name.spv" "$out/$name.spv"
}

compile lean-vertex -DLEAN "$here/fixed.vert"
compile vertex "$here/fixed.vert"
compile clipping -DCLIPPING "$here/fixed.vert"
compile lean-fragment -DLEAN -DSIMPLE "$here/fixed.frag"
compile simple -DSIMPLE "$here/fixed.frag"
compile full "$here/fixed.frag"
compile depth -DWRITE_DEPTH "$here/fixed.frag"

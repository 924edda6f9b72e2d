#!/bin/sh
# Compiles the GLSL beside this script into spirv/, or into the folder given.
set -eu
here=$(dirname "$0")
out=${1:-$here/spirv}

# The variables by which a wrapper meets a user's program look like very many fragment outputs.
limits=$(mktemp --suffix .conf)
trap 'rm -f "$limits"' EXIT
glslangValidator -c | sed 's/^MaxDrawBuffers.*/MaxDrawBuffers 128/' >"$limits"

compile() {
    name=$1
    shift
    glslangValidator --quiet --target-env vulkan1.1 -g0 -o "$out/$name.spv" "$limits" "$@"
    # internal/shader/spirv counts on this to inline every function.
    spirv-opt --target-env=vulkan1.1 -O --strip-debug -o "$out/$name.spv" "$out/$name.spv"
}

variants() {
    prefix=$1
    shift
    compile "${prefix}vertex" "$@" "$here/fixed.vert"
    compile "${prefix}clipping" "$@" -DCLIPPING "$here/fixed.vert"
    compile "${prefix}fragment" "$@" "$here/fixed.frag"
    compile "${prefix}depth" "$@" -DWRITE_DEPTH "$here/fixed.frag"
}

variants ""
variants uber- -DUBER
# Most pipelines need no more than this, which takes a fifth of the time to prune.
compile simple -DONE_UNIT "$here/fixed.frag"

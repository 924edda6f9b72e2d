#version 450

layout(set = 0, binding = 0) uniform sampler2DMS depths;
layout(set = 0, binding = 1) uniform usampler2DMS stencils;
layout(push_constant) uniform Draw { uint stencilBit; };

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    gl_FragDepth = texelFetch(depths, pixel, 0).r;
    if ((texelFetch(stencils, pixel, 0).r & stencilBit) != stencilBit) discard;
}

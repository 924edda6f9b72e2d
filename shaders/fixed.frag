#version 450
#extension GL_GOOGLE_include_directive : require
#extension GL_EXT_control_flow_attributes : require
// The per-fragment half of the pipeline: OpenGL 2.1, chapter 3, and the alpha test. It is fixed function, or the
// wrapper of a user's program.
// WRITE_DEPTH adds a depth output, which costs a device its early depth test.

#define FRAGMENT
#define VARYING in
#include "constants.glsl"
#include "uniforms.glsl"
#include "varyings.glsl"
#include "lighting.glsl"
#include "texturing.glsl"

layout(location = 0) out vec4 outColor;
#ifndef UBER
#define EACH_LATER_OUTPUT(F) F(1) F(2) F(3) F(4) F(5) F(6) F(7)
#define LATER_OUTPUT(n) layout(location = n) out vec4 outColor##n;
EACH_LATER_OUTPUT(LATER_OUTPUT)
#endif

void interpolatedColors(out vec4 primary, out vec4 secondary) {
    if (PER_PIXEL) {
        uint object = uint(flat0.x) << 16 | uint(flat0.y);
        // Interpolation shortens a normal, so it gets back the length that its vertices had.
        vec3 position = eyePosition.xyz / eyePosition.w, normal = unit(detail.xyz) * detail.w;
        shade(object, TWO_SIDE && !gl_FrontFacing ? 1u : 0u, position, normal, frontColor, primary, secondary);
        return;
    }
    primary = FLAT_SHADING ? flat0 : frontColor;
    secondary = FLAT_SHADING ? flat1 : frontSecondary;
    if (BACK_COLORS) {
        primary = gl_FrontFacing ? primary : FLAT_SHADING ? flat2 : backColor;
        secondary = gl_FrontFacing ? secondary : FLAT_SHADING ? flat3 : backSecondary;
    }
}

// The words of a pixel rectangle under this fragment, or its bit of a bitmap.
uvec4 rectanglePixel(vec2 window) {
    uvec2 at = uvec2(clamp((window - flat0.xy) * flat0.zw, vec2(0), flat1.zw));
    uint row = uint(flat1.x) + at.y * uint(flat1.y), first = row + 4u * at.x;
    if (FLOAT_PIXELS && PIXELS == COLOR_PIXELS) return uvec4(pixels[first], pixels[first + 1u], pixels[first + 2u], pixels[first + 3u]);
    return uvec4(PIXELS == BITMAP_PIXELS ? pixels[row + (at.x >> 5)] >> (at.x & 31u) & 1u : pixels[row + at.x]);
}

// Section 3.4.2: the pattern advances once for each pixel along the segment's major axis.
bool lineStipplePasses(vec2 window) {
    vec2 span = flat0.zw - flat0.xy, travelled = floor(window * sign(span)) - floor(flat0.xy * sign(span) + 1.0 / 512.0);
    float count = flat1.x + max(abs(span.x) >= abs(span.y) ? travelled.x : travelled.y, 0.0);
    return FLAG(lineStipplePattern, uint((count + 0.5) / lineStippleFactor) & 15u);
}

float lineCoverage(vec2 window) {
    vec2 along = unit(vec3(flat0.zw - flat0.xy, 0)).xy;
    float across = abs(dot(window - flat0.xy, vec2(-along.y, along.x)));
    return clamp(0.5 * lineWidth + 0.5 - across, 0.0, min(lineWidth, 1.0));
}

// The share of a pixel that a disc covers: it falls from 1 to 0 over the pixel at the rim.
float pointCoverage(vec2 pointCoord) {
    float size = detail.z, fromCentre = length(pointCoord - 0.5) * (size + 1.0);
    return clamp(0.5 * size + 0.5 - fromCentre, 0.0, min(size, 1.0));
}

float fogRange() { return FOG_COORDINATE || FOG_DISTANCE == SIGNED_DEPTH ? fogDistance : abs(fogDistance); }

float fogFactor() {
    float range = fogRange(), thickness = fog.x * range;
    float factor = FOG == LINEAR_FOG ? fog.y - range * fog.z : exp(FOG == EXP_FOG ? -thickness : -thickness * thickness);
    return clamp(factor, 0.0, 1.0);
}

// Section 4.1.4 compares at the precision of the colour buffer.
bool alphaPasses(float alpha, uint function) {
    alpha = UNCLAMPED_FRAGMENT_COLORS ? alpha * 255.0 : floor(alpha * 255.0 + 0.5);
    return passes(function, alpha, alphaReference);
}

// The bits of an operation's number are its truth table.
vec4 logicOp(vec4 color, uvec2 pixel) {
    uint op = LOGIC_OP - 1u, s = packUnorm4x8(color), d = pixels[backdrop + pixel.y * backdropWidth + pixel.x];
    return unpackUnorm4x8((FLAG(op, 0) ? s & d : 0u) | (FLAG(op, 1) ? s & ~d : 0u) | (FLAG(op, 2) ? ~s & d : 0u) |
                          (FLAG(op, 3) ? ~s & ~d : 0u));
}

#ifndef UBER
#include "fragmentprogram.glsl"
#endif

// Sections 3.8 to 3.10.
vec4 fixedColor(vec4 color, vec4 secondary, vec2 pointCoord) {
    if (UNCLAMPED_VERTEX_COLORS) color = bounded(color), secondary = bounded(secondary);
    color = applyTextures(color, pointCoord);
    if (COLOR_SUM) color.rgb = UNCLAMPED_FRAGMENT_COLORS ? color.rgb + secondary.rgb : min(color.rgb + secondary.rgb, 1.0);
    if (FOG != NO_FOG) color.rgb = mix(fogColor.rgb, color.rgb, fogFactor());
    return color;
}

// A pixel whose centre lies on a clip plane follows the rule of an edge: it is kept if the inside is to its right, or
// else below it. So the two sides of a plane never both have it.
vec4 clippedPosition() { return eyePosition + dFdx(eyePosition) / 512.0 + dFdy(eyePosition) / 2048.0; }

void main() {
    bool clips = CLIP_PLANES != 0 && !CLIP_DISTANCES;
    vec4 clipped = vec4(0);
    if (clips) clipped = clippedPosition();
    vec2 centre = floor(gl_FragCoord.xy) + 0.5; // also where each sample is shaded
    vec2 window = vec2(centre.x, yScale * centre.y + yOffset);
    // A sprite's t runs down the window, whichever way up the target is stored.
    vec2 pointCoord = vec2(0);
    if (POINT_QUAD) pointCoord = vec2(detail.x, 1.0 - detail.y);
    else if (POINT_SIZE) pointCoord = vec2(gl_PointCoord.x, 0.5 - yScale * (gl_PointCoord.y - 0.5));
    if (SPRITE_ORIGIN_LOW) pointCoord.y = 1.0 - pointCoord.y;

    vec4 color, secondary;
    interpolatedColors(color, secondary);
    uvec4 pixel = uvec4(0);
    if (PIXELS != NO_PIXELS && PIXELS != TEXTURE_DEPTH) pixel = rectanglePixel(window);
    if (PIXELS == COLOR_PIXELS) color = FLOAT_PIXELS ? bounded(uintBitsToFloat(pixel)) : unpackUnorm4x8(pixel.x);

#ifdef UBER
    color = fixedColor(color, secondary, pointCoord);
#else
    if (FRAGMENT_PROGRAM) color = runProgram(window, color, secondary, pointCoord);
    else color = fixedColor(color, secondary, pointCoord);
#endif
#ifdef WRITE_DEPTH
    float depth = PIXELS == TEXTURE_DEPTH ? sampleUnit0(texCoord0).r : FLOAT_PIXELS ? uintBitsToFloat(pixel.x) : float(pixel.x >> 8) / 16777215.0;
#ifndef UBER
    if (PIXELS != TEXTURE_DEPTH && PIXELS != DEPTH_PIXELS) depth = clamp(resultDepth.x, 0.0, 1.0);
#endif
    gl_FragDepth = depth;
#endif
    if (POINT_FADE) color.a *= detail.w;

    // Fragments go only now, because texture sampling needs their neighbours.
    if (POINT_COVERAGE || LINE_COVERAGE) {
        float coverage = POINT_COVERAGE ? pointCoverage(pointCoord) : lineCoverage(window);
        if (coverage <= (POINT_COVERAGE ? leastCoverage : 0.0)) discard;
        color.a *= coverage;
    }
    if (clips) {
        for (uint i = 0; i < CLIP_PLANES; i++)
            if (dot(clipPlanes[i], clipped) < 0.0) discard;
    }
    if (POLYGON_STIPPLE) {
        uvec2 at = uvec2(window) & 31u;
        if (!FLAG(polygonStipple[at.y >> 2][at.y & 3u], at.x)) discard;
    }
    if (LINE_STIPPLE && !lineStipplePasses(window)) discard;
    if (PIXELS == BITMAP_PIXELS && pixel.x == 0) discard;
    if (PIXELS == STENCIL_PIXELS && (pixel.x & stencilBit) == 0) discard;
    if (OPAQUE_ALPHA) color.a = 1.0;
    uint alphaTest = PER_DRAW(ALPHA_TEST, drawAlphaTest);
    if (alphaTest != 0u && !alphaPasses(color.a, 7u - alphaTest)) discard;

    outColor = LOGIC_OP != 0 ? logicOp(color, uvec2(window)) : color;
#ifndef UBER
#define WRITE_LATER_OUTPUT(n) outColor##n = SEPARATE_COLORS ? bounded(resultColor##n) : color;
    EACH_LATER_OUTPUT(WRITE_LATER_OUTPUT)
#endif
}

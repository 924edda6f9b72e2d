#version 450
#extension GL_GOOGLE_include_directive : require
#extension GL_EXT_control_flow_attributes : require
// The per-vertex half of the pipeline: OpenGL 2.1, chapter 2. It is fixed function, or the wrapper of a user's program.
// CLIPPING adds clip distances, which not every device has.

#define VARYING out
#include "constants.glsl"
#include "uniforms.glsl"
#include "varyings.glsl"
#include "lighting.glsl"

layout(location = INPUT_POSITION) in vec4 inPosition;
layout(location = INPUT_NORMAL) in vec3 inNormal;
layout(location = INPUT_OBJECT) in float inObject;
layout(location = INPUT_COLOR) in vec4 inColor;
layout(location = INPUT_SECONDARY_COLOR) in vec3 inSecondary;
layout(location = INPUT_FOG_COORD) in float inFogCoord;
// The forms of translate/setup.go say what the extra inputs hold.
layout(location = INPUT_EXTRA) in vec4 inShape;
layout(location = INPUT_EXTRA + 1) in vec4 inAdjustment;
layout(location = INPUT_EXTRA + 2) in vec4 inShadePosition;
layout(location = INPUT_EXTRA + 3) in vec4 inShadeNormal;
#define TEX_COORD_INPUT(n) layout(location = INPUT_TEX_COORD + n) in vec4 inTexCoord##n;
EACH_UNIT(TEX_COORD_INPUT)

// Passes over the same geometry must agree on its depth, whatever their other state.
out gl_PerVertex {
    invariant vec4 gl_Position;
    float gl_PointSize;
#ifdef CLIPPING
    float gl_ClipDistance[MAX_CLIP_PLANES];
#endif
};

mat4 matrixAt(uint object, uint at) {
    return mat4(record(object, at), record(object, at + 1), record(object, at + 2), record(object, at + 3));
}

mat3 normalMatrix(uint object) {
    uint at = NORMAL_MATRIX_AT;
    return mat3(record(object, at).xyz, record(object, at + 1).xyz, record(object, at + 2).xyz);
}

// Table 2.9 maps a signed integer c of b bits to (2c + 1) / (2^b - 1), which no Vulkan format does.
vec3 givenNormal(vec3 stored) {
    float steps = PER_DRAW(BYTE_NORMALS ? 255.0 : 65535.0, drawNormalSteps);
    return PER_DRAW(BYTE_NORMALS || SHORT_NORMALS, steps != 0.0) ? (2.0 * stored + 1.0) / steps : stored;
}

// Section 2.11.3: the inverse transpose of the modelview, then the rescale factor, which is 1 while
// GL_RESCALE_NORMAL is off, then normalization.
vec3 transformNormal(uint object, vec3 normal) {
    normal = normalMatrix(object) * normal * record(object, NORMAL_MATRIX_AT + 2).w;
    return NORMALIZE ? unit(normal) : normal;
}

vec3 dehomogenize(vec4 point) {
    return point.xyz / (point.w == 0.0 ? 1.0 : point.w);
}

// Section 2.11.4, then the texture matrix.
vec4 textureCoordinate(uint index, uint sampling, vec4 coordinate, vec4 eye, vec3 normal) {
    if (UNIT_TEX_GEN(sampling) != 0) {
        vec3 reflection = reflect(unit(dehomogenize(eye)), normal);
        vec2 sphere = reflection.xy / max(2.0 * length(reflection + vec3(0, 0, 1)), 1e-30) + 0.5;
        uvec4 mode = (uvec4(UNIT_TEX_GEN(sampling)) >> uvec4(0, 3, 6, 9)) & 7u;
        coordinate = mix(coordinate, inPosition * coordinates[index].planes, equal(mode, uvec4(OBJECT_LINEAR)));
        coordinate = mix(coordinate, eye * coordinates[index].planes, equal(mode, uvec4(EYE_LINEAR)));
        coordinate.st = mix(coordinate.st, sphere, equal(mode.st, uvec2(SPHERE_MAP)));
        coordinate.stp = mix(coordinate.stp, normal, equal(mode.stp, uvec3(NORMAL_MAP)));
        coordinate.stp = mix(coordinate.stp, reflection, equal(mode.stp, uvec3(REFLECTION_MAP)));
    }
    return UNIT_MATRIX(sampling) != 0 ? coordinates[index].matrix * coordinate : coordinate;
}

void emitTextureCoordinates(vec4 eye, vec3 normal) {
#ifdef UBER
    // Each turn takes the first of the four, and puts its result last.
    vec4 a = inTexCoord0, b = inTexCoord1, c = inTexCoord2, d = inTexCoord3;
    [[dont_unroll]] for (uint i = 0; i < UBER_UNITS; i++) {
        vec4 result = textureCoordinate(i, OF_UNIT(i, SAMPLING), a, eye, normal);
        a = b, b = c, c = d, d = result;
    }
    texCoord0 = a, texCoord1 = b, texCoord2 = c, texCoord3 = d;
#else
#define EMIT_TEX_COORD(n) \
    if (FRAGMENT_PROGRAM || UNIT_KIND(SAMPLING##n) != NO_TEXTURE) texCoord##n = textureCoordinate(n, SAMPLING##n, inTexCoord##n, eye, normal);
    EACH_UNIT(EMIT_TEX_COORD)
#endif
}

struct Colors {
    vec4 front, frontSecondary, back, backSecondary;
};

Colors fixedColors(uint object, vec4 color, vec4 eye, vec3 normal) {
    Colors c = Colors(vertexColor(color), vertexColor(vec4(inSecondary, 1)), vec4(0), vec4(0));
    if (LIGHTING) {
        if (OUTLINE) {
            if (EYE_POSITION) eye = matrixAt(object, MODELVIEW_AT) * inShadePosition;
            normal = transformNormal(object, inShadeNormal.xyz);
        }
#ifdef UBER
        [[dont_unroll]] for (int side = int(TWO_SIDE); side >= 0; side--) {
            c.back = c.front, c.backSecondary = c.frontSecondary;
            shade(object, side, dehomogenize(eye), normal, color, c.front, c.frontSecondary);
        }
#else
        shade(object, 0, dehomogenize(eye), normal, color, c.front, c.frontSecondary);
        if (TWO_SIDE) shade(object, 1, dehomogenize(eye), normal, color, c.back, c.backSecondary);
#endif
    }
    return c;
}

void emitColors(Colors c, bool facesBack) {
    if (OUTLINE && TWO_SIDE) {
        c.front = facesBack ? c.back : c.front;
        c.frontSecondary = facesBack ? c.backSecondary : c.frontSecondary;
    }
    if (FLAT_SHADING) {
        flat0 = c.front;
        if (COLOR_SUM) flat1 = c.frontSecondary;
        if (BACK_COLORS) flat2 = c.back;
        if (BACK_COLORS && COLOR_SUM) flat3 = c.backSecondary;
    } else {
        frontColor = c.front;
        if (COLOR_SUM) frontSecondary = c.frontSecondary;
        if (BACK_COLORS) backColor = c.back;
        if (BACK_COLORS && COLOR_SUM) backSecondary = c.backSecondary;
    }
}

#ifndef UBER
#include "vertexprogram.glsl"
#endif

// Section 3.3. Returns the width of the square that holds the point.
float emitPoint(vec4 eye, float size) {
    float fade = 1.0;
    if (POINT_ATTENUATION) {
        // As for fog, the depth stands for the distance. Programs were tuned on drivers that do so.
        float range = abs(dehomogenize(eye).z);
        size *= inversesqrt(max(dot(pointAttenuation.xyz, vec3(1, range, range * range)), 1e-30));
    }
    size = min(max(size, point.y), point.z);
    if (POINT_FADE) {
        fade = min(size / max(point.w, 1e-30), 1.0);
        size = max(size, point.w);
    }
    size = mix(max(size, 1.0 / 16.0), max(ceil(size - 0.5), 1.0), pointAttenuation.w);
    if (POINT_QUAD || POINT_COVERAGE || POINT_FADE)
        detail = vec4(POINT_QUAD ? inAdjustment.zw + 0.5 : vec2(0), size, fade * fade);
    return POINT_COVERAGE ? size + 1.0 : size;
}

// Section 3.3.1 centres an aliased point of odd size on a pixel, and one of even size on a corner.
// A device would settle a point on the border between two pixels by another rule.
vec4 snapPoint(vec4 clip, float size) {
    vec2 device = clip.xy / clip.w;
    float centre = fract(0.5 * size);
    vec2 pixel = floor((device + 1.0) / pixelSize.xy + (0.5 - centre) + 1.0 / 512.0) + centre;
    vec2 snapped = clamp(pixel * pixelSize.xy - 1.0, -0.999999, 0.999999);
    bool aliasedAndInView = pointAttenuation.w != 0.0 && max(abs(clip.x), abs(clip.y)) < clip.w + 1e-6 * clip.w;
    return aliasedAndInView ? vec4(snapped * clip.w, clip.zw) : clip;
}

// Polygon offset comes after clipping (section 3.5.5), so it takes no vertex past the near or far plane.
float offsetDepth(vec4 clip, float offset) {
    float z = clip.z + offset * clip.w;
    return DEPTH_CLAMP ? z : clamp(z, min(clip.z, -clip.w), max(clip.z, clip.w));
}

// The area of a face's polygon, seen along the coordinate that three rows of a matrix leave out.
// translate/faces.go makes the plane with the same minors.
float faceArea(vec4 a, vec4 b, vec4 c) {
    return dot(inShape, vec4(dot(a.yzw, cross(b.yzw, c.yzw)), dot(a.zwx, cross(b.zwx, c.zwx)),
                             dot(a.wxy, cross(b.wxy, c.wxy)), dot(a.xyz, cross(b.xyz, c.xyz))));
}

// Sections 3.5.1 and 3.5.5: returns the depth offset of a face's polygon.
float judgeFace(uint object, out bool facesBack) {
    mat4 rows = transpose(matrixAt(object, 0));
    float area = faceArea(rows[0], rows[1], rows[3]);
    facesBack = (area < 0.0) != (faces.x < 0.0);
    vec2 rise = abs(vec2(faceArea(rows[2], rows[1], rows[3]), faceArea(rows[0], rows[2], rows[3]))) * pixelSize.xy;
    return faceOffset.y + (area != 0.0 ? faceOffset.x * min(max(rise.x, rise.y) / abs(area), 1e30) : 0.0);
}

// Moves the far end of a line along its normal, by a length that is fixed on the screen.
vec4 emitShownNormal(uint object, vec4 clip, vec3 normal) {
    mat4 toClip = matrixAt(object, 0);
    mat3 toObject = transpose(normalMatrix(object));
    float zoom = length(vec3(toClip[0].y, toClip[1].y, toClip[2].y) * toObject);
    float size = length(normal);
    frontColor = size > 1.02 ? vec4(1, 0.2, 0.2, 1) : size < 0.98 ? vec4(0.3, 0.5, 1, 1) : vec4(0.2, 1, 0.2, 1);
    float reach = inShape.x * clamp(size, 0.25, 4.0) * pixelSize.z * abs(clip.w) / max(zoom, 1e-30);
    return clip + toClip * vec4(toObject * unit(normal) * reach, 0);
}

void main() {
    uint recordSize = PER_DRAW(RECORD_SIZE, drawRecordSize);
    uint object = USER_INSTANCES ? 0u : uint(gl_InstanceIndex) * recordSize;
    if (PER_DRAW(MANY_OBJECTS, drawManyObjects != 0u)) object += uint(inObject);
    vec4 clip = matrixAt(object, 0) * inPosition;
    vec4 eye = vec4(0, 0, 0, 1);
    vec3 normal = vec3(0);
    if (EYE_POSITION) eye = matrixAt(object, MODELVIEW_AT) * inPosition;
    if (EYE_NORMAL) normal = transformNormal(object, givenNormal(inNormal));
    vec4 color = PER_DRAW(OBJECT_COLOR, drawObjectColor != 0u) ? record(object, recordSize - 1u) : inColor;
    bool facesBack = inShadeNormal.w != 0.0;
    float outlineOffset = inAdjustment.y;
    if (FACE_PLANE) outlineOffset = judgeFace(object, facesBack);

    float size = point.x;
    if (VERTEX_PROGRAM) {
#ifndef UBER
        Colors c;
        float programSize;
        runProgram(object, color, clip, eye, c, programSize);
        emitColors(Colors(vertexColor(c.front), vertexColor(c.frontSecondary), vertexColor(c.back), vertexColor(c.backSecondary)), facesBack);
        if (PROGRAM_POINT_SIZE) size = programSize;
#endif
    } else {
        if (SHOW_NORMAL) {
            clip = emitShownNormal(object, clip, normal);
        } else if (PER_PIXEL) {
            frontColor = color;
            detail = vec4(normal, length(normal));
            flat0 = vec4(object >> 16, object & 0xffffu, 0, 0);
        } else {
            emitColors(fixedColors(object, color, eye, normal), facesBack);
        }
        emitTextureCoordinates(eye, normal);
        if (FRAGMENT_PROGRAM || FOG != NO_FOG)
            fogDistance = FOG_COORDINATE ? inFogCoord : FOG_DISTANCE == RADIAL_DISTANCE ? length(dehomogenize(eye)) : dehomogenize(eye).z;
    }
#ifndef UBER
    programRecord = float(object + PER_DRAW(FRAGMENT_RECORD_AT, drawFragmentRecordAt));
    outlineFacing = facesBack ? 0.0 : 1.0;
#endif
    if ((CLIP_PLANES != 0 && !CLIP_DISTANCES) || PER_PIXEL) eyePosition = eye;
#ifdef CLIPPING
    [[unroll]] for (uint i = 0; i < 6; i++) gl_ClipDistance[i] = i < CLIP_PLANES ? dot(clipPlanes[i], eye) : 1.0;
#endif
    if (LINE_STIPPLE || LINE_COVERAGE || (PIXELS != NO_PIXELS && PIXELS != TEXTURE_DEPTH)) {
        flat0 = inShape;
        flat1 = inAdjustment;
    }

    float width = 1.0;
    if (POINT_SIZE) width = emitPoint(eye, size);
    if (POINT_SIZE && !POINT_COVERAGE) clip = snapPoint(clip, width);
    if (POINT_SIZE && !POINT_QUAD) gl_PointSize = width;
    if (OUTLINE) clip.z = offsetDepth(clip, outlineOffset);
    if (OUTLINE && !FACE_PLANE) clip.xy += inAdjustment.zw * pixelSize.xy * width * clip.w;
    if (FACE_PLANE && (facesBack ? faces.z : faces.y) != 0.0) clip = vec4(0, 0, 2, 1); // culled
    // Section 3.4.1 gives a line that runs between two rows to the lower one.
    if (ALIASED_LINE) clip.y -= pixelSize.y * pixelSize.w * clip.w;
    clip = vec4(clip.xy + vec2(shiftX, shiftY) * clip.w, offsetDepth(clip, shiftDepth), clip.w);
    // GL clips z to [-w, w] and Vulkan to [0, w].
    gl_Position = vec4(clip.xy, (clip.z + clip.w) * 0.5, clip.w);
}

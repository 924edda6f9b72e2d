#version 450
#extension GL_GOOGLE_include_directive : require
#extension GL_EXT_control_flow_attributes : require
// The per-vertex half of the fixed-function pipeline: OpenGL 1.5, chapter 2.
// CLIPPING adds clip distances, which not every device has.

#define VARYING out
#include "constants.glsl"
#include "uniforms.glsl"
#include "varyings.glsl"
#include "lighting.glsl"

layout(location = 0) in vec4 inPosition;
layout(location = 1) in vec3 inNormal;
layout(location = 2) in float inObject;
layout(location = 3) in vec4 inColor;
layout(location = 4) in vec3 inSecondary;
layout(location = 5) in float inFogCoord;
layout(location = 6) in vec4 inTexCoord0;
layout(location = 7) in vec4 inTexCoord1;
layout(location = 8) in vec4 inTexCoord2;
layout(location = 9) in vec4 inTexCoord3;
// The forms of translate/setup.go say what the extra inputs hold.
layout(location = 10) in vec4 inShape;
layout(location = 11) in vec4 inAdjustment;
layout(location = 12) in vec4 inShadePosition;
layout(location = 13) in vec4 inShadeNormal;

// Passes over the same geometry must agree on its depth, whatever their other state.
out gl_PerVertex {
    invariant vec4 gl_Position;
    float gl_PointSize;
#ifdef CLIPPING
    float gl_ClipDistance[6];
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
    return BYTE_NORMALS || SHORT_NORMALS ? (2.0 * stored + 1.0) / (BYTE_NORMALS ? 255.0 : 65535.0) : stored;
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
    if (TEX_GEN(sampling) != 0) {
        vec3 reflection = reflect(unit(dehomogenize(eye)), normal);
        vec2 sphere = reflection.xy / max(2.0 * length(reflection + vec3(0, 0, 1)), 1e-30) + 0.5;
        uvec4 mode = (uvec4(TEX_GEN(sampling)) >> uvec4(0, 3, 6, 9)) & 7u;
        coordinate = mix(coordinate, inPosition * texGenPlanes[index], equal(mode, uvec4(1)));
        coordinate = mix(coordinate, eye * texGenPlanes[index], equal(mode, uvec4(2)));
        coordinate.st = mix(coordinate.st, sphere, equal(mode.st, uvec2(3)));
        coordinate.stp = mix(coordinate.stp, normal, equal(mode.stp, uvec3(4)));
        coordinate.stp = mix(coordinate.stp, reflection, equal(mode.stp, uvec3(5)));
    }
    return HAS_MATRIX(sampling) ? textureMatrix[index] * coordinate : coordinate;
}

void emitColors(uint object, vec4 color, vec4 eye, vec3 normal, bool facesBack) {
    vec4 front = clamp(color, 0.0, 1.0), back = front;
    vec3 frontGloss = clamp(inSecondary, 0.0, 1.0), backGloss = frontGloss;
    if (LIGHTING) {
        if (OUTLINE) {
            if (EYE_POSITION) eye = matrixAt(object, MODELVIEW_AT) * inShadePosition;
            normal = transformNormal(object, inShadeNormal.xyz);
        }
        shade(object, 0, dehomogenize(eye), normal, color, front, frontGloss);
        if (TWO_SIDE) shade(object, 1, dehomogenize(eye), normal, color, back, backGloss);
        if (OUTLINE && TWO_SIDE) {
            front = facesBack ? back : front;
            frontGloss = facesBack ? backGloss : frontGloss;
        }
    }
    if (FLAT_SHADING) {
        flat0 = front;
        if (COLOR_SUM) flat1 = vec4(frontGloss, 0);
        if (BACK_COLORS) flat2 = back;
        if (BACK_COLORS && COLOR_SUM) flat3 = vec4(backGloss, 0);
    } else {
        frontColor = front;
        if (COLOR_SUM) frontSecondary = frontGloss;
        if (BACK_COLORS) backColor = back;
        if (BACK_COLORS && COLOR_SUM) backSecondary = backGloss;
    }
}

// Section 3.3. Returns the width of the square that holds the point.
float emitPoint(vec4 eye) {
    float size = point.x, fade = 1.0;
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
    return clamp(clip.z + offset * clip.w, min(clip.z, -clip.w), max(clip.z, clip.w));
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
    uint object = uint(gl_InstanceIndex) * RECORD_SIZE;
    if (MANY_OBJECTS) object += uint(inObject);
    vec4 clip = matrixAt(object, 0) * inPosition;
    vec4 eye = vec4(0, 0, 0, 1);
    vec3 normal = vec3(0);
    if (EYE_POSITION) eye = matrixAt(object, MODELVIEW_AT) * inPosition;
    if (EYE_NORMAL) normal = transformNormal(object, givenNormal(inNormal));
    vec4 color = OBJECT_COLOR ? record(object, RECORD_SIZE - 1u) : inColor;
    bool facesBack = inShadeNormal.w != 0.0;
    float outlineOffset = inAdjustment.y;
    if (FACE_PLANE) outlineOffset = judgeFace(object, facesBack);

    if (SHOW_NORMAL) {
        clip = emitShownNormal(object, clip, normal);
    } else if (PER_PIXEL) {
        frontColor = color;
        detail = vec4(normal, length(normal));
        flat0 = vec4(object >> 16, object & 0xffffu, 0, 0);
    } else {
        emitColors(object, color, eye, normal, facesBack);
    }

    if (SAMPLE_KIND(SAMPLING0) != NO_TEXTURE) texCoord0 = textureCoordinate(0, SAMPLING0, inTexCoord0, eye, normal);
    if (SAMPLE_KIND(SAMPLING1) != NO_TEXTURE) texCoord1 = textureCoordinate(1, SAMPLING1, inTexCoord1, eye, normal);
    if (SAMPLE_KIND(SAMPLING2) != NO_TEXTURE) texCoord2 = textureCoordinate(2, SAMPLING2, inTexCoord2, eye, normal);
    if (SAMPLE_KIND(SAMPLING3) != NO_TEXTURE) texCoord3 = textureCoordinate(3, SAMPLING3, inTexCoord3, eye, normal);
    if (FOG != NO_FOG) fogDistance = FOG_COORDINATE ? inFogCoord : dehomogenize(eye).z;
    if ((CLIP_PLANES != 0 && !CLIP_DISTANCES) || PER_PIXEL) eyePosition = eye;
#ifdef CLIPPING
    [[unroll]] for (uint i = 0; i < 6; i++) gl_ClipDistance[i] = i < CLIP_PLANES ? dot(clipPlanes[i], eye) : 1.0;
#endif
    if (LINE_STIPPLE || LINE_COVERAGE || (PIXELS != NO_PIXELS && PIXELS != TEXTURE_DEPTH)) {
        flat0 = inShape;
        flat1 = inAdjustment;
    }

    float width = 1.0;
    if (POINT_SIZE) width = emitPoint(eye);
    if (POINT_SIZE && !POINT_COVERAGE) clip = snapPoint(clip, width);
    if (POINT_SIZE && !POINT_QUAD) gl_PointSize = width;
    if (OUTLINE) clip.z = offsetDepth(clip, outlineOffset);
    if (OUTLINE && !FACE_PLANE) clip.xy += inAdjustment.zw * pixelSize.xy * width * clip.w;
    if (FACE_PLANE && (facesBack ? faces.z : faces.y) != 0.0) clip = vec4(0, 0, 2, 1); // culled
    // Section 3.4.1 gives a line that runs between two rows to the lower one.
    if (ALIASED_LINE) clip.y -= pixelSize.y / 128.0 * clip.w;
    clip = vec4(clip.xy + vec2(shiftX, shiftY) * clip.w, offsetDepth(clip, shiftDepth), clip.w);
    // GL clips z to [-w, w] and Vulkan to [0, w].
    gl_Position = vec4(clip.xy, (clip.z + clip.w) * 0.5, clip.w);
}

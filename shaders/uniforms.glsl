// The data that both stages read. internal/core/contract/gpu/uniforms.go has the same blocks in Go.

// Each stage has a descriptor set of its own, so that what only one reads never disturbs the other.
#ifdef FRAGMENT
#define STAGE_SET 1
#else
#define STAGE_SET 0
#endif

struct Light {
    vec4 ambient, diffuse, specular, position, spot, attenuation;
};

struct Coordinates {
    mat4 matrix, planes;
};

layout(set = STAGE_SET, binding = 0, std140) uniform VertexUniforms {
    Light lights[MAX_LIGHTS];
    vec4 sceneAmbient;
    vec4 clipPlanes[MAX_CLIP_PLANES];
    vec4 point, pointAttenuation, pixelSize, faces, faceOffset;
    Coordinates coordinates[MAX_TEXTURE_UNITS];
};

// An object record is the modelview-projection matrix; then, if the draw needs them, the modelview,
// the normal matrix, the front material, the back material, the programs' parts and a colour. The spare components
// of the normal matrix's columns hold the front shininess, the back shininess and the rescale factor.
layout(set = STAGE_SET, binding = 1) uniform samplerBuffer objectTexels;
// A storage buffer is the second choice, since lavapipe checks the bounds of each component.
layout(set = STAGE_SET, binding = 1, std430) readonly buffer Objects { vec4 objects[]; };

vec4 fetchRecord(uint at) {
    return STORAGE_RECORDS ? objects[at] : texelFetch(objectTexels, int(at));
}

#if defined(FRAGMENT) || defined(UBER)
vec4 record(uint object, uint at) { return fetchRecord(object + at); }
#else
// A draw of one object has the start of its record here too, where it costs least to read.
layout(set = 0, binding = 2, std140) uniform OneObject { vec4 oneObject[20]; };

vec4 record(uint object, uint at) { return MANY_OBJECTS || FLEXIBLE ? fetchRecord(object + at) : oneObject[at]; }
#endif

const uint MODELVIEW_AT = 4u;
CONSTANT uint NORMAL_MATRIX_AT = MODELVIEW_AT + (EYE_POSITION ? 4u : 0u);
CONSTANT uint MATERIAL_AT = NORMAL_MATRIX_AT + 3u;

#ifdef FRAGMENT
struct Unit {
    vec4 constant, scale, offset, low, high;
};

layout(set = 1, binding = 2, std140) uniform FragmentUniforms {
    vec4 fogColor, fog;
    uvec4 polygonStipple[8];
    float alphaReference, lineWidth, lineStippleFactor;
    uint lineStipplePattern, stencilBit, backdrop, backdropWidth;
    float leastCoverage;
    Unit units[MAX_TEXTURE_UNITS];
};

layout(set = 2, binding = 0, std430) readonly buffer Pixels { uint pixels[]; };
#endif

// The constants that say what a draw does. internal/gpu/shader.go documents every bit.
// They specialize a shader, or under GENERAL come with each draw, so that one shader serves all.

layout(push_constant) uniform Draw {
    // GL's window y is yScale * gl_FragCoord.y + yOffset.
    float yScale, yOffset;
    // What moves every vertex, in normalized device coordinates and in depth.
    float shiftX, shiftY, shiftDepth;
#ifdef GENERAL
    uint FEATURES, LIGHTS, MODES,
         SAMPLING0, COLOR0, ALPHA0, SAMPLING1, COLOR1, ALPHA1, SAMPLING2, COLOR2, ALPHA2, SAMPLING3, COLOR3, ALPHA3;
#endif
};

#ifdef GENERAL
#define CONSTANT
#else
#define CONSTANT const
layout(constant_id = 0) const uint FEATURES = 0;
layout(constant_id = 1) const uint LIGHTS = 0;
layout(constant_id = 2) const uint MODES = 0;
layout(constant_id = 3) const uint SAMPLING0 = 0;
layout(constant_id = 4) const uint COLOR0 = 0;
layout(constant_id = 5) const uint ALPHA0 = 0;
layout(constant_id = 6) const uint SAMPLING1 = 0;
layout(constant_id = 7) const uint COLOR1 = 0;
layout(constant_id = 8) const uint ALPHA1 = 0;
layout(constant_id = 9) const uint SAMPLING2 = 0;
layout(constant_id = 10) const uint COLOR2 = 0;
layout(constant_id = 11) const uint ALPHA2 = 0;
layout(constant_id = 12) const uint SAMPLING3 = 0;
layout(constant_id = 13) const uint COLOR3 = 0;
layout(constant_id = 14) const uint ALPHA3 = 0;
#endif

#define FIELD(word, shift, bits) (((word) >> (shift)) & ((1u << (bits)) - 1u))
#define FLAG(word, shift) (FIELD(word, shift, 1) != 0u)

CONSTANT bool MANY_OBJECTS = FLAG(FEATURES, 0);
CONSTANT bool EYE_POSITION = FLAG(FEATURES, 1);
CONSTANT bool EYE_NORMAL = FLAG(FEATURES, 2);
CONSTANT bool LIGHTING = FLAG(FEATURES, 3);
CONSTANT bool TWO_SIDE = FLAG(FEATURES, 4);
CONSTANT bool LOCAL_VIEWER = FLAG(FEATURES, 5);
CONSTANT bool SEPARATE_SPECULAR = FLAG(FEATURES, 6);
CONSTANT bool NORMALIZE = FLAG(FEATURES, 7);
CONSTANT bool PER_PIXEL = FLAG(FEATURES, 8);
CONSTANT bool COLOR_SUM = FLAG(FEATURES, 9);
CONSTANT bool FLAT_SHADING = FLAG(FEATURES, 10);
CONSTANT bool FOG_COORDINATE = FLAG(FEATURES, 11);
CONSTANT bool POLYGON_STIPPLE = FLAG(FEATURES, 12);
CONSTANT bool OUTLINE = FLAG(FEATURES, 13);
CONSTANT bool LINE_STIPPLE = FLAG(FEATURES, 14);
CONSTANT bool LINE_COVERAGE = FLAG(FEATURES, 15);
CONSTANT bool POINT_SIZE = FLAG(FEATURES, 16);
CONSTANT bool POINT_QUAD = FLAG(FEATURES, 17);
CONSTANT bool POINT_ATTENUATION = FLAG(FEATURES, 18);
CONSTANT bool POINT_COVERAGE = FLAG(FEATURES, 19);
CONSTANT bool POINT_FADE = FLAG(FEATURES, 20);
CONSTANT bool OPAQUE_ALPHA = FLAG(FEATURES, 21);
CONSTANT bool SHOW_NORMAL = FLAG(FEATURES, 22);
CONSTANT bool CLIP_DISTANCES = FLAG(FEATURES, 23);
CONSTANT bool ALIASED_LINE = FLAG(FEATURES, 24);
CONSTANT bool SPECULAR = FLAG(FEATURES, 25);
CONSTANT bool OBJECT_COLOR = FLAG(FEATURES, 26);
CONSTANT bool BYTE_NORMALS = FLAG(FEATURES, 27);
CONSTANT bool SHORT_NORMALS = FLAG(FEATURES, 28);
CONSTANT bool FACE_PLANE = FLAG(FEATURES, 29);

CONSTANT uint LIGHT_COUNT = FIELD(LIGHTS, 16, 4);
CONSTANT uint COLOR_MATERIAL = FIELD(MODES, 0, 8);
CONSTANT uint FOG = FIELD(MODES, 8, 2);
CONSTANT uint ALPHA_PASSES = 7u - FIELD(MODES, 10, 3); // a bit each for less, equal and greater
CONSTANT uint CLIP_PLANES = FIELD(MODES, 13, 3);
CONSTANT uint PIXELS = FIELD(MODES, 16, 3);
CONSTANT uint LOGIC_OP = FIELD(MODES, 19, 5);
CONSTANT uint RECORD_SIZE = FIELD(MODES, 24, 5);

// An outline knows its side beforehand; a triangle carries both sides' colours to its fragments.
CONSTANT bool BACK_COLORS = TWO_SIDE && !OUTLINE;

const uint DIRECTIONAL_LIGHT = 0, SPOT_LIGHT = 2;
const uint NO_FOG = 0, LINEAR_FOG = 1, EXP_FOG = 2;
const uint NO_PIXELS = 0, BITMAP_PIXELS = 1, COLOR_PIXELS = 2, DEPTH_PIXELS = 3, STENCIL_PIXELS = 4,
           TEXTURE_DEPTH = 5;
const uint NO_TEXTURE = 0, SAMPLE_FLAT = 1, SAMPLE_VOLUME = 2, SAMPLE_CUBE = 3;

#define SAMPLE_KIND(sampling) FIELD(sampling, 0, 3)
#define SWIZZLE(sampling) FIELD(sampling, 3, 3)
#define CLAMPS(sampling, axis) FLAG(sampling, 6 + (axis))
#define IS_LINE(sampling) FLAG(sampling, 9)
#define IS_SCALED(sampling) FLAG(sampling, 10)
#define HAS_MATRIX(sampling) FLAG(sampling, 11)
#define IS_SPRITE(sampling) FLAG(sampling, 12)
#define TEX_GEN(sampling) FIELD(sampling, 13, 12)

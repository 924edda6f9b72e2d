// The specialization constants. internal/gpu/shader.go documents every bit.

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

#define FIELD(word, shift, bits) (((word) >> (shift)) & ((1u << (bits)) - 1u))
#define FLAG(word, shift) (FIELD(word, shift, 1) != 0u)

const bool MANY_OBJECTS = FLAG(FEATURES, 0);
const bool EYE_POSITION = FLAG(FEATURES, 1);
const bool EYE_NORMAL = FLAG(FEATURES, 2);
const bool LIGHTING = FLAG(FEATURES, 3);
const bool TWO_SIDE = FLAG(FEATURES, 4);
const bool LOCAL_VIEWER = FLAG(FEATURES, 5);
const bool SEPARATE_SPECULAR = FLAG(FEATURES, 6);
const bool NORMALIZE = FLAG(FEATURES, 7);
const bool PER_PIXEL = FLAG(FEATURES, 8);
const bool COLOR_SUM = FLAG(FEATURES, 9);
const bool FLAT_SHADING = FLAG(FEATURES, 10);
const bool FOG_COORDINATE = FLAG(FEATURES, 11);
const bool POLYGON_STIPPLE = FLAG(FEATURES, 12);
const bool OUTLINE = FLAG(FEATURES, 13);
const bool LINE_STIPPLE = FLAG(FEATURES, 14);
const bool LINE_COVERAGE = FLAG(FEATURES, 15);
const bool POINT_SIZE = FLAG(FEATURES, 16);
const bool POINT_QUAD = FLAG(FEATURES, 17);
const bool POINT_ATTENUATION = FLAG(FEATURES, 18);
const bool POINT_COVERAGE = FLAG(FEATURES, 19);
const bool POINT_FADE = FLAG(FEATURES, 20);
const bool OPAQUE_ALPHA = FLAG(FEATURES, 21);
const bool SHOW_NORMAL = FLAG(FEATURES, 22);
const bool CLIP_DISTANCES = FLAG(FEATURES, 23);
const bool ALIASED_LINE = FLAG(FEATURES, 24);
const bool SPECULAR = FLAG(FEATURES, 25);

const uint LIGHT_COUNT = FIELD(LIGHTS, 16, 4);
const uint COLOR_MATERIAL = FIELD(MODES, 0, 8);
const uint FOG = FIELD(MODES, 8, 2);
const uint ALPHA_PASSES = 7u - FIELD(MODES, 10, 3); // a bit each for less, equal and greater
const uint CLIP_PLANES = FIELD(MODES, 13, 3);
const uint PIXELS = FIELD(MODES, 16, 3);
const uint LOGIC_OP = FIELD(MODES, 19, 5);

// An outline knows its side beforehand; a triangle carries both sides' colours to its fragments.
const bool BACK_COLORS = TWO_SIDE && !OUTLINE;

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

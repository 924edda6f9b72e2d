// The constants that say what a draw does. internal/core/contract/gpu/shader.go documents every one.
// They specialize a shader, or under UBER come with each draw, so that one shader serves all.

layout(push_constant) uniform Draw {
    // GL's window y is yScale * gl_FragCoord.y + yOffset.
    float yScale, yOffset;
    // What moves every vertex, in normalized device coordinates and in depth.
    float shiftX, shiftY, shiftDepth;
#ifdef UBER
    uint FEATURES0, FEATURES1, MODES0, MODES1, LIGHTS,
         SAMPLING0, COLOR0, ALPHA0, SAMPLING1, COLOR1, ALPHA1, SAMPLING2, COLOR2, ALPHA2, SAMPLING3, COLOR3, ALPHA3;
#else
    // A FLEXIBLE shader takes these in place of the constants.
    uint drawManyObjects, drawObjectColor;
    float drawNormalSteps;
    uint drawRecordSize, drawVertexRecordAt, drawFragmentRecordAt, drawAlphaTest;
#endif
};

#ifdef UBER
#define CONSTANT
#define EACH_UNIT(F) F(0) F(1) F(2) F(3)
// The first draw waits for these shaders, so they loop where a specialized one repeats. It makes them a third of the size.
#define OF_UNIT(index, word) uvec4(word##0, word##1, word##2, word##3)[index]
#else
#define CONSTANT const
#ifdef ONE_UNIT
#define EACH_UNIT(F) F(0)
#else
#define EACH_UNIT(F) F(0) F(1) F(2) F(3) F(4) F(5) F(6) F(7)
#endif
layout(constant_id = 0) const uint FEATURES0 = 0;
layout(constant_id = 1) const uint FEATURES1 = 0;
layout(constant_id = 2) const uint MODES0 = 0;
layout(constant_id = 3) const uint MODES1 = 0;
layout(constant_id = 4) const uint LIGHTS = 0;
#define UNIT_CONSTANTS(n)                                       \
    layout(constant_id = 5 + 3 * n) const uint SAMPLING##n = 0; \
    layout(constant_id = 6 + 3 * n) const uint COLOR##n = 0;    \
    layout(constant_id = 7 + 3 * n) const uint ALPHA##n = 0;
EACH_UNIT(UNIT_CONSTANTS)
#endif

#define FIELD(word, shift, bits) (((word) >> (shift)) & ((1u << (bits)) - 1u))
#define FLAG(word, shift) (FIELD(word, shift, 1) != 0u)

#include "names_gen.glsl"

#ifdef UBER
#define PER_DRAW(constant, pushed) (constant)
// This one decides the type of a descriptor, so it cannot come with a draw.
layout(constant_id = 0) const uint UBER_STORAGE_RECORDS = 0;
#define STORAGE_RECORDS (UBER_STORAGE_RECORDS != 0u)
#else
#define PER_DRAW(constant, pushed) (FLEXIBLE ? (pushed) : (constant))
#endif

// An outline knows its side beforehand; a triangle carries both sides' colours to its fragments.
CONSTANT bool BACK_COLORS = TWO_SIDE && !OUTLINE;

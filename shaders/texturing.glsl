// Texture sampling and the texture environment: OpenGL 2.1, sections 3.8.8 to 3.8.15.

vec4 bounded(vec4 color) { return UNCLAMPED_FRAGMENT_COLORS ? color : clamp(color, 0.0, 1.0); }

// The number of a comparison has a bit each for less, equal and greater.
bool passes(uint function, float a, float b) {
    return FLAG(function, 0) && a < b || FLAG(function, 1) && a == b || FLAG(function, 2) && a > b;
}

vec3 texelCoordinate(uint index, uint sampling, vec3 coordinate) {
    vec3 low = vec3(0), high = vec3(1);
    if (UNIT_SCALED(sampling) != 0) {
        coordinate = coordinate * units[index].scale.stp + units[index].offset.stp;
        low = units[index].low.stp;
        high = units[index].high.stp;
    }
    if (UNIT_LINE(sampling) != 0) coordinate.t = 0.5;
    uint clamps = UNIT_CLAMP(sampling);
    return mix(coordinate, clamp(coordinate, low, high), bvec3(FLAG(clamps, 0), FLAG(clamps, 1), FLAG(clamps, 2)));
}

vec4 swizzle(uint kind, vec4 texel) {
    return kind == SWIZZLE_RGBA ? texel
         : kind == SWIZZLE_RGB1 ? vec4(texel.rgb, 1)
         : kind == SWIZZLE_RRR1 ? vec4(texel.rrr, 1)
         : kind == SWIZZLE_RRRA ? texel.rrra
         : kind == SWIZZLE_RRRR ? texel.rrrr
         : kind == SWIZZLE_R001 ? vec4(texel.r, 0, 0, 1)
         : vec4(0, 0, 0, kind == SWIZZLE_000A ? texel.a : texel.r);
}

// The ubershader has a binding for each kind of texture. Pruning leaves a specialized one with one of the four.
#ifdef UBER
#define BINDING(n, kind) layout(set = 3, binding = 4 * n + kind - SAMPLE_TWO_D)
#else
#define BINDING(n, kind) layout(set = 3, binding = n)
#endif

// Even a bias of 0 costs a software device something.
#ifdef UBER
#define LOOK_UP(n, image, at) texture(image, at, UNIT_BIASED(SAMPLING##n) != 0 ? units[n].scale.w : 0.0)
#else
#define LOOK_UP(n, image, at) (UNIT_BIASED(SAMPLING##n) != 0 ? texture(image, at, units[n].scale.w) : texture(image, at))
#endif

#define DEFINE_UNIT(n)                                                               \
    BINDING(n, SAMPLE_TWO_D) uniform sampler2D twoDTexture##n;                       \
    BINDING(n, SAMPLE_VOLUME) uniform sampler3D volumeTexture##n;                    \
    BINDING(n, SAMPLE_CUBE) uniform samplerCube cubeTexture##n;                      \
    BINDING(n, SAMPLE_SHADOW) uniform sampler2DShadow shadowTexture##n;              \
    vec4 sampleUnit##n(vec4 given) {                                                 \
        uint kind = UNIT_KIND(SAMPLING##n);                                          \
        uint compare = UNIT_COMPARE(SAMPLING##n);                                    \
        vec3 projected = given.stp / given.q;                                        \
        vec3 at = texelCoordinate(n, SAMPLING##n, projected);                        \
        float depth = clamp(projected.p, 0.0, 1.0);                                  \
        vec4 texel;                                                                  \
        if (kind == SAMPLE_TWO_D) texel = LOOK_UP(n, twoDTexture##n, at.st);         \
        else if (kind == SAMPLE_VOLUME) texel = LOOK_UP(n, volumeTexture##n, at);    \
        else if (kind == SAMPLE_CUBE) texel = LOOK_UP(n, cubeTexture##n, given.stp); \
        else texel = vec4(LOOK_UP(n, shadowTexture##n, vec3(at.st, depth)));         \
        if (compare != 0) texel = vec4(passes(compare, depth, texel.r));             \
        return swizzle(UNIT_SWIZZLE(SAMPLING##n), texel);                            \
    }

EACH_UNIT(DEFINE_UNIT)

// What a combiner can draw on.
struct Sources {
    vec4 previous, primary, constant;
#define TEXEL(n) vec4 texel##n;
    EACH_UNIT(TEXEL)
};

vec4 argument(uint combiner, uint position, Sources from) {
    uint code = FIELD(COMBINER_ARGUMENTS(combiner), ARGUMENT_BITS * position, ARGUMENT_BITS), source = code & (FROM_ALPHA - 1u);
#define CHOOSE_TEXEL(n) source == FROM_TEXTURE + n ? from.texel##n :
    vec4 value = source == FROM_PREVIOUS ? from.previous
               : source == FROM_PRIMARY ? from.primary
               : source == FROM_CONSTANT ? from.constant
               : EACH_UNIT(CHOOSE_TEXEL) vec4(0);
    value = (code & FROM_ALPHA) != 0 ? value.aaaa : value;
    return (code & ONE_MINUS) != 0 ? 1.0 - value : value;
}

// The texels of a float texture enter a combiner unclamped, as on other drivers, so that it can scale them into range.
#define OR_SAMPLING(n) | SAMPLING##n
CONSTANT bool BOUNDED_TEXELS = UNIT_UNBOUNDED((0u EACH_UNIT(OR_SAMPLING))) == 0;

vec4 combine(uint combiner, Sources from) {
    uint op = COMBINER_OP(combiner), logScale = COMBINER_SCALE(combiner);
#ifdef UBER
    vec4 a = vec4(0), b = a, c = a, d = a;
    [[dont_unroll]] for (uint i = 0; i < 4; i++) a = b, b = c, c = d, d = argument(combiner, i, from);
#else
    vec4 a = argument(combiner, 0, from), b = argument(combiner, 1, from), c = argument(combiner, 2, from), d = argument(combiner, 3, from);
#endif
    vec4 result = op == COMBINE_NONE ? from.previous
                : op == COMBINE_REPLACE ? a
                : op == COMBINE_MODULATE ? a * b
                : op == COMBINE_INTERPOLATE ? mix(b, a, c)
                : op == COMBINE_ADD ? a + b
                : op == COMBINE_ADD_SIGNED ? a + b - 0.5
                : op == COMBINE_SUBTRACT ? a - b
                : op == COMBINE_ADD_PRODUCTS ? a * b + c * d
                : op == COMBINE_ADD_PRODUCTS_SIGNED ? a * b + c * d - 0.5
                : op == COMBINE_MODULATE_SUBTRACT ? a * c - b
                : vec4(4.0 * dot(a.rgb - 0.5, b.rgb - 0.5));
    bool staysInRange = logScale == 0 && op <= COMBINE_INTERPOLATE && BOUNDED_TEXELS;
    return staysInRange ? result : bounded(result * float(1u << logScale));
}

void applyUnit(uint index, uint color, uint alpha, inout Sources from) {
    from.constant = units[index].constant;
#ifdef UBER
    vec4 result = vec4(0), alphas = result;
    [[dont_unroll]] for (uint i = 0; i < 2; i++) result = alphas, alphas = combine(i == 0 ? color : alpha, from);
#else
    vec4 result = combine(color, from), alphas = combine(alpha, from);
#endif
    from.previous = vec4(result.rgb, COMBINER_OP(color) == COMBINE_DOT_3ALPHA ? result.a : alphas.a);
}

#define SAMPLE(n)             \
    from.texel##n = vec4(0);  \
    if (UNIT_KIND(SAMPLING##n) != NO_TEXTURE) from.texel##n = sampleUnit##n(UNIT_SPRITE(SAMPLING##n) != 0 ? sprite : texCoord##n);
#define APPLY(n) \
    if (UNIT_KIND(SAMPLING##n) != NO_TEXTURE) applyUnit(n, COLOR##n, ALPHA##n, from);

vec4 applyTextures(vec4 primary, vec2 pointCoord) {
    Sources from;
    from.previous = from.primary = primary;
    vec4 sprite = vec4(pointCoord, 0, 1);
    EACH_UNIT(SAMPLE)
#ifdef UBER
    [[dont_unroll]] for (uint i = 0; i < UBER_UNITS; i++)
        if (UNIT_KIND(OF_UNIT(i, SAMPLING)) != NO_TEXTURE) applyUnit(i, OF_UNIT(i, COLOR), OF_UNIT(i, ALPHA), from);
#else
    EACH_UNIT(APPLY)
#endif
    return from.previous;
}

// Texture sampling and the texture environment: OpenGL 1.5, sections 3.8.8 to 3.8.15.

vec3 texelCoordinate(uint index, uint sampling, vec3 coordinate) {
    vec3 low = vec3(0), high = vec3(1);
    if (IS_SCALED(sampling)) {
        coordinate = coordinate * units[index].scale.stp + units[index].offset.stp;
        low = units[index].low.stp;
        high = units[index].high.stp;
    }
    if (IS_LINE(sampling)) coordinate.t = 0.5;
    return mix(coordinate, clamp(coordinate, low, high), bvec3(CLAMPS(sampling, 0), CLAMPS(sampling, 1), CLAMPS(sampling, 2)));
}

vec4 swizzle(uint kind, vec4 texel) {
    return kind == 0 ? texel
         : kind == 1 ? vec4(texel.rgb, 1)
         : kind == 2 ? vec4(texel.rrr, 1)
         : kind == 3 ? texel.rrra
         : kind == 4 ? texel.rrrr
         : vec4(0, 0, 0, kind == 5 ? texel.a : texel.r);
}

#define DEFINE_UNIT(n)                                                                        \
    layout(set = 3, binding = 4 * n) uniform sampler2D flatTexture##n;                        \
    layout(set = 3, binding = 4 * n + 1) uniform sampler3D volumeTexture##n;                  \
    layout(set = 3, binding = 4 * n + 2) uniform samplerCube cubeTexture##n;                  \
    layout(set = 3, binding = 4 * n + 3) uniform sampler2DShadow shadowTexture##n;            \
    vec4 sampleUnit##n(vec4 given) {                                                          \
        vec3 projected = given.stp / given.q, at = texelCoordinate(n, SAMPLING##n, projected); \
        vec4 texel;                                                                           \
        if (SAMPLE_KIND(SAMPLING##n) == SAMPLE_FLAT) texel = texture(flatTexture##n, at.st);  \
        else if (SAMPLE_KIND(SAMPLING##n) == SAMPLE_VOLUME) texel = texture(volumeTexture##n, at); \
        else if (SAMPLE_KIND(SAMPLING##n) == SAMPLE_CUBE) texel = texture(cubeTexture##n, given.stp); \
        else texel = vec4(texture(shadowTexture##n, vec3(at.st, clamp(projected.p, 0.0, 1.0)))); \
        return swizzle(SWIZZLE(SAMPLING##n), texel);                                          \
    }

DEFINE_UNIT(0)
DEFINE_UNIT(1)
DEFINE_UNIT(2)
DEFINE_UNIT(3)

// What a combiner can draw on.
struct Sources {
    vec4 previous, primary, constant, texel0, texel1, texel2, texel3;
};

vec4 argument(uint combiner, uint position, Sources from) {
    uint code = FIELD(combiner, 6 + 5 * position, 5), source = code & 7u;
    vec4 value = source == 0 ? from.previous
               : source == 1 ? from.primary
               : source == 2 ? from.constant
               : source == 4 ? from.texel0
               : source == 5 ? from.texel1
               : source == 6 ? from.texel2 : from.texel3;
    value = FLAG(code, 3) ? value.aaaa : value;
    return FLAG(code, 4) ? 1.0 - value : value;
}

const uint DOT3_ALPHA = 8;

vec4 combine(uint combiner, Sources from) {
    uint op = FIELD(combiner, 0, 4);
    vec4 a = argument(combiner, 0, from), b = argument(combiner, 1, from), c = argument(combiner, 2, from);
    vec4 result = op == 0 ? from.previous
                : op == 1 ? a
                : op == 2 ? a * b
                : op == 3 ? a + b
                : op == 4 ? a + b - 0.5
                : op == 5 ? mix(b, a, c)
                : op == 6 ? a - b
                : vec4(4.0 * dot(a.rgb - 0.5, b.rgb - 0.5));
    uint logScale = FIELD(combiner, 4, 2);
    bool staysInRange = logScale == 0 && (op <= 2 || op == 5);
    return staysInRange ? result : clamp(result * float(1u << logScale), 0.0, 1.0);
}

void applyUnit(uint index, uint color, uint alpha, inout Sources from) {
    from.constant = units[index].constant;
    vec4 result = combine(color, from);
    from.previous = vec4(result.rgb, FIELD(color, 0, 4) == DOT3_ALPHA ? result.a : combine(alpha, from).a);
}

#define SAMPLE(n) \
    if (SAMPLE_KIND(SAMPLING##n) != NO_TEXTURE) from.texel##n = sampleUnit##n(IS_SPRITE(SAMPLING##n) ? sprite : texCoord##n)
#define APPLY(n) \
    if (SAMPLE_KIND(SAMPLING##n) != NO_TEXTURE) applyUnit(n, COLOR##n, ALPHA##n, from)

vec4 applyTextures(vec4 primary, vec2 pointCoord) {
    Sources from = Sources(primary, primary, vec4(0), vec4(0), vec4(0), vec4(0), vec4(0));
    vec4 sprite = vec4(pointCoord, 0, 1);
    SAMPLE(0); SAMPLE(1); SAMPLE(2); SAMPLE(3);
    APPLY(0); APPLY(1); APPLY(2); APPLY(3);
    return from.previous;
}

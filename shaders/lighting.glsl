// The lighting equation of OpenGL 2.1, section 2.14.1.

// A vector of any finite length becomes a unit vector, and zero stays zero.
vec3 unit(vec3 v) {
    vec3 size = abs(v);
    v /= max(max(size.x, size.y), max(size.z, 1e-37));
    return v * inversesqrt(max(dot(v, v), 1e-30));
}

vec4 vertexColor(vec4 color) { return UNCLAMPED_VERTEX_COLORS ? color : clamp(color, 0.0, 1.0); }

// GL defines 0 to the power of 0 as 1.
float power(float base, float exponent) {
    return base > 0.0 ? exp2(log2(base) * exponent) : float(exponent == 0.0);
}

// What all the lights add up to at one point, before the material weighs it.
struct Illumination {
    vec3 ambient, diffuse, specular;
};

Illumination illuminate(vec3 position, vec3 normal, float shininess) {
    Illumination sum = Illumination(sceneAmbient.rgb, vec3(0), vec3(0));
    vec3 toEye = LOCAL_VIEWER ? unit(-position) : vec3(0, 0, 1);
    for (uint i = 0; i < LIGHT_COUNT(LIGHTS); i++) {
        uint kind = FIELD(LIGHTS, 2 * i, 2);
        vec3 toLight = lights[i].position.xyz;
        float strength = 1.0;
        if (kind != DIRECTIONAL_LIGHT) {
            toLight -= position * lights[i].position.w;
            float range = length(toLight);
            toLight /= max(range, 1e-30);
            strength /= max(dot(lights[i].attenuation.xyz, vec3(1, range, range * range)), 1e-30);
        }
        if (kind == SPOT_LIGHT) {
            float aim = dot(-toLight, lights[i].spot.xyz);
            strength *= aim >= lights[i].spot.w ? power(aim, lights[i].attenuation.w) : 0.0;
        }
        float facing = dot(normal, toLight);
        vec3 halfway = toLight + toEye;
        float aligned = dot(normal, halfway) * inversesqrt(max(dot(halfway, halfway), 1e-30));
        // The comparison is false for NaN, and the bounds keep infinity from meeting zero.
        bool lit = facing > 0.0;
        sum.ambient += strength * lights[i].ambient.rgb;
        sum.diffuse += (lit ? min(strength * facing, 1e30) : 0.0) * lights[i].diffuse.rgb;
        if (SPECULAR) sum.specular += (lit ? min(strength * min(power(aligned, shininess), 1e30), 1e30) : 0.0) * lights[i].specular.rgb;
    }
    return sum;
}

// One of ambient, diffuse, specular and emission.
vec4 material(uint object, uint side, uint property, vec4 color) {
    return FLAG(COLOR_MATERIAL, 4 * side + property) ? color : record(object, MATERIAL_AT + 4 * side + property);
}

// Lights side 0, the front, or side 1, the back.
void shade(uint object, uint side, vec3 position, vec3 normal, vec4 color, out vec4 primary, out vec4 secondary) {
    float shininess = record(object, NORMAL_MATRIX_AT + side).w;
    Illumination light = illuminate(position, side == 0 ? normal : -normal, shininess);
    vec4 diffuse = material(object, side, 1, color);
    vec3 matte = material(object, side, 3, color).rgb + light.ambient * material(object, side, 0, color).rgb +
                 light.diffuse * diffuse.rgb;
    vec3 gloss = SPECULAR ? light.specular * material(object, side, 2, color).rgb : vec3(0);
    primary = vertexColor(vec4(SEPARATE_SPECULAR ? matte : matte + gloss, diffuse.a));
    secondary = SEPARATE_SPECULAR ? vertexColor(vec4(gloss, 1)) : vec4(0, 0, 0, 1);
}

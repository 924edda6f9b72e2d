// An inlined call, a folded constant and a uniform.
uniform vec4 tint;

vec4 shade(vec4 c) { return c * tint; }

void main() { gl_FragColor = shade(gl_Color) * (1.0 / 4.0); }

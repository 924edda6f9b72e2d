#version 120
// A loop that is known to end, and dynamic indices into a uniform and a constant table.
const float weights[2] = float[](0.75, 0.25);
uniform vec4 offsets[2];

void main() {
    gl_Position = ftransform();
    for (int i = 0; i < 2; i++) gl_Position += weights[i] * offsets[i];
}

// A loop that may not end, a return that leaves two constructs, a discard, and dead code.
uniform float limit;

float firstAbove(float x) {
    for (;;) {
        if (x > limit) return x;
        x += x;
    }
}

void main() {
    float unused = sin(gl_Color.y);
    if (gl_FrontFacing) gl_FragDepth = firstAbove(gl_Color.x);
    else discard;
}

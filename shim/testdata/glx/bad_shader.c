/* Compiles a shader with a fault, and never asks how that went. */
#include "../host.h"

int main(void) {
    start();
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, 1, &(const char *){"void main() {\n    gl_FragColor = tint;\n}"}, NULL);
    glCompileShader(shader);
    glFinish();
}

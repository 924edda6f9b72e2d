/* A context draws with the value of a uniform that another context has set, once it has set it too or bound the program again. */
#include "../host.h"

static struct host other;
static GLuint program;

static void *set_green(void *unused) {
    CHECK(glXMakeCurrent(other.display, other.window, other.context));
    glUseProgram(program);
    glUniform3f(glGetUniformLocation(program, "tint"), 0, 1, 0);
    glFinish();
    CHECK(glXMakeCurrent(other.display, None, NULL));
    return unused;
}

int main(void) {
    XInitThreads();
    struct host host = start();
    other = host;
    other.window = open_window(host.display, host.visual);
    other.context = glXCreateContext(host.display, host.visual, host.context, True);
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, 1, &(const char *){"uniform vec3 tint; void main() { gl_FragColor = vec4(tint, 1); }"}, NULL);
    glCompileShader(shader);
    program = glCreateProgram();
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    GLint tint = glGetUniformLocation(program, "tint");
    for (int binds_again = 0; binds_again < 2; binds_again++) {
        glUniform3f(tint, 1, 0, 0);
        fill(WHITE);
        CHECK(gl_pixel(0, 0) == RED);
        run_on_thread(set_green, NULL);
        if (binds_again)
            glUseProgram(program);
        else
            glUniform3f(tint, 0, 1, 0);
        fill(WHITE);
        CHECK(gl_pixel(0, 0) == GREEN);
    }
}

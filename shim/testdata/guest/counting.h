/* For programs that run on the stand-in Vulkan loader, and count the objects of Vulkan. */
#include "../host.h"

#include <dlfcn.h>

#include "../../../internal/test/standin/loader/source/census.h"

static inline struct standin_census take_census(void) {
    __typeof__(&standin_take_census) take = dlsym(dlopen("libvulkan.so.1", RTLD_LAZY), "standin_take_census");
    CHECK(take);
    return take();
}

static inline void attach_shader(GLuint program, GLenum type, const char *source) {
    GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

/* Each number gives other code. */
static inline GLuint link_program(int number) {
    char source[128];
    snprintf(source, sizeof source, "uniform vec4 tint; void main() { gl_FragColor = tint + gl_Color / %d.0; }", number + 1);
    GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER, "void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; }");
    attach_shader(program, GL_FRAGMENT_SHADER, source);
    glLinkProgram(program);
    return program;
}

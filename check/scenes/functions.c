#include "functions.h"

#include "../system.h"

struct gl_functions gl;

void load_gl_functions(void) {
#define LOAD(name) gl.name = find_gl_function("gl" #name);
    GL_FUNCTIONS(LOAD)
}

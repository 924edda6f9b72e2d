/* GL_EXTENSIONS fits a buffer of the size given, and every name in it is whole. */
#include "../host.h"

int main(int argc, char **argv) {
    start();
    const char *extensions = (const char *)glGetString(GL_EXTENSIONS);
    CHECK(argc == 2 && strlen(extensions) < (size_t)atoi(argv[1]));
    CHECK(strstr(extensions, "GL_ARB_multitexture "));
    CHECK(extensions == (const char *)glGetString(GL_EXTENSIONS));
}

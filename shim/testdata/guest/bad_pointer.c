/* A pointer to no memory makes the core panic. The program lives, and draws on. */
#include "../host.h"

#include <sys/mman.h>

int main(void) {
    struct host host = start();
    void *forbidden = mmap(NULL, 1 << 16, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    glGetIntegerv(GL_VIEWPORT, forbidden);
    glGenTextures(4, forbidden);
    CHECK(show(&host, GREEN, 0, 0) == GREEN);

    glVertex3fv(NULL);
    CHECK(glGetError() == GL_INVALID_VALUE);
    glDeleteTextures(-1, forbidden);
    CHECK(glGetError() == GL_INVALID_VALUE);
}

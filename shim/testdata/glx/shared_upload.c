/* A texture that another thread uploads in a shared context is whole once that context is released. */
#include "../host.h"

enum { SIDE = 512 };

static struct host host;
static GLuint texture;

static void *upload(void *unused) {
    static GLubyte texels[SIDE * SIDE][3];
    for (int i = 0; i < SIDE * SIDE; i++) texels[i][1] = 255;
    GLXFBConfig config = choose_config(host.display, (int[]){GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, None});
    GLXPbuffer pbuffer = glXCreatePbuffer(host.display, config, (int[]){GLX_PBUFFER_WIDTH, 1, GLX_PBUFFER_HEIGHT, 1, None});
    GLXContext shared = glXCreateNewContext(host.display, config, GLX_RGBA_TYPE, host.context, True);
    CHECK(glXMakeContextCurrent(host.display, pbuffer, pbuffer, shared));
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, SIDE, SIDE, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    CHECK(glXMakeCurrent(host.display, None, NULL));
    return unused;
}

int main(void) {
    host = start();
    run_on_thread(upload, NULL);
    glBindTexture(GL_TEXTURE_2D, texture);
    glEnable(GL_TEXTURE_2D);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_GEN_T);
    fill(WHITE);
    for (int i = 0; i < SIZE; i++) CHECK(gl_pixel(i, i) == GREEN);
}

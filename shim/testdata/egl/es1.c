/* A program that binds no API gets OpenGL ES 1.0, with fixed-point numbers and paletted textures. */
#include "../egl_host.h"

#define ES(name, ...) ((void (*)(__VA_ARGS__))eglGetProcAddress(#name))

enum { ONE = 1 << 16 };

static const GLbyte corners[] = {0, 0, 1, 0, 1, 1, 0, 1};

static void draw_square(void) { glDrawElements(GL_TRIANGLE_FAN, 4, GL_UNSIGNED_SHORT, (GLushort[]){0, 1, 2, 3}); }

static void check_fixed_point(void) {
    ES(glOrthox, int, int, int, int, int, int)(0, ONE, 0, ONE, -ONE, ONE);
    ES(glClearColorx, int, int, int, int)(0, 0, ONE, ONE);
    glClear(GL_COLOR_BUFFER_BIT);
    GLfixed half[] = {9, 9, 9, 0, 0, 9, ONE / 2, 0, 9, ONE / 2, ONE, 9, 0, ONE, 9};
    glVertexPointer(2, GL_FIXED, 3 * sizeof *half, half);
    glEnableClientState(GL_VERTEX_ARRAY);
    glColorPointer(4, GL_FIXED, 0, (void *)16); /* disabled, so never read */
    ES(glColor4x, int, int, int, int)(ONE, 0, 0, ONE);
    glDrawArrays(GL_TRIANGLE_FAN, 1, 4);
    CHECK(gl_pixel(SIZE / 2 - 1, 1) == RED && gl_pixel(SIZE / 2, 1) == BLUE);

    glVertexPointer(2, GL_BYTE, 0, corners);
    ES(glFogx, GLenum, int)(GL_FOG_MODE, GL_LINEAR);
    ES(glFogx, GLenum, int)(GL_FOG_START, -2 * ONE);
    ES(glFogx, GLenum, int)(GL_FOG_END, -ONE);
    ES(glFogxv, GLenum, int *)(GL_FOG_COLOR, (int[]){0, ONE, 0, ONE});
    glEnable(GL_FOG);
    draw_square();
    glDisable(GL_FOG);
    CHECK(gl_pixel(SIZE - 1, SIZE - 1) == GREEN);
}

static void check_palette(void) {
    /* Sixteen colours, a level of 2 by 1 texels and a level of one. */
    GLubyte image[16 * 3 + 2] = {[3 * 1] = 255, [3 * 2 + 2] = 255, [48] = 0x12, 0x10};
    glCompressedTexImage2D(GL_TEXTURE_2D, -1, GL_PALETTE4_RGB8_OES, 2, 1, 0, sizeof image - 1, image);
    CHECK(glGetError() == GL_INVALID_VALUE);
    glCompressedTexImage2D(GL_TEXTURE_2D, -1, GL_PALETTE4_RGB8_OES, 2, 1, 0, sizeof image, image);
    ES(glTexParameterx, GLenum, GLenum, int)(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    ES(glTexEnvx, GLenum, GLenum, int)(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glEnable(GL_TEXTURE_2D);
    glTexCoordPointer(2, GL_BYTE, 0, corners);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    draw_square();
    CHECK(gl_pixel(1, 1) == RED && gl_pixel(SIZE - 1, 1) == BLUE);
}

/* The last unit takes over the texture of the first. */
static void check_last_unit(void) {
    static const GLfixed on_the_right[] = {3 * ONE / 4, 0, 3 * ONE / 4, 0, 3 * ONE / 4, 0, 3 * ONE / 4, 0};
    GLint units;
    glGetIntegerv(GL_MAX_TEXTURE_UNITS, &units);
    glDisable(GL_TEXTURE_2D);
    glActiveTexture(GL_TEXTURE0 + units - 1);
    glClientActiveTexture(GL_TEXTURE0 + units - 1);
    ES(glTexEnvx, GLenum, GLenum, int)(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glEnable(GL_TEXTURE_2D);
    glTexCoordPointer(2, GL_FIXED, 0, on_the_right);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    draw_square();
    CHECK(gl_pixel(1, 1) == BLUE);
}

int main(void) {
    struct egl_host host = {.display = eglGetDisplay(EGL_DEFAULT_DISPLAY)};
    EGLint value;
    CHECK(eglInitialize(host.display, NULL, NULL) && eglChooseConfig(host.display, NULL, &host.config, 1, &value) && value == 1);
    CHECK(!eglCreateContext(host.display, host.config, NULL, (EGLint[]){EGL_CONTEXT_CLIENT_VERSION, 3, EGL_NONE}));
    CHECK(host.context = eglCreateContext(host.display, host.config, NULL, NULL));
    CHECK(eglQueryContext(host.display, host.context, EGL_CONTEXT_CLIENT_TYPE, &value) && value == EGL_OPENGL_ES_API);
    use_surface(&host, eglCreatePbufferSurface(host.display, host.config, (EGLint[]){EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_NONE}));
    CHECK(strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES-CM 1.0", 16) == 0);
    check_fixed_point();
    check_palette();
    check_last_unit();
    CHECK(glGetError() == GL_NO_ERROR);
}

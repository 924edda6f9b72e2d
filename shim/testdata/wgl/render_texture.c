/* What is drawn into a pbuffer can be bound as a texture of another context, again and again. */
#include "../wgl_host.h"

static struct host host;
static PFNWGLCREATEPBUFFERARBPROC create_pbuffer;
static PFNWGLGETPBUFFERDCARBPROC get_dc;
static PFNWGLBINDTEXIMAGEARBPROC bind_image;
static PFNWGLRELEASETEXIMAGEARBPROC release_image;

static HPBUFFERARB make_pbuffer(int target, int height) {
    int attributes[] = {WGL_TEXTURE_FORMAT_ARB, WGL_TEXTURE_RGB_ARB, WGL_TEXTURE_TARGET_ARB, target, 0};
    return create_pbuffer(host.dc, GetPixelFormat(host.dc), SIDE, height, attributes);
}

/* Returns the colour that the window's context samples. */
static int sample(HPBUFFERARB pbuffer, GLenum target, float s, float t, float r) {
    CHECK(wglMakeCurrent(host.dc, host.context));
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    CHECK(bind_image(pbuffer, WGL_BACK_LEFT_ARB));
    glEnable(target);
    glTexCoord3f(s, t, r);
    fill(WHITE);
    glDisable(target);
    CHECK(release_image(pbuffer, WGL_BACK_LEFT_ARB) && glGetError() == GL_NO_ERROR);
    return gl_pixel(0, 0);
}

static void check_flat(int wgl_target, GLenum target, float scale) {
    HPBUFFERARB pbuffer = make_pbuffer(wgl_target, SIDE);
    HGLRC painter = wglCreateContext(get_dc(pbuffer));
    for (int color = RED; color != BLACK; color >>= 8) {
        CHECK(wglMakeCurrent(get_dc(pbuffer), painter));
        fill(color);
        set_color(WHITE);
        glRectf(-1, -1, 1, 0);
        CHECK(sample(pbuffer, target, 0, 0.75f * scale, 0) == color && sample(pbuffer, target, 0, 0.25f * scale, 0) == WHITE);
    }
}

static void check_cube(void) {
    LOOK_UP(PFNWGLSETPBUFFERATTRIBARBPROC, wglSetPbufferAttribARB);
    FAILS_WITH(make_pbuffer(WGL_TEXTURE_CUBE_MAP_ARB, SIDE / 2), ERROR_INVALID_DATA);
    HPBUFFERARB pbuffer = make_pbuffer(WGL_TEXTURE_CUBE_MAP_ARB, SIDE);
    use_new_context(get_dc(pbuffer));
    for (int face = 0; face < 6; face++) {
        CHECK(wglSetPbufferAttribARB(pbuffer, (int[]){WGL_CUBE_MAP_FACE_ARB, WGL_TEXTURE_CUBE_MAP_POSITIVE_X_ARB + face, 0}));
        fill(10 * (face + 1));
    }
    CHECK(sample(pbuffer, GL_TEXTURE_CUBE_MAP, 1, 0, 0) == 10 && sample(pbuffer, GL_TEXTURE_CUBE_MAP, 0, 0, -1) == 60);
}

int main(void) {
    host = start();
    create_pbuffer = (void *)wglGetProcAddress("wglCreatePbufferARB");
    get_dc = (void *)wglGetProcAddress("wglGetPbufferDCARB");
    bind_image = (void *)wglGetProcAddress("wglBindTexImageARB");
    release_image = (void *)wglGetProcAddress("wglReleaseTexImageARB");
    check_flat(WGL_TEXTURE_2D_ARB, GL_TEXTURE_2D, 1);
    check_flat(WGL_TEXTURE_RECTANGLE_NV, GL_TEXTURE_RECTANGLE, SIDE);
    check_cube();
    HPBUFFERARB plain = create_pbuffer(host.dc, GetPixelFormat(host.dc), SIDE, SIDE, NULL);
    FAILS_WITH(bind_image(plain, WGL_FRONT_LEFT_ARB), ERROR_INVALID_OPERATION);
    FAILS_WITH(bind_image(make_pbuffer(WGL_TEXTURE_2D_ARB, SIDE), WGL_AUX0_ARB), ERROR_INVALID_DATA);
    return 0;
}

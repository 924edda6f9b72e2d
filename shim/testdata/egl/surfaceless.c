/* With no X server, a context draws to a framebuffer object, and samples a pbuffer. */
#include "../egl_host.h"

int main(void) {
    struct egl_host host = start_egl(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), EGL_PBUFFER_BIT);
    CHECK(!eglCreateWindowSurface(host.display, NULL, 0, NULL) && eglGetError() == EGL_BAD_NATIVE_WINDOW);
    CHECK(!eglCreatePixmapSurface(host.display, NULL, 0, NULL) && eglGetError() == EGL_BAD_NATIVE_PIXMAP);
    EGLint attributes[] = {EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_TEXTURE_FORMAT, EGL_TEXTURE_RGB, EGL_TEXTURE_TARGET, EGL_TEXTURE_2D, EGL_NONE};
    EGLSurface pbuffer = use_surface(&host, eglCreatePbufferSurface(host.display, host.config, attributes));
    fill(GREEN);

    CHECK(eglMakeCurrent(host.display, EGL_NO_SURFACE, EGL_NO_SURFACE, host.context));
    CHECK(glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_UNDEFINED);
    GLuint framebuffer, renderbuffer;
    glGenFramebuffers(1, &framebuffer);
    glGenRenderbuffers(1, &renderbuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, SIZE, SIZE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);

    glPixelTransferf(GL_RED_BIAS, 1);
    CHECK(eglBindTexImage(host.display, pbuffer, EGL_BACK_BUFFER));
    glPixelTransferf(GL_RED_BIAS, 0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    fill(WHITE);
    CHECK(gl_pixel(1, 1) == GREEN && glGetError() == GL_NO_ERROR);

    use_surface(&host, pbuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(eglMakeCurrent(host.display, EGL_NO_SURFACE, EGL_NO_SURFACE, host.context));
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    fill(WHITE);
    CHECK(gl_pixel(1, 1) == BLUE && glGetError() == GL_NO_ERROR);
    CHECK(eglReleaseTexImage(host.display, pbuffer, EGL_BACK_BUFFER));
}

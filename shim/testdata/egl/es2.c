/* EGL makes a context of OpenGL ES 2.0, with its extensions' commands, which encodes on an sRGB surface. */
#include "../egl_host.h"

#include "../es2_scene.h"

static int fill_pbuffer(const struct egl_host *host, EGLint space) {
    EGLint value, attributes[] = {EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_GL_COLORSPACE_KHR, space, EGL_NONE};
    EGLSurface surface = use_surface(host, eglCreatePbufferSurface(host->display, host->config, attributes));
    CHECK(eglQuerySurface(host->display, surface, EGL_GL_COLORSPACE_KHR, &value) && value == space);
    fill_by_shader(0x0d0000);
    return gl_pixel(1, 1);
}

int main(void) {
    struct egl_host host = {.display = eglGetDisplay(EGL_DEFAULT_DISPLAY)};
    EGLint value;
    CHECK(eglInitialize(host.display, NULL, NULL));
    CHECK(eglChooseConfig(host.display, (EGLint[]){EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT, EGL_NONE}, &host.config, 1, &value) && value == 1);
    CHECK(host.context = eglCreateContext(host.display, host.config, NULL, (EGLint[]){EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE}));
    CHECK(eglQueryContext(host.display, host.context, EGL_CONTEXT_CLIENT_VERSION, &value) && value == 2);
    CHECK(fill_pbuffer(&host, EGL_GL_COLORSPACE_LINEAR_KHR) == 0x0d0000);
    CHECK(fill_pbuffer(&host, EGL_GL_COLORSPACE_SRGB_KHR) == 0x400000);

    GLuint array = 0;
    ((PFNGLGENVERTEXARRAYSPROC)eglGetProcAddress("glGenVertexArraysOES"))(1, &array);
    ((PFNGLPUSHDEBUGGROUPPROC)eglGetProcAddress("glPushDebugGroupKHR"))(GL_DEBUG_SOURCE_APPLICATION, 1, -1, "group");
    glGetIntegerv(GL_DEBUG_GROUP_STACK_DEPTH, &value);
    CHECK(array != 0 && value == 2);
}

/* Misuse sets the error that EGL names, and what is current outlives eglTerminate. */
#include "../egl_host.h"

#define FAILS(call, error) CHECK(!(call) && eglGetError() == (error))

int main(void) {
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EGLint value;
    FAILS(eglGetConfigs(display, NULL, 0, &value), EGL_NOT_INITIALIZED);
    struct egl_host host = start_egl(display, EGL_PBUFFER_BIT);
    EGLSurface pbuffer = eglCreatePbufferSurface(display, host.config, (EGLint[]){EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_NONE});

    FAILS(eglCreateContext(display, host.config, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE}), EGL_BAD_MATCH);
    FAILS(eglCreateContext(display, host.config, NULL, (EGLint[]){0x7777, 0, EGL_NONE}), EGL_BAD_ATTRIBUTE);
    FAILS(eglCreateContext(display, &value, NULL, NULL), EGL_BAD_CONFIG);
    FAILS(eglCreateContext(display, host.config, &value, NULL), EGL_BAD_CONTEXT);
    FAILS(eglChooseConfig(display, (EGLint[]){0x7777, 0, EGL_NONE}, NULL, 0, &value), EGL_BAD_ATTRIBUTE);
    FAILS(eglCreateWindowSurface(display, host.config, 0x7777, NULL), EGL_BAD_NATIVE_WINDOW);
    FAILS(eglCreatePbufferSurface(display, host.config, (EGLint[]){EGL_WIDTH, -1, EGL_NONE}), EGL_BAD_PARAMETER);
    FAILS(eglCreatePbufferSurface(display, host.config, (EGLint[]){EGL_WIDTH, 1 << 20, EGL_NONE}), EGL_BAD_ALLOC);
    FAILS(eglMakeCurrent(display, pbuffer, EGL_NO_SURFACE, host.context), EGL_BAD_MATCH);
    FAILS(eglMakeCurrent(display, &value, &value, host.context), EGL_BAD_SURFACE);
    FAILS(eglSwapBuffers(display, pbuffer), EGL_BAD_SURFACE);
    FAILS(eglBindTexImage(display, pbuffer, EGL_BACK_BUFFER), EGL_BAD_MATCH);
    FAILS(eglChooseConfig(display, (EGLint[]){EGL_DEPTH_SIZE, -2, EGL_NONE}, NULL, 0, &value), EGL_BAD_ATTRIBUTE);
    FAILS(eglChooseConfig(display, (EGLint[]){EGL_LEVEL, EGL_DONT_CARE, EGL_NONE}, NULL, 0, &value), EGL_BAD_ATTRIBUTE);
    FAILS(eglChooseConfig(display, (EGLint[]){EGL_CONFIG_CAVEAT, 7, EGL_NONE}, NULL, 0, &value), EGL_BAD_ATTRIBUTE);
    FAILS(eglCreatePbufferSurface(display, host.config, (EGLint[]){EGL_VG_COLORSPACE, 7, EGL_NONE}), EGL_BAD_ATTRIBUTE);
    FAILS(eglCreatePbufferSurface(display, host.config, (EGLint[]){EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_PRE, EGL_NONE}), EGL_BAD_MATCH);
    FAILS(eglBindAPI(EGL_OPENVG_API), EGL_BAD_PARAMETER);

    static const EGLint only_for_desktop_gl[][3] = {
        {EGL_CONTEXT_OPENGL_PROFILE_MASK_KHR, EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT_KHR, EGL_NONE},
        {EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_KHR, EGL_NO_RESET_NOTIFICATION_KHR, EGL_NONE},
        {EGL_CONTEXT_FLAGS_KHR, EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR, EGL_NONE},
    };
    CHECK(eglBindAPI(EGL_OPENGL_ES_API));
    for (int i = 0; i < COUNT(only_for_desktop_gl); i++)
        FAILS(eglCreateContext(display, host.config, NULL, only_for_desktop_gl[i]), EGL_BAD_ATTRIBUTE);
    FAILS(eglCreateContext(display, host.config, host.context, NULL), EGL_BAD_CONTEXT);
    CHECK(eglBindAPI(EGL_OPENGL_API));

    CHECK(eglChooseConfig(display, NULL, NULL, 0, &value) && value > 0);
    CHECK(eglChooseConfig(display, (EGLint[]){EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT, EGL_NONE}, NULL, 0, &value) && value == 0);

    use_surface(&host, pbuffer);
    CHECK(eglTerminate(display));
    fill(GREEN);
    CHECK(gl_pixel(0, 0) == GREEN);
    CHECK(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT));
    CHECK(eglInitialize(display, NULL, NULL));
    FAILS(eglQuerySurface(display, pbuffer, EGL_WIDTH, &value), EGL_BAD_SURFACE);
}

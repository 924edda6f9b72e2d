#include "error.h"

static THREAD_LOCAL EGLint last_error = EGL_SUCCESS;

EGLBoolean egl_fail(EGLint error) {
    last_error = error;
    return EGL_FALSE;
}

EGLBoolean egl_succeed(void) {
    last_error = EGL_SUCCESS;
    return EGL_TRUE;
}

static EGLint get_error(void) {
    EGLint error = last_error;
    last_error = EGL_SUCCESS;
    return error;
}

FUNCTION_TABLE(egl_error_functions, {"eglGetError", get_error});

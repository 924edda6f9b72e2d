/* The thread's EGL error. */
#ifndef GLVK_EGL_ERROR_H
#define GLVK_EGL_ERROR_H

#include "shim_egl.h"

/* Each sets the thread's error. The first returns EGL_FALSE and the second EGL_TRUE. */
EGLBoolean egl_fail(EGLint error);
EGLBoolean egl_succeed(void);

#endif

/* What GLVND's libEGL does for its vendor. */
#ifndef GLVK_EGL_GLVND_H
#define GLVK_EGL_GLVND_H

#include "shim_egl.h"

#include <glvnd/libeglabi.h>

/* Keeps what libEGL passes in the handshake. */
void set_egl_glvnd_exports(const __EGLapiExports *exports);

/* Returns the API that the thread has bound with eglBindAPI. */
EGLenum bound_api(void);

#endif

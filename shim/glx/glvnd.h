/* What GLVND's libGLX does for its vendor. */
#ifndef GLVK_GLX_GLVND_H
#define GLVK_GLX_GLVND_H

#include "shim_glx.h"

#include <glvnd/libglxabi.h>

/* Keeps what libGLX passes in the handshake. */
void set_glvnd_exports(const __GLXapiExports *exports, __GLXvendorInfo *vendor);

/* Lets GLVND route calls for a context that it did not see being made. */
bool register_context(Display *x, GLXContext context);

/* Returns one of libGLX's own entry points. Calling those keeps its records of vendors and current state right. */
void *glvnd_function(const char *name);

#endif

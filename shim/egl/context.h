/* Making contexts, and making them current. */
#ifndef GLVK_EGL_CONTEXT_H
#define GLVK_EGL_CONTEXT_H

#include "shim_egl.h"

/* Reports whether the thread has a current context that EGL made, and not GLX. */
static inline bool has_egl_context(void) { return current_context && current_context->owner; }

#endif

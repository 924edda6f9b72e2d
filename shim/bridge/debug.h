/* The debug callback of KHR_debug.
 *
 * The core holds its messages, and the shim delivers them after the call into the core has returned. So the callback
 * runs on the application's own stack, where a debugger shows the GL call, and where it may exit or throw. */
#ifndef GLVK_DEBUG_H
#define GLVK_DEBUG_H

#include <GL/gl.h>
#include <GL/glext.h>
#include <stdbool.h>

struct debug_callback {
    GLDEBUGPROC function;
    const void *argument;
    bool is_synchronous;
};

/* Reports whether enabling a capability can make the callback synchronous, which the shim must learn at once. */
static inline bool concerns_callback(GLenum capability) {
    return capability == GL_DEBUG_OUTPUT || capability == GL_DEBUG_OUTPUT_SYNCHRONOUS;
}

#endif

/* Helpers for glXUseXFont and wglUseFont*, which compile a font's glyphs into display lists. */
#ifndef GLVK_FONTLISTS_H
#define GLVK_FONTLISTS_H

#include <GL/gl.h>
#include <GL/glext.h>

#include "functions.h"

static inline bool list_is_open(void) {
    GLint name = 0;
    GL(glGetIntegerv)(GL_LIST_INDEX, &name);
    return name != 0;
}

/* Makes glBitmap read client memory, in rows padded to an alignment, until glPopClientAttrib. */
static inline void push_default_unpacking(int alignment) {
    GL(glPushClientAttrib)(GL_CLIENT_PIXEL_STORE_BIT);
    GL(glPixelStorei)(GL_UNPACK_LSB_FIRST, 0);
    GL(glPixelStorei)(GL_UNPACK_ROW_LENGTH, 0);
    GL(glPixelStorei)(GL_UNPACK_SKIP_ROWS, 0);
    GL(glPixelStorei)(GL_UNPACK_SKIP_PIXELS, 0);
    GL(glPixelStorei)(GL_UNPACK_ALIGNMENT, alignment);
    PFNGLBINDBUFFERPROC bind_buffer = gl_function("glBindBuffer");
    bind_buffer(GL_PIXEL_UNPACK_BUFFER, 0);
}

#endif

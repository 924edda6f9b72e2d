/* What the functions share that compile a font's glyphs into display lists. */
#ifndef GLVK_LISTS_H
#define GLVK_LISTS_H

#include <GL/gl.h>
#include <GL/glext.h>

#include "functions.h"

static inline bool list_is_open(void) {
    GLint name = 0;
    GL(glGetIntegerv)(GL_LIST_INDEX, &name);
    return name != 0;
}

/* Makes bitmaps come from client memory, in rows padded to so many bytes, until glPopClientAttrib. */
static inline void push_plain_unpacking(int alignment) {
    static const GLenum zeroed[] = {GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS};
    GL(glPushClientAttrib)(GL_CLIENT_PIXEL_STORE_BIT);
    for (int i = 0; i < COUNT(zeroed); i++) GL(glPixelStorei)(zeroed[i], 0);
    GL(glPixelStorei)(GL_UNPACK_ALIGNMENT, alignment);
    ((PFNGLBINDBUFFERPROC)gl_function("glBindBuffer"))(GL_PIXEL_UNPACK_BUFFER, 0);
}

#endif

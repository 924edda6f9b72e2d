/* The queries that an ES context answers differently. */
#include "es1.h"

static const GLubyte *get_string(GLenum name) {
    if (es1_is_current() && name == GL_VERSION) return (const GLubyte *)"OpenGL ES-CM 1.0 glvk";
    if (es1_is_current() && name == GL_EXTENSIONS)
        return (const GLubyte *)"GL_OES_compressed_paletted_texture GL_OES_read_format";
    return GL(glGetString)(name);
}

static void get_integers(GLenum name, GLint *values) {
    if (!es1_is_current() || !values) {
        GL(glGetIntegerv)(name, values);
        return;
    }
    switch (name) {
    case GL_IMPLEMENTATION_COLOR_READ_FORMAT_OES:
        *values = GL_RGBA;
        break;
    case GL_IMPLEMENTATION_COLOR_READ_TYPE_OES:
        *values = GL_UNSIGNED_BYTE;
        break;
    case GL_NUM_COMPRESSED_TEXTURE_FORMATS:
        *values = PALETTE_FORMATS;
        break;
    case GL_COMPRESSED_TEXTURE_FORMATS:
        for (int i = 0; i < PALETTE_FORMATS; i++)
            values[i] = GL_PALETTE4_RGB8_OES + i;
        break;
    default:
        GL(glGetIntegerv)(name, values);
    }
}

FUNCTION_TABLE(es1_query_functions, {"glGetIntegerv", get_integers}, {"glGetString", get_string});

/* OES_compressed_paletted_texture: a palette, then the indices of each mipmap level, with no padding. */
#include <stdlib.h>
#include <string.h>

#include "es1.h"

/* The formats with 4-bit indices, and then those with 8-bit indices, have these entries in turn. */
static const struct entry {
    GLenum format, type;
    size_t size;
} entries[PALETTE_FORMATS / 2] = {
    {GL_RGB, GL_UNSIGNED_BYTE, 3},           {GL_RGBA, GL_UNSIGNED_BYTE, 4},          {GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 2},
    {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, 2}, {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1, 2},
};

enum { MAX_LEVELS = 16 };

static int minify(int size, int level) { return size >> level ? size >> level : size > 0; }

static size_t index_bytes(int width, int height, int level, int bits) {
    return ((size_t)minify(width, level) * minify(height, level) * bits + 7) / 8;
}

static void look_up(GLubyte *texels, size_t count, const GLubyte *indices, int bits, const GLubyte *palette, size_t size) {
    for (size_t i = 0; i < count; i++) {
        int index = bits == 8 ? indices[i] : i % 2 ? indices[i / 2] & 15 : indices[i / 2] >> 4;
        memcpy(texels + i * size, palette + index * size, size);
    }
}

/* A level of -n stands for the levels from 0 to n. */
static void compressed_tex_image_2d(GLenum target, GLint level, GLenum format, GLsizei width, GLsizei height, GLint border,
                                    GLsizei size, const void *data) {
    unsigned kind = format - GL_PALETTE4_RGB8_OES;
    if (!es1_is_current() || kind >= PALETTE_FORMATS)
        return GL(glCompressedTexImage2D)(target, level, format, width, height, border, size, data);
    if (level > 0 || level <= -MAX_LEVELS || width < 0 || height < 0 || size < 0 || border || !data)
        return stream_raise(GL_INVALID_VALUE);

    const struct entry *entry = &entries[kind % COUNT(entries)];
    int bits = kind < COUNT(entries) ? 4 : 8;
    const GLubyte *indices = (const GLubyte *)data + (entry->size << bits);
    size_t needed = entry->size << bits;
    for (int i = 0; i <= -level; i++) needed += index_bytes(width, height, i, bits);
    if ((size_t)size < needed) return stream_raise(GL_INVALID_VALUE);
    GLubyte *texels = malloc((size_t)width * height * entry->size + 1);
    if (!texels) return stream_raise(GL_OUT_OF_MEMORY);

    GL(glPushClientAttrib)(GL_CLIENT_PIXEL_STORE_BIT);
    GL(glPixelStorei)(GL_UNPACK_ALIGNMENT, 1);
    for (int i = 0; i <= -level; indices += index_bytes(width, height, i++, bits)) {
        int columns = minify(width, i), rows = minify(height, i);
        look_up(texels, (size_t)columns * rows, indices, bits, data, entry->size);
        GL(glTexImage2D)(target, i, entry->format, columns, rows, 0, entry->format, entry->type, texels);
    }
    GL(glPopClientAttrib)();
    free(texels);
}

FUNCTION_TABLE(es1_palette_functions, {"glCompressedTexImage2D", compressed_tex_image_2d});

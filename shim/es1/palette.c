/* OES_compressed_paletted_texture: a palette, then the indices of each mipmap level, with no padding. */
#include <stdlib.h>
#include <string.h>

#include "es1.h"

struct entry_format {
    GLenum format;
    GLenum type;
    size_t size;
};

/* The palette entries of the five formats with 4-bit indices. The five with 8-bit indices follow in the same order. */
static const struct entry_format entry_formats[PALETTE_FORMATS / 2] = {
    {.format = GL_RGB, .type = GL_UNSIGNED_BYTE, .size = 3},
    {.format = GL_RGBA, .type = GL_UNSIGNED_BYTE, .size = 4},
    {.format = GL_RGB, .type = GL_UNSIGNED_SHORT_5_6_5, .size = 2},
    {.format = GL_RGBA, .type = GL_UNSIGNED_SHORT_4_4_4_4, .size = 2},
    {.format = GL_RGBA, .type = GL_UNSIGNED_SHORT_5_5_5_1, .size = 2},
};

/* This only bounds the loops and shifts here. The core checks each level against the device's limit. */
enum { MAX_LEVELS = 16 };

struct paletted_image {
    const struct entry_format *entry;
    int index_bits;
    int width;
    int height;
    int levels;
    const GLubyte *data;
};

static int minify(int size, int level) {
    if (size == 0) return 0;
    int minified = size >> level;
    return minified > 0 ? minified : 1;
}

static size_t texel_count(const struct paletted_image *image, int level) {
    return (size_t)minify(image->width, level) * minify(image->height, level);
}

static size_t palette_bytes(const struct paletted_image *image) { return image->entry->size << image->index_bits; }

static size_t index_bytes(const struct paletted_image *image, int level) {
    return (texel_count(image, level) * image->index_bits + 7) / 8;
}

/* Of two 4-bit indices, the first is in the high half of their byte. */
static int index_at(const GLubyte *indices, int bits, size_t i) {
    if (bits == 8) return indices[i];
    return i % 2 ? indices[i / 2] & 15 : indices[i / 2] >> 4;
}

static void decode_level(const struct paletted_image *image, int level, const GLubyte *indices, GLubyte *texels) {
    size_t size = image->entry->size;
    size_t count = texel_count(image, level);
    for (size_t i = 0; i < count; i++)
        memcpy(texels + i * size, image->data + index_at(indices, image->index_bits, i) * size, size);
}

/* Returns the GL error, or GL_NO_ERROR. */
static GLenum upload(GLenum target, const struct paletted_image *image, size_t size) {
    size_t needed = palette_bytes(image);
    for (int level = 0; level < image->levels; level++)
        needed += index_bytes(image, level);
    if (size < needed) return GL_INVALID_VALUE;
    const struct entry_format *entry = image->entry;
    GLubyte *texels = malloc(texel_count(image, 0) * entry->size + 1); /* malloc(0) may return NULL */
    if (!texels) return GL_OUT_OF_MEMORY;

    GL(glPushClientAttrib)(GL_CLIENT_PIXEL_STORE_BIT);
    GL(glPixelStorei)(GL_UNPACK_ALIGNMENT, 1);
    const GLubyte *indices = image->data + palette_bytes(image);
    for (int level = 0; level < image->levels; level++) {
        decode_level(image, level, indices, texels);
        int width = minify(image->width, level);
        int height = minify(image->height, level);
        GL(glTexImage2D)(target, level, entry->format, width, height, 0, entry->format, entry->type, texels);
        indices += index_bytes(image, level);
    }
    GL(glPopClientAttrib)();
    free(texels);
    return GL_NO_ERROR;
}

/* A level of -n stands for the levels from 0 to n. */
static void compressed_tex_image_2d(GLenum target, GLint level, GLenum format, GLsizei width, GLsizei height,
                                    GLint border, GLsizei size, const void *data) {
    unsigned format_index = format - GL_PALETTE4_RGB8_OES;
    if (!es1_is_current() || format_index >= PALETTE_FORMATS) {
        GL(glCompressedTexImage2D)(target, level, format, width, height, border, size, data);
        return;
    }
    bool has_bad_level = level > 0 || level <= -MAX_LEVELS;
    bool has_bad_size = width < 0 || height < 0 || size < 0 || border != 0;
    if (has_bad_level || has_bad_size || !data) {
        call_queue_raise(GL_INVALID_VALUE);
        return;
    }
    struct paletted_image image = {
        .entry = &entry_formats[format_index % COUNT(entry_formats)],
        .index_bits = format_index < COUNT(entry_formats) ? 4 : 8,
        .width = width,
        .height = height,
        .levels = 1 - level,
        .data = data,
    };
    GLenum error = upload(target, &image, size);
    if (error != GL_NO_ERROR) call_queue_raise(error);
}

FUNCTION_TABLE(es1_palette_functions, {"glCompressedTexImage2D", compressed_tex_image_2d});

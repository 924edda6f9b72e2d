/* What WGL_ARB_pbuffer and WGL_ARB_render_texture share. Callers hold the lock. */
#ifndef GLVK_PBUFFER_H
#define GLVK_PBUFFER_H

#include "shim_wgl.h"

enum { CUBE_FACES = 6, MOST_LEVELS = 14 };

struct pbuffer {
    struct pbuffer *next;
    uint32_t number;
    HDC dc; /* a memory DC that only stands for the pbuffer */
    const struct config *config;
    struct size size;

    /* These hold the attributes of the same names. */
    int texture_format, texture_target;
    bool mipmap_texture;

    /* Each image of the texture is a surface, made when it is first needed. The DC stands for that of one face and level. */
    struct surface *images[CUBE_FACES][MOST_LEVELS];
    int face, level;
};

/* Returns NULL after setting the error. */
struct pbuffer *checked_pbuffer(HPBUFFERARB handle);
struct surface *pbuffer_image(struct pbuffer *pbuffer, int face, int level);

int face_count(const struct pbuffer *pbuffer);
int level_count(const struct pbuffer *pbuffer);

#endif

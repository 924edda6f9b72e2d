/* WGL_ARB_pbuffer. Callers hold the lock. */
#ifndef GLVK_WGL_PBUFFER_H
#define GLVK_WGL_PBUFFER_H

#include "shim_wgl.h"

enum { CUBE_FACES = 6, MAX_LEVELS = 14 };
_Static_assert(PBUFFER_SIZE_CAP >> MAX_LEVELS == 0, "the largest pbuffer has more mipmap levels");

struct pbuffer {
    struct pbuffer *next;
    uint32_t number;
    HDC dc; /* a memory DC that serves only as the pbuffer's name */
    const struct config *config;
    struct size size;

    /* These hold the attributes of the same names. */
    int texture_format;
    int texture_target;
    bool mipmap_texture;

    /* Each image of the texture is a surface, made when it is first needed. */
    struct surface *images[CUBE_FACES][MAX_LEVELS];
    /* The image that the DC draws to. */
    int face;
    int level;
};

/* Each returns NULL after setting the error. */
struct pbuffer *checked_pbuffer(HPBUFFERARB handle);
struct surface *pbuffer_image(struct pbuffer *pbuffer, int face, int level);

/* Returns the surface that a pbuffer's DC draws to, or NULL for any other DC. */
struct surface *pbuffer_surface(HDC dc);

int face_count(const struct pbuffer *pbuffer);
int level_count(const struct pbuffer *pbuffer);

#endif

/* WGL_ARB_pbuffer. A pbuffer's DC is a memory DC that only stands for it. */
#include "shim_wgl.h"

#include <stdlib.h>

static struct pbuffer {
    struct pbuffer *next;
    struct surface *surface;
    HDC dc;
} *pbuffers;

struct surface *pbuffer_surface(HDC dc) {
    for (const struct pbuffer *pbuffer = pbuffers; pbuffer; pbuffer = pbuffer->next)
        if (pbuffer->dc == dc) return pbuffer->surface;
    return NULL;
}

/* The link leads to NULL if the handle names nothing. */
static struct pbuffer **checked_pbuffer(HPBUFFERARB handle) {
    struct pbuffer **link = &pbuffers;
    while (*link && *link != (struct pbuffer *)handle) link = &(*link)->next;
    if (!*link) fail(ERROR_INVALID_HANDLE);
    return link;
}

static void free_pbuffer(struct pbuffer *pbuffer) {
    surface_release(pbuffer->surface);
    if (pbuffer->dc) DeleteDC(pbuffer->dc);
    free(pbuffer);
}

static bool add(const struct config *config, struct size size, const int *attributes) {
    bool largest = false;
    for (; attributes && *attributes; attributes += 2) {
        if (attributes[0] != WGL_PBUFFER_LARGEST_ARB) return fail(ERROR_INVALID_DATA);
        largest = attributes[1];
    }
    if (size.width <= 0 || size.height <= 0) return fail(ERROR_INVALID_DATA);
    struct pbuffer *pbuffer = pbuffer_fits(&size, largest) ? malloc(sizeof *pbuffer) : NULL;
    if (!pbuffer) return fail(ERROR_NO_SYSTEM_RESOURCES);
    *pbuffer = (struct pbuffer){pbuffers, surface_for_pbuffer(config, size), CreateCompatibleDC(NULL)};
    if (pbuffer->surface && pbuffer->dc && set_format(pbuffer->dc, config)) return (pbuffers = pbuffer);
    free_pbuffer(pbuffer);
    return fail(ERROR_NO_SYSTEM_RESOURCES);
}

static HPBUFFERARB WINAPI create_pbuffer(HDC dc, int number, int width, int height, const int *attributes) {
    (void)dc;
    LOCKED;
    const struct config *config = checked_format(number);
    return config && add(config, (struct size){width, height}, attributes) ? (HPBUFFERARB)pbuffers : NULL;
}

static HDC WINAPI get_pbuffer_dc(HPBUFFERARB handle) {
    LOCKED;
    const struct pbuffer *pbuffer = *checked_pbuffer(handle);
    return pbuffer ? pbuffer->dc : NULL;
}

static int WINAPI release_pbuffer_dc(HPBUFFERARB handle, HDC dc) {
    LOCKED;
    const struct pbuffer *pbuffer = *checked_pbuffer(handle);
    return pbuffer && (pbuffer->dc == dc || fail(ERROR_DC_NOT_FOUND));
}

static BOOL WINAPI destroy_pbuffer(HPBUFFERARB handle) {
    if (is_reentered()) return FALSE;
    LOCKED;
    struct pbuffer **link = checked_pbuffer(handle), *pbuffer = *link;
    if (!pbuffer) return FALSE;
    *link = pbuffer->next;
    free_pbuffer(pbuffer);
    return TRUE;
}

static BOOL WINAPI query_pbuffer(HPBUFFERARB handle, int attribute, int *value) {
    LOCKED;
    const struct pbuffer *pbuffer = *checked_pbuffer(handle);
    if (!pbuffer) return FALSE;
    switch (value ? attribute : 0) {
    case WGL_PBUFFER_WIDTH_ARB: *value = pbuffer->surface->size.width; return TRUE;
    case WGL_PBUFFER_HEIGHT_ARB: *value = pbuffer->surface->size.height; return TRUE;
    case WGL_PBUFFER_LOST_ARB: *value = FALSE; return TRUE;
    default: return fail(ERROR_INVALID_DATA);
    }
}

FUNCTION_TABLE(wgl_pbuffer_functions,
               {"wglCreatePbufferARB", create_pbuffer},
               {"wglDestroyPbufferARB", destroy_pbuffer},
               {"wglGetPbufferDCARB", get_pbuffer_dc},
               {"wglQueryPbufferARB", query_pbuffer},
               {"wglReleasePbufferDCARB", release_pbuffer_dc});

#include "pbuffer.h"

#include <stdlib.h>

#include "dcformat.h"

static struct pbuffer *pbuffers;

int face_count(const struct pbuffer *pbuffer) {
    return pbuffer->texture_target == WGL_TEXTURE_CUBE_MAP_ARB ? CUBE_FACES : 1;
}

int level_count(const struct pbuffer *pbuffer) {
    if (!pbuffer->mipmap_texture) return 1;
    int size = max(pbuffer->size.width, pbuffer->size.height);
    int levels = 1;
    while (size >> levels > 0)
        levels++;
    return levels;
}

struct surface *pbuffer_image(struct pbuffer *pbuffer, int face, int level) {
    struct surface **image = &pbuffer->images[face][level];
    struct size size = {max(pbuffer->size.width >> level, 1), max(pbuffer->size.height >> level, 1)};
    if (!*image) *image = surface_for_pbuffer(pbuffer->config, size);
    if (!*image) fail(ERROR_NO_SYSTEM_RESOURCES);
    return *image;
}

struct surface *pbuffer_surface(HDC dc) {
    for (const struct pbuffer *pbuffer = pbuffers; pbuffer; pbuffer = pbuffer->next)
        if (pbuffer->dc == dc) return pbuffer->images[pbuffer->face][pbuffer->level];
    return NULL;
}

struct pbuffer *checked_pbuffer(HPBUFFERARB handle) {
    struct pbuffer *pbuffer = pbuffers;
    while (pbuffer && pbuffer->number != handle_number(handle))
        pbuffer = pbuffer->next;
    if (!pbuffer) fail(ERROR_INVALID_HANDLE);
    return pbuffer;
}

static void free_pbuffer(struct pbuffer *pbuffer) {
    for (int face = 0; face < CUBE_FACES; face++)
        for (int level = 0; level < MAX_LEVELS; level++)
            surface_release(pbuffer->images[face][level]);
    if (pbuffer->dc) DeleteDC(pbuffer->dc);
    free(pbuffer);
}

static bool is_valid_texture(const struct pbuffer *pbuffer) {
    int format = pbuffer->texture_format;
    bool has_format = format == WGL_TEXTURE_RGB_ARB ||
                      (format == WGL_TEXTURE_RGBA_ARB && pbuffer->config->format.alpha);
    switch (pbuffer->texture_target) {
    case WGL_NO_TEXTURE_ARB:
        return format == WGL_NO_TEXTURE_ARB;
    case WGL_TEXTURE_1D_ARB:
        return has_format && pbuffer->size.height == 1;
    case WGL_TEXTURE_2D_ARB:
        return has_format;
    case WGL_TEXTURE_CUBE_MAP_ARB:
        return has_format && pbuffer->size.width == pbuffer->size.height;
    case WGL_TEXTURE_RECTANGLE_NV:
        return has_format && !pbuffer->mipmap_texture;
    default:
        return false;
    }
}

/* Completes a pbuffer that has its config and the size asked for. */
static bool apply_attributes(struct pbuffer *pbuffer, const int *attributes) {
    bool largest = false;
    pbuffer->texture_format = WGL_NO_TEXTURE_ARB;
    pbuffer->texture_target = WGL_NO_TEXTURE_ARB;
    for (; attributes && *attributes; attributes += 2) {
        switch (attributes[0]) {
        case WGL_PBUFFER_LARGEST_ARB:
            largest = attributes[1];
            break;
        case WGL_TEXTURE_FORMAT_ARB:
            pbuffer->texture_format = attributes[1];
            break;
        case WGL_TEXTURE_TARGET_ARB:
            pbuffer->texture_target = attributes[1];
            break;
        case WGL_MIPMAP_TEXTURE_ARB:
            pbuffer->mipmap_texture = attributes[1];
            break;
        default:
            return fail(ERROR_INVALID_DATA);
        }
    }
    if (pbuffer->size.width <= 0 || pbuffer->size.height <= 0) return fail(ERROR_INVALID_DATA);
    if (!is_valid_texture(pbuffer)) return fail(ERROR_INVALID_DATA);
    if (!pbuffer_fits(&pbuffer->size, largest)) return fail(ERROR_NO_SYSTEM_RESOURCES);
    return true;
}

static bool create_dc_and_image(struct pbuffer *pbuffer) {
    pbuffer->dc = CreateCompatibleDC(NULL);
    if (!pbuffer->dc) return false;
    if (!pbuffer_image(pbuffer, 0, 0)) return false;
    return set_format(pbuffer->dc, pbuffer->config);
}

static HPBUFFERARB WINAPI create_pbuffer(HDC dc, int number, int width, int height, const int *attributes) {
    static uint32_t last_number;
    (void)dc;
    LOCKED;
    last_number++;
    struct pbuffer wanted = {
        .next = pbuffers,
        .number = last_number,
        .config = checked_format(number),
        .size = {width, height},
    };
    if (!wanted.config) return NULL;
    if (!apply_attributes(&wanted, attributes)) return NULL;
    struct pbuffer *pbuffer = malloc(sizeof *pbuffer);
    if (!pbuffer) return fail_with_null(ERROR_NO_SYSTEM_RESOURCES);
    *pbuffer = wanted;
    if (!create_dc_and_image(pbuffer)) {
        free_pbuffer(pbuffer);
        return fail_with_null(ERROR_NO_SYSTEM_RESOURCES);
    }
    pbuffers = pbuffer;
    return numbered_handle(pbuffer->number);
}

static HDC WINAPI get_pbuffer_dc(HPBUFFERARB handle) {
    LOCKED;
    const struct pbuffer *pbuffer = checked_pbuffer(handle);
    return pbuffer ? pbuffer->dc : NULL;
}

static int WINAPI release_pbuffer_dc(HPBUFFERARB handle, HDC dc) {
    LOCKED;
    const struct pbuffer *pbuffer = checked_pbuffer(handle);
    if (!pbuffer) return FALSE;
    if (pbuffer->dc != dc) return fail(ERROR_DC_NOT_FOUND);
    return TRUE;
}

static BOOL WINAPI destroy_pbuffer(HPBUFFERARB handle) {
    if (is_reentered()) return fail(ERROR_BUSY);
    LOCKED;
    struct pbuffer *pbuffer = checked_pbuffer(handle);
    if (!pbuffer) return FALSE;
    struct pbuffer **link = &pbuffers;
    while (*link != pbuffer)
        link = &(*link)->next;
    *link = pbuffer->next;
    free_pbuffer(pbuffer);
    return TRUE;
}

static BOOL WINAPI query_pbuffer(HPBUFFERARB handle, int attribute, int *value) {
    LOCKED;
    const struct pbuffer *pbuffer = checked_pbuffer(handle);
    if (!pbuffer) return FALSE;
    if (!value) return fail(ERROR_INVALID_DATA);
    switch (attribute) {
    case WGL_PBUFFER_WIDTH_ARB:
        *value = pbuffer->size.width;
        return TRUE;
    case WGL_PBUFFER_HEIGHT_ARB:
        *value = pbuffer->size.height;
        return TRUE;
    case WGL_PBUFFER_LOST_ARB:
        *value = FALSE;
        return TRUE;
    case WGL_TEXTURE_FORMAT_ARB:
        *value = pbuffer->texture_format;
        return TRUE;
    case WGL_TEXTURE_TARGET_ARB:
        *value = pbuffer->texture_target;
        return TRUE;
    case WGL_MIPMAP_TEXTURE_ARB:
        *value = pbuffer->mipmap_texture;
        return TRUE;
    case WGL_MIPMAP_LEVEL_ARB:
        *value = pbuffer->level;
        return TRUE;
    case WGL_CUBE_MAP_FACE_ARB:
        *value = WGL_TEXTURE_CUBE_MAP_POSITIVE_X_ARB + pbuffer->face;
        return TRUE;
    default:
        return fail(ERROR_INVALID_DATA);
    }
}

FUNCTION_TABLE(wgl_pbuffer_functions,
               {"wglCreatePbufferARB", create_pbuffer},
               {"wglDestroyPbufferARB", destroy_pbuffer},
               {"wglGetPbufferDCARB", get_pbuffer_dc},
               {"wglQueryPbufferARB", query_pbuffer},
               {"wglReleasePbufferDCARB", release_pbuffer_dc});

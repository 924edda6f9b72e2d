/* WGL_ARB_render_texture and WGL_NV_render_texture_rectangle. A texture gets a copy of the pbuffer, on the device. */
#include "context.h"
#include "pbuffer.h"

static BOOL WINAPI set_pbuffer_attributes(HPBUFFERARB handle, const int *attributes) {
    if (is_reentered()) return fail(ERROR_BUSY);
    LOCKED;
    struct pbuffer *pbuffer = checked_pbuffer(handle);
    if (!pbuffer) return FALSE;
    int face = pbuffer->face;
    int level = pbuffer->level;
    for (; attributes && *attributes; attributes += 2) {
        switch (attributes[0]) {
        case WGL_CUBE_MAP_FACE_ARB:
            face = attributes[1] - WGL_TEXTURE_CUBE_MAP_POSITIVE_X_ARB;
            break;
        case WGL_MIPMAP_LEVEL_ARB:
            level = attributes[1];
            break;
        default:
            return fail(ERROR_INVALID_DATA);
        }
    }
    if (face < 0 || face >= CUBE_FACES) return fail(ERROR_INVALID_DATA);
    /* A face or a level that the texture lacks is clamped to the nearest. */
    face = min(face, face_count(pbuffer) - 1);
    level = max(min(level, level_count(pbuffer) - 1), 0);
    if (!pbuffer_image(pbuffer, face, level)) return FALSE;
    pbuffer->face = face;
    pbuffer->level = level;
    rebind_if_current(pbuffer->dc);
    return TRUE;
}

static GLenum image_target(const struct pbuffer *pbuffer, int face) {
    switch (pbuffer->texture_target) {
    case WGL_TEXTURE_1D_ARB:
        return GL_TEXTURE_1D;
    case WGL_TEXTURE_RECTANGLE_NV:
        return GL_TEXTURE_RECTANGLE;
    case WGL_TEXTURE_CUBE_MAP_ARB:
        return GL_TEXTURE_CUBE_MAP_POSITIVE_X + face;
    default:
        return GL_TEXTURE_2D;
    }
}

/* Returns NULL after setting the error, unless the pbuffer is for textures and has the buffer. */
static struct pbuffer *texture_source(HPBUFFERARB handle, int buffer) {
    struct pbuffer *pbuffer = checked_pbuffer(handle);
    if (!pbuffer) return NULL;
    bool has_buffer = buffer == WGL_FRONT_LEFT_ARB ||
                      (buffer == WGL_BACK_LEFT_ARB && pbuffer->config->format.double_buffered);
    if (!has_buffer) return fail_with_null(ERROR_INVALID_DATA);
    if (pbuffer->texture_format == WGL_NO_TEXTURE_ARB) return fail_with_null(ERROR_INVALID_OPERATION);
    return pbuffer;
}

static bool bind_image(struct pbuffer *pbuffer, int face, int level, int buffer) {
    struct surface *image = pbuffer_image(pbuffer, face, level);
    if (!image) return false;
    if (!surface_realize(image)) return fail(ERROR_NO_SYSTEM_RESOURCES);
    struct glvk_texture texture = {
        .target = image_target(pbuffer, face),
        .buffer = buffer == WGL_BACK_LEFT_ARB ? GL_BACK : GL_FRONT,
        .level = level,
        .alpha = pbuffer->texture_format == WGL_TEXTURE_RGBA_ARB,
    };
    IN_CORE(core.bind_texture(current_handle(), image->handle, &texture));
    return true;
}

static BOOL WINAPI bind_tex_image(HPBUFFERARB handle, int buffer) {
    if (is_reentered()) return fail(ERROR_BUSY);
    LOCKED;
    struct pbuffer *pbuffer = texture_source(handle, buffer);
    if (!pbuffer) return FALSE;
    if (!current_context) return TRUE;
    call_queue_run();
    /* Level 0 comes last, so that the levels that GENERATE_MIPMAP makes from it are not overwritten. */
    for (int level = level_count(pbuffer) - 1; level >= 0; level--)
        for (int face = 0; face < face_count(pbuffer); face++)
            if (!bind_image(pbuffer, face, level, buffer)) return FALSE;
    return TRUE;
}

static BOOL WINAPI release_tex_image(HPBUFFERARB handle, int buffer) {
    if (is_reentered()) return fail(ERROR_BUSY);
    LOCKED;
    const struct pbuffer *pbuffer = texture_source(handle, buffer);
    if (!pbuffer) return FALSE;
    for (int face = 0; face < face_count(pbuffer); face++) {
        for (int level = 0; level < level_count(pbuffer); level++) {
            const struct surface *image = pbuffer->images[face][level];
            if (image && image->handle) IN_CORE(core.release_texture(image->handle));
        }
    }
    return TRUE;
}

FUNCTION_TABLE(wgl_texture_functions,
               {"wglBindTexImageARB", bind_tex_image},
               {"wglReleaseTexImageARB", release_tex_image},
               {"wglSetPbufferAttribARB", set_pbuffer_attributes});

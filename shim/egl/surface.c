/* Making, asking about and destroying surfaces. */
#include "shim_egl.h"

#include <stdlib.h>

struct egl_surface *checked_surface(struct egl_display *display, EGLSurface handle) {
    if (!display) return NULL;
    struct egl_surface *surface = display->surfaces;
    while (surface && surface != handle) surface = surface->next;
    if (!surface) egl_fail(EGL_BAD_SURFACE);
    return surface;
}

static EGLSurface no_surface(EGLint error) {
    egl_fail(error);
    return EGL_NO_SURFACE;
}

static const struct egl_surface defaults = {
    .texture_format = EGL_NO_TEXTURE,
    .texture_target = EGL_NO_TEXTURE,
    .swap_behavior = EGL_BUFFER_PRESERVED,
    .requested_buffer = EGL_BACK_BUFFER,
};

static EGLSurface add(struct egl_display *display, struct egl_surface described, struct surface *surface) {
    struct egl_surface *added = surface ? malloc(sizeof *added) : NULL;
    if (!added) {
        surface_release(surface);
        return no_surface(EGL_BAD_ALLOC);
    }
    *added = described;
    added->surface = surface;
    surface->config.format.srgb = surface->config.format.always_srgb = described.is_srgb;
    added->next = display->surfaces;
    egl_succeed();
    return display->surfaces = added;
}

/* Reads an attribute that every kind of surface takes. No config has OpenVG's other colour space or alpha format. */
static EGLint read_common_attribute(struct egl_surface *described, EGLint attribute, EGLint value) {
    switch (attribute) {
    case EGL_GL_COLORSPACE_KHR:
        described->is_srgb = value == EGL_GL_COLORSPACE_SRGB_KHR;
        return described->is_srgb || value == EGL_GL_COLORSPACE_LINEAR_KHR ? EGL_SUCCESS : EGL_BAD_ATTRIBUTE;
    case EGL_VG_COLORSPACE:
        return value == EGL_VG_COLORSPACE_sRGB ? EGL_SUCCESS : value == EGL_VG_COLORSPACE_LINEAR ? EGL_BAD_MATCH : EGL_BAD_ATTRIBUTE;
    case EGL_VG_ALPHA_FORMAT:
        return value == EGL_VG_ALPHA_FORMAT_NONPRE ? EGL_SUCCESS : value == EGL_VG_ALPHA_FORMAT_PRE ? EGL_BAD_MATCH : EGL_BAD_ATTRIBUTE;
    default: return EGL_BAD_ATTRIBUTE;
    }
}

static EGLSurface add_x11(struct egl_display *display, const struct config *config, struct egl_surface described, XID id, EGLint type) {
    bool is_window = type == EGL_WINDOW_BIT;
    struct native native;
    if (!native_describe(display->x, id, &native) || is_window != (native.visual != 0))
        return no_surface(is_window ? EGL_BAD_NATIVE_WINDOW : EGL_BAD_NATIVE_PIXMAP);
    int types;
    egl_config_attribute(config, EGL_SURFACE_TYPE, &types);
    if (!(types & type) || !native_suits(&native, config)) return no_surface(EGL_BAD_MATCH);
    for (const struct egl_surface *other = display->surfaces; other; other = other->next)
        if (other->surface->native == id && other->surface->is_attached) return no_surface(EGL_BAD_ALLOC);
    return add(display, described, surface_for_native(config, &native));
}

static EGLSurface add_wayland(struct egl_display *display, const struct config *config, struct egl_surface described,
                              struct wl_egl_window *window) {
    if (!window) return no_surface(EGL_BAD_NATIVE_WINDOW);
    if (wayland_window_is_taken(window)) return no_surface(EGL_BAD_ALLOC);
    return add(display, described, surface_for_wayland(config, display->wayland, window));
}

/* The id is an XID, or the address of a wl_egl_window. */
static EGLSurface create_native_surface(EGLDisplay handle, EGLConfig config_handle, uintptr_t id, const EGLint *attributes,
                                        EGLint type) {
    LOCKED_WITH(x_display_of(handle));
    struct egl_display *display = initialized_display(handle);
    bool is_window = type == EGL_WINDOW_BIT;
    /* The other platforms give these errors whatever the other arguments are. */
    if (display && display->wayland && !is_window) return no_surface(EGL_BAD_PARAMETER);
    if (display && !display->x && !display->wayland) return no_surface(is_window ? EGL_BAD_NATIVE_WINDOW : EGL_BAD_NATIVE_PIXMAP);
    const struct config *config = egl_checked_config(display, config_handle);
    if (!config) return EGL_NO_SURFACE;
    struct egl_surface described = defaults;
    if (!is_window) described.requested_buffer = EGL_SINGLE_BUFFER;
    for (; attributes && *attributes != EGL_NONE; attributes += 2) {
        EGLint value = attributes[1], error = read_common_attribute(&described, *attributes, value);
        if (is_window && *attributes == EGL_RENDER_BUFFER && (value == EGL_BACK_BUFFER || value == EGL_SINGLE_BUFFER))
            described.requested_buffer = value;
        else if (error != EGL_SUCCESS)
            return no_surface(error);
    }
    return display->x ? add_x11(display, config, described, id, type) : add_wayland(display, config, described, (void *)id);
}

/* The functions that name a platform take the address of an XID, but a wl_egl_window as it is. */
static uintptr_t native_id(EGLDisplay display, const void *native) {
    return native && x_display_of(display) ? *(const XID *)native : (uintptr_t)native;
}

static EGLSurface create_window_surface(EGLDisplay display, EGLConfig config, Window window, const EGLint *attributes) {
    return create_native_surface(display, config, window, attributes, EGL_WINDOW_BIT);
}

static EGLSurface create_pixmap_surface(EGLDisplay display, EGLConfig config, Pixmap pixmap, const EGLint *attributes) {
    return create_native_surface(display, config, pixmap, attributes, EGL_PIXMAP_BIT);
}

static EGLSurface create_platform_window_surface_ext(EGLDisplay display, EGLConfig config, const void *window,
                                                     const EGLint *attributes) {
    return create_window_surface(display, config, native_id(display, window), attributes);
}

static EGLSurface create_platform_pixmap_surface_ext(EGLDisplay display, EGLConfig config, const void *pixmap,
                                                     const EGLint *attributes) {
    return create_pixmap_surface(display, config, native_id(display, pixmap), attributes);
}

/* The forms of EGL 1.5 take wider attributes. Programs call them without checking the version. */
static EGLSurface create_with_wide_attributes(EGLDisplay display, EGLConfig config, const void *native, const EGLAttrib *wide,
                                              EGLint type) {
    int count = 0;
    while (wide && wide[count] != EGL_NONE) count += 2;
    EGLint attributes[count + 1];
    for (int i = 0; i < count; i++) attributes[i] = wide[i];
    attributes[count] = EGL_NONE;
    return create_native_surface(display, config, native_id(display, native), attributes, type);
}

static EGLSurface create_platform_window_surface(EGLDisplay display, EGLConfig config, const void *window,
                                                 const EGLAttrib *attributes) {
    return create_with_wide_attributes(display, config, window, attributes, EGL_WINDOW_BIT);
}

static EGLSurface create_platform_pixmap_surface(EGLDisplay display, EGLConfig config, const void *pixmap,
                                                 const EGLAttrib *attributes) {
    return create_with_wide_attributes(display, config, pixmap, attributes, EGL_PIXMAP_BIT);
}

static EGLSurface create_pbuffer_surface(EGLDisplay handle, EGLConfig config_handle, const EGLint *attributes) {
    LOCKED;
    struct egl_display *display = initialized_display(handle);
    const struct config *config = egl_checked_config(display, config_handle);
    if (!config) return EGL_NO_SURFACE;
    struct egl_surface pbuffer = defaults;
    struct size size = {0};
    for (; attributes && *attributes != EGL_NONE; attributes += 2) {
        switch (attributes[0]) {
        case EGL_WIDTH: size.width = attributes[1]; break;
        case EGL_HEIGHT: size.height = attributes[1]; break;
        case EGL_LARGEST_PBUFFER: pbuffer.largest = attributes[1]; break;
        case EGL_TEXTURE_FORMAT: pbuffer.texture_format = attributes[1]; break;
        case EGL_TEXTURE_TARGET: pbuffer.texture_target = attributes[1]; break;
        case EGL_MIPMAP_TEXTURE: pbuffer.mipmap_texture = attributes[1]; break;
        default: {
            EGLint error = read_common_attribute(&pbuffer, attributes[0], attributes[1]);
            if (error != EGL_SUCCESS) return no_surface(error);
        }
        }
    }
    EGLint format = pbuffer.texture_format, target = pbuffer.texture_target;
    if (format != EGL_NO_TEXTURE && format != EGL_TEXTURE_RGB && format != EGL_TEXTURE_RGBA) return no_surface(EGL_BAD_ATTRIBUTE);
    if (target != EGL_NO_TEXTURE && target != EGL_TEXTURE_2D) return no_surface(EGL_BAD_ATTRIBUTE);
    if (size.width < 0 || size.height < 0) return no_surface(EGL_BAD_PARAMETER);
    if ((format == EGL_NO_TEXTURE) != (target == EGL_NO_TEXTURE)) return no_surface(EGL_BAD_MATCH);
    if (!pbuffer_fits(&size, pbuffer.largest)) return no_surface(EGL_BAD_ALLOC);
    return add(display, pbuffer, surface_for_pbuffer(config, size));
}

/* The only kind of client buffer is OpenVG's. */
static EGLSurface create_pbuffer_from_client_buffer(EGLDisplay display, EGLenum type, EGLClientBuffer buffer,
                                                    EGLConfig config, const EGLint *attributes) {
    (void)type, (void)buffer, (void)attributes;
    LOCKED;
    return egl_checked_config(initialized_display(display), config) ? no_surface(EGL_BAD_PARAMETER) : EGL_NO_SURFACE;
}

static void unlink_surface(struct egl_surface **link) {
    struct egl_surface *surface = *link;
    *link = surface->next;
    surface_release(surface->surface);
    free(surface);
}

void destroy_surfaces(struct egl_display *display) {
    while (display->surfaces) {
        /* A current surface lives on, and nothing tells when the host disconnects from a compositor. */
        if (display->wayland) surface_detach(display->surfaces->surface);
        unlink_surface(&display->surfaces);
    }
}

static EGLBoolean destroy_surface(EGLDisplay display_handle, EGLSurface handle) {
    LOCKED;
    struct egl_display *display = initialized_display(display_handle);
    if (!checked_surface(display, handle)) return EGL_FALSE;
    struct egl_surface **link = &display->surfaces;
    while (*link != handle) link = &(*link)->next;
    unlink_surface(link);
    return egl_succeed();
}

static EGLBoolean query_surface(EGLDisplay display, EGLSurface handle, EGLint attribute, EGLint *value) {
    LOCKED_WITH(x_display_of(display));
    const struct egl_surface *found = checked_surface(initialized_display(display), handle);
    if (!found) return EGL_FALSE;
    if (!value) return egl_fail(EGL_BAD_PARAMETER);
    struct surface *surface = found->surface;
    /* Asking another surface for an attribute of pbuffers is no error, and leaves the value alone. */
    EGLint unused, *pbuffer_value = surface->kind == PBUFFER_SURFACE ? value : &unused;
    if (attribute == EGL_WIDTH || attribute == EGL_HEIGHT) surface_refresh(surface);
    switch (attribute) {
    case EGL_WIDTH: *value = surface->size.width; break;
    case EGL_HEIGHT: *value = surface->size.height; break;
    case EGL_CONFIG_ID: *value = surface->config.id; break;
    case EGL_RENDER_BUFFER: *value = found->requested_buffer; break;
    case EGL_SWAP_BEHAVIOR: *value = found->swap_behavior; break;
    case EGL_MULTISAMPLE_RESOLVE: *value = EGL_MULTISAMPLE_RESOLVE_DEFAULT; break;
    case EGL_GL_COLORSPACE_KHR: *value = found->is_srgb ? EGL_GL_COLORSPACE_SRGB_KHR : EGL_GL_COLORSPACE_LINEAR_KHR; break;
    case EGL_VG_COLORSPACE: *value = EGL_VG_COLORSPACE_sRGB; break;
    case EGL_VG_ALPHA_FORMAT: *value = EGL_VG_ALPHA_FORMAT_NONPRE; break;
    case EGL_HORIZONTAL_RESOLUTION: case EGL_VERTICAL_RESOLUTION: case EGL_PIXEL_ASPECT_RATIO: *value = EGL_UNKNOWN; break;
    case EGL_LARGEST_PBUFFER: *pbuffer_value = found->largest; break;
    case EGL_TEXTURE_FORMAT: *pbuffer_value = found->texture_format; break;
    case EGL_TEXTURE_TARGET: *pbuffer_value = found->texture_target; break;
    case EGL_MIPMAP_TEXTURE: *pbuffer_value = found->mipmap_texture; break;
    case EGL_MIPMAP_LEVEL: *pbuffer_value = found->mipmap_level; break;
    default: return egl_fail(EGL_BAD_ATTRIBUTE);
    }
    return egl_succeed();
}

static EGLBoolean surface_attrib(EGLDisplay display, EGLSurface handle, EGLint attribute, EGLint value) {
    LOCKED;
    struct egl_surface *surface = checked_surface(initialized_display(display), handle);
    if (!surface) return EGL_FALSE;
    switch (attribute) {
    case EGL_MIPMAP_LEVEL: surface->mipmap_level = value; break;
    case EGL_SWAP_BEHAVIOR:
        if (value != EGL_BUFFER_PRESERVED && value != EGL_BUFFER_DESTROYED) return egl_fail(EGL_BAD_PARAMETER);
        surface->swap_behavior = value;
        break;
    case EGL_MULTISAMPLE_RESOLVE:
        if (value == EGL_MULTISAMPLE_RESOLVE_DEFAULT) break;
        return egl_fail(value == EGL_MULTISAMPLE_RESOLVE_BOX ? EGL_BAD_MATCH : EGL_BAD_PARAMETER);
    default: return egl_fail(EGL_BAD_ATTRIBUTE);
    }
    return egl_succeed();
}

FUNCTION_TABLE(egl_surface_functions,
               {"eglCreatePbufferFromClientBuffer", create_pbuffer_from_client_buffer},
               {"eglCreatePbufferSurface", create_pbuffer_surface},
               {"eglCreatePixmapSurface", create_pixmap_surface},
               {"eglCreatePlatformPixmapSurface", create_platform_pixmap_surface},
               {"eglCreatePlatformPixmapSurfaceEXT", create_platform_pixmap_surface_ext},
               {"eglCreatePlatformWindowSurface", create_platform_window_surface},
               {"eglCreatePlatformWindowSurfaceEXT", create_platform_window_surface_ext},
               {"eglCreateWindowSurface", create_window_surface},
               {"eglDestroySurface", destroy_surface},
               {"eglQuerySurface", query_surface},
               {"eglSurfaceAttrib", surface_attrib});

/* Creating window, pixmap and pbuffer surfaces. */
#include <stdlib.h>

#include "config.h"
#include "surface.h"

/* Sets the thread's error, and returns EGL_NO_SURFACE. */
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

/* Takes over a reference to the surface, which is NULL if memory has run out. */
static EGLSurface add(struct egl_display *display, struct egl_surface wanted, struct surface *surface) {
    struct egl_surface *added = surface ? malloc(sizeof *added) : NULL;
    if (!added) {
        surface_release(surface);
        return no_surface(EGL_BAD_ALLOC);
    }
    surface->config.format.srgb = wanted.is_srgb;
    surface->config.format.always_srgb = wanted.is_srgb;
    *added = wanted;
    added->surface = surface;
    added->next = display->surfaces;
    display->surfaces = added;
    egl_succeed();
    return added;
}

/* Reads an attribute that every kind of surface takes, and returns the error or EGL_SUCCESS. No config has OpenVG's
 * linear colour space or premultiplied alpha. */
static EGLint read_common_attribute(struct egl_surface *wanted, EGLint attribute, EGLint value) {
    switch (attribute) {
    case EGL_GL_COLORSPACE_KHR:
        wanted->is_srgb = value == EGL_GL_COLORSPACE_SRGB_KHR;
        return wanted->is_srgb || value == EGL_GL_COLORSPACE_LINEAR_KHR ? EGL_SUCCESS : EGL_BAD_ATTRIBUTE;
    case EGL_VG_COLORSPACE:
        if (value == EGL_VG_COLORSPACE_sRGB) return EGL_SUCCESS;
        return value == EGL_VG_COLORSPACE_LINEAR ? EGL_BAD_MATCH : EGL_BAD_ATTRIBUTE;
    case EGL_VG_ALPHA_FORMAT:
        if (value == EGL_VG_ALPHA_FORMAT_NONPRE) return EGL_SUCCESS;
        return value == EGL_VG_ALPHA_FORMAT_PRE ? EGL_BAD_MATCH : EGL_BAD_ATTRIBUTE;
    default:
        return EGL_BAD_ATTRIBUTE;
    }
}

static bool has_surface_for(const struct egl_display *display, XID id) {
    for (const struct egl_surface *other = display->surfaces; other; other = other->next) {
        if (other->surface->native == id && other->surface->is_attached) return true;
    }
    return false;
}

static EGLSurface add_x11(struct egl_display *display, const struct config *config, struct egl_surface wanted, XID id,
                          EGLint type) {
    struct x11_drawable drawable;
    if (type == EGL_WINDOW_BIT) {
        if (!query_window(display->x, id, &drawable)) return no_surface(EGL_BAD_NATIVE_WINDOW);
    } else {
        if (!query_pixmap(display->x, id, &drawable)) return no_surface(EGL_BAD_NATIVE_PIXMAP);
    }
    if (!(surface_types(config) & type)) return no_surface(EGL_BAD_MATCH);
    if (!depth_suits(drawable.depth, config)) return no_surface(EGL_BAD_MATCH);
    if (has_surface_for(display, id)) return no_surface(EGL_BAD_ALLOC);
    return add(display, wanted, surface_for_x11(config, &drawable));
}

static EGLSurface add_wayland(struct egl_display *display, const struct config *config, struct egl_surface wanted,
                              struct wl_egl_window *window) {
    if (!window) return no_surface(EGL_BAD_NATIVE_WINDOW);
    if (wayland_window_is_taken(window)) return no_surface(EGL_BAD_ALLOC);
    return add(display, wanted, surface_for_wayland(config, display->wayland, window));
}

/* The id is an XID, or the address of a wl_egl_window. The type is EGL_WINDOW_BIT or EGL_PIXMAP_BIT. */
static EGLSurface create_native_surface(EGLDisplay handle, EGLConfig config_handle, uintptr_t id,
                                        const EGLint *attributes, EGLint type) {
    LOCKED_WITH(x_display_of(handle));
    struct egl_display *display = initialized_display(handle);
    if (!display) return EGL_NO_SURFACE;
    bool is_window = type == EGL_WINDOW_BIT;
    /* Wayland and the surfaceless platform give these errors whatever the other arguments are. */
    if (display->wayland && !is_window) return no_surface(EGL_BAD_PARAMETER);
    if (!display->x && !display->wayland) return no_surface(is_window ? EGL_BAD_NATIVE_WINDOW : EGL_BAD_NATIVE_PIXMAP);
    const struct config *config = egl_checked_config(display, config_handle);
    if (!config) return EGL_NO_SURFACE;

    struct egl_surface wanted = defaults;
    if (!is_window) wanted.requested_buffer = EGL_SINGLE_BUFFER;
    for (; attributes && *attributes != EGL_NONE; attributes += 2) {
        EGLint value = attributes[1];
        if (is_window && attributes[0] == EGL_RENDER_BUFFER) {
            if (value != EGL_BACK_BUFFER && value != EGL_SINGLE_BUFFER) return no_surface(EGL_BAD_ATTRIBUTE);
            wanted.requested_buffer = value;
            continue;
        }
        EGLint error = read_common_attribute(&wanted, attributes[0], value);
        if (error != EGL_SUCCESS) return no_surface(error);
    }
    if (display->x) return add_x11(display, config, wanted, id, type);
    return add_wayland(display, config, wanted, (void *)id);
}

/* The eglCreatePlatform functions take a pointer: on X11 to an XID, and on Wayland to the wl_egl_window. */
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

/* The EGL 1.5 forms take attributes as wide as a pointer. Applications call them without checking the version. */
static EGLSurface create_with_wide_attributes(EGLDisplay display, EGLConfig config, const void *native,
                                              const EGLAttrib *wide, EGLint type) {
    int count = 0;
    while (wide && wide[count] != EGL_NONE)
        count += 2;
    EGLint attributes[count + 1];
    for (int i = 0; i < count; i++)
        attributes[i] = wide[i];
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
    struct egl_surface wanted = defaults;
    struct size size = {0};
    for (; attributes && *attributes != EGL_NONE; attributes += 2) {
        EGLint error = EGL_SUCCESS;
        switch (attributes[0]) {
        case EGL_WIDTH:
            size.width = attributes[1];
            break;
        case EGL_HEIGHT:
            size.height = attributes[1];
            break;
        case EGL_LARGEST_PBUFFER:
            wanted.largest_pbuffer = attributes[1];
            break;
        case EGL_TEXTURE_FORMAT:
            wanted.texture_format = attributes[1];
            break;
        case EGL_TEXTURE_TARGET:
            wanted.texture_target = attributes[1];
            break;
        case EGL_MIPMAP_TEXTURE:
            wanted.mipmap_texture = attributes[1];
            break;
        default:
            error = read_common_attribute(&wanted, attributes[0], attributes[1]);
        }
        if (error != EGL_SUCCESS) return no_surface(error);
    }
    EGLint format = wanted.texture_format;
    EGLint target = wanted.texture_target;
    if (format != EGL_NO_TEXTURE && format != EGL_TEXTURE_RGB && format != EGL_TEXTURE_RGBA)
        return no_surface(EGL_BAD_ATTRIBUTE);
    if (target != EGL_NO_TEXTURE && target != EGL_TEXTURE_2D) return no_surface(EGL_BAD_ATTRIBUTE);
    if (size.width < 0 || size.height < 0) return no_surface(EGL_BAD_PARAMETER);
    if ((format == EGL_NO_TEXTURE) != (target == EGL_NO_TEXTURE)) return no_surface(EGL_BAD_MATCH);
    if (!pbuffer_fits(&size, wanted.largest_pbuffer)) return no_surface(EGL_BAD_ALLOC);
    return add(display, wanted, surface_for_pbuffer(config, size));
}

/* The only kind of client buffer is OpenVG's, so this always fails. */
static EGLSurface create_pbuffer_from_client_buffer(EGLDisplay display, EGLenum type, EGLClientBuffer buffer,
                                                    EGLConfig config, const EGLint *attributes) {
    (void)type;
    (void)buffer;
    (void)attributes;
    LOCKED;
    if (!egl_checked_config(initialized_display(display), config)) return EGL_NO_SURFACE;
    return no_surface(EGL_BAD_PARAMETER);
}

FUNCTION_TABLE(egl_surface_creation_functions,
               {"eglCreatePbufferFromClientBuffer", create_pbuffer_from_client_buffer},
               {"eglCreatePbufferSurface", create_pbuffer_surface},
               {"eglCreatePixmapSurface", create_pixmap_surface},
               {"eglCreatePlatformPixmapSurface", create_platform_pixmap_surface},
               {"eglCreatePlatformPixmapSurfaceEXT", create_platform_pixmap_surface_ext},
               {"eglCreatePlatformWindowSurface", create_platform_window_surface},
               {"eglCreatePlatformWindowSurfaceEXT", create_platform_window_surface_ext},
               {"eglCreateWindowSurface", create_window_surface});

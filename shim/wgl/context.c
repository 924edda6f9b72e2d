/* Making contexts, sharing their objects, and making them current. */
#include "shim_wgl.h"

static THREAD_LOCAL struct {
    HDC draw, read;
} current_dcs;

static int context_count;

static HGLRC handle_of(const struct context *context) { return context ? numbered_handle(context->number) : NULL; }

static struct context *checked_context(HGLRC handle) {
    struct context *context = context_numbered(handle_number(handle));
    if (!context) fail(ERROR_INVALID_HANDLE);
    return context;
}

static HGLRC create_locked(const struct config *config, HGLRC share_handle, bool is_debug) {
    LOCKED;
    const struct context *share = share_handle ? checked_context(share_handle) : NULL;
    if (share_handle && !share) return NULL;
    struct context *context = context_create(NULL, config, share);
    if (!context) {
        fail(ERROR_NO_SYSTEM_RESOURCES);
        return NULL;
    }
    context_set_kind(context, false, is_debug);
    context_count++;
    return handle_of(context);
}

static HGLRC create(HDC dc, HGLRC share, bool is_debug) {
    const struct config *config = is_reentered() ? NULL : format_of(dc);
    HGLRC context = config ? create_locked(config, share, is_debug) : NULL;
    DWORD error = GetLastError();
    alert_of_failure();
    SetLastError(error);
    return context;
}

static HGLRC WINAPI create_context(HDC dc) { return create(dc, NULL, false); }

static HGLRC WINAPI create_layer_context(HDC dc, int plane) { return plane == 0 || fail(ERROR_INVALID_PARAMETER) ? create(dc, NULL, false) : NULL; }

static bool check_attributes(const int *attributes, bool *is_debug) {
    int major = 1, minor = 0, plane = 0, flags = 0, profile = WGL_CONTEXT_CORE_PROFILE_BIT_ARB;
    for (; attributes && *attributes; attributes += 2) {
        switch (attributes[0]) {
        case WGL_CONTEXT_MAJOR_VERSION_ARB: major = attributes[1]; break;
        case WGL_CONTEXT_MINOR_VERSION_ARB: minor = attributes[1]; break;
        case WGL_CONTEXT_LAYER_PLANE_ARB: plane = attributes[1]; break;
        case WGL_CONTEXT_FLAGS_ARB: flags = attributes[1]; break;
        case WGL_CONTEXT_PROFILE_MASK_ARB: profile = attributes[1]; break;
        default: return fail_extension(ERROR_INVALID_PARAMETER);
        }
    }
    if (plane != 0 || flags & ~(WGL_CONTEXT_DEBUG_BIT_ARB | WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB))
        return fail_extension(ERROR_INVALID_PARAMETER);
    if (profile != WGL_CONTEXT_CORE_PROFILE_BIT_ARB && profile != WGL_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB)
        return fail_extension(ERROR_INVALID_PROFILE_ARB);
    *is_debug = flags & WGL_CONTEXT_DEBUG_BIT_ARB;
    bool supported = version_is_supported(major, minor);
    if (!supported) report_no_version("OpenGL", major, minor);
    return (supported && !(flags & WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB)) || fail_extension(ERROR_INVALID_VERSION_ARB);
}

static HGLRC WINAPI create_with_attributes(HDC dc, HGLRC share, const int *attributes) {
    bool is_debug = false;
    return check_attributes(attributes, &is_debug) ? create(dc, share, is_debug) : NULL;
}

/* With the last context go the swapchains, so that the program can give its windows to another API. */
static BOOL WINAPI delete_context(HGLRC handle) {
    if (is_reentered()) return FALSE;
    LOCKED;
    if (current && handle_of(current) == handle) context_make_current(NULL, NULL, NULL);
    struct context *context = checked_context(handle);
    if (!context) return FALSE;
    if (context_is_busy(context)) return fail(ERROR_BUSY);
    context_destroy(context);
    sweep_surfaces(--context_count == 0);
    return TRUE;
}

/* Programs name the two in either order, and drivers let them. */
static BOOL WINAPI share_lists(HGLRC source, HGLRC destination) {
    if (is_reentered()) return FALSE;
    LOCKED;
    struct context *from = checked_context(source), *to = checked_context(destination);
    return from && to && (context_join(to, from) || context_join(from, to) || fail(ERROR_INVALID_OPERATION));
}

static BOOL WINAPI copy_context(HGLRC source, HGLRC destination, UINT mask) {
    if (is_reentered()) return FALSE;
    LOCKED;
    const struct context *from = checked_context(source), *to = checked_context(destination);
    if (!from || !to) return FALSE;
    if (to == current || context_is_busy(to)) return fail(ERROR_BUSY);
    stream_run();
    IN_CORE(core.copy_context(from->channel.handle, to->channel.handle, mask));
    return TRUE;
}

/* A surface need not have the context's own format, since each keeps its buffers. */
static struct surface *fresh_surface(HDC dc) {
    struct surface *surface = checked_surface(dc);
    return surface && (surface_refresh(surface) || fail(ERROR_INVALID_HANDLE)) ? surface : NULL;
}

static bool bind_context(HDC draw_dc, HDC read_dc, HGLRC handle) {
    struct context *context = checked_context(handle);
    if (!context) return false;
    if (context_is_busy(context)) return fail(ERROR_BUSY);
    /* Looking for the second surface may sweep away the first, if its window has just gone. */
    struct surface *draw = surface_retain(fresh_surface(draw_dc));
    struct surface *read = draw && read_dc != draw_dc ? fresh_surface(read_dc) : draw;
    /* GDI may have drawn in a bitmap since GL last did, unless GL is still at it. */
    if (read && !(current && current->draw == draw)) surface_load_pixmap(draw);
    bool bound = read && (context_make_current(context, draw, read) || fail(ERROR_NO_SYSTEM_RESOURCES));
    surface_release(draw);
    return bound;
}

/* A failure leaves the current context as it was. The system does so, whatever its manual says. */
static BOOL WINAPI make_context_current(HDC draw, HDC read, HGLRC handle) {
    if (is_reentered()) return handle == handle_of(current) && draw == OWN(current_dcs).draw;
    LOCKED;
    if (!handle) return context_make_current(NULL, NULL, NULL);
    if (!bind_context(draw, read, handle)) return FALSE;
    OWN(current_dcs).draw = draw;
    OWN(current_dcs).read = read;
    return TRUE;
}

void follow_pbuffer(HDC dc) {
    HDC draw = OWN(current_dcs).draw, read = OWN(current_dcs).read;
    if (current && (draw == dc || read == dc)) bind_context(draw, read, handle_of(current));
}

static BOOL WINAPI make_current(HDC dc, HGLRC context) { return make_context_current(dc, dc, context); }

static HGLRC WINAPI get_current_context(void) { return handle_of(current); }
static HDC WINAPI get_current_dc(void) { return current ? OWN(current_dcs).draw : NULL; }
static HDC WINAPI get_current_read_dc(void) { return current ? OWN(current_dcs).read : NULL; }

FUNCTION_TABLE(wgl_context_functions,
               {"wglCopyContext", copy_context},
               {"wglCreateContext", create_context},
               {"wglCreateContextAttribsARB", create_with_attributes},
               {"wglCreateLayerContext", create_layer_context},
               {"wglDeleteContext", delete_context},
               {"wglGetCurrentContext", get_current_context},
               {"wglGetCurrentDC", get_current_dc},
               {"wglGetCurrentReadDCARB", get_current_read_dc},
               {"wglMakeContextCurrentARB", make_context_current},
               {"wglMakeCurrent", make_current},
               {"wglShareLists", share_lists});

#include "context.h"

#include "../bridge/unmet.h"
#include "dcformat.h"
#include "drawable.h"

static THREAD_LOCAL struct {
    HDC draw;
    HDC read;
} current_dcs;

static int context_count;

static HGLRC handle_of(const struct context *context) { return context ? numbered_handle(context->number) : NULL; }

static struct context *checked_context(HGLRC handle) {
    struct context *context = context_find_by_number(handle_number(handle));
    if (!context) fail(ERROR_INVALID_HANDLE);
    return context;
}

static HGLRC try_to_create(HDC dc, HGLRC share_handle, bool is_debug) {
    if (is_reentered()) return fail_with_null(ERROR_BUSY);
    const struct config *config = format_of(dc);
    if (!config) return NULL;
    LOCKED;
    struct context *share = share_handle ? checked_context(share_handle) : NULL;
    if (share_handle && !share) return NULL;
    struct context *context = context_create(NULL, config, share);
    if (!context) return fail_with_null(ERROR_NO_SYSTEM_RESOURCES);
    context_set_kind(context, 0, is_debug);
    context_count++;
    return handle_of(context);
}

static HGLRC create(HDC dc, HGLRC share, bool is_debug) {
    HGLRC context = try_to_create(dc, share, is_debug);
    DWORD error = GetLastError();
    alert_of_failure();
    SetLastError(error);
    return context;
}

static HGLRC WINAPI create_context(HDC dc) { return create(dc, NULL, false); }

static HGLRC WINAPI create_layer_context(HDC dc, int plane) {
    if (plane != 0) return fail_with_null(ERROR_INVALID_PARAMETER);
    return create(dc, NULL, false);
}

static bool check_attributes(const int *attributes, bool *is_debug) {
    enum { KNOWN_FLAGS = WGL_CONTEXT_DEBUG_BIT_ARB | WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB };
    int major = 1;
    int minor = 0;
    int plane = 0;
    int flags = 0;
    int profile = WGL_CONTEXT_CORE_PROFILE_BIT_ARB;
    for (; attributes && *attributes; attributes += 2) {
        switch (attributes[0]) {
        case WGL_CONTEXT_MAJOR_VERSION_ARB:
            major = attributes[1];
            break;
        case WGL_CONTEXT_MINOR_VERSION_ARB:
            minor = attributes[1];
            break;
        case WGL_CONTEXT_LAYER_PLANE_ARB:
            plane = attributes[1];
            break;
        case WGL_CONTEXT_FLAGS_ARB:
            flags = attributes[1];
            break;
        case WGL_CONTEXT_PROFILE_MASK_ARB:
            profile = attributes[1];
            break;
        default:
            return fail_extension(ERROR_INVALID_PARAMETER);
        }
    }
    if (plane != 0) return fail_extension(ERROR_INVALID_PARAMETER);
    if (flags & ~KNOWN_FLAGS) return fail_extension(ERROR_INVALID_PARAMETER);
    if (profile != WGL_CONTEXT_CORE_PROFILE_BIT_ARB && profile != WGL_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB)
        return fail_extension(ERROR_INVALID_PROFILE_ARB);
    if (!version_is_supported(major, minor)) {
        record_no_version("OpenGL", major, minor);
        return fail_extension(ERROR_INVALID_VERSION_ARB);
    }
    if (flags & WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB) return fail_extension(ERROR_INVALID_VERSION_ARB);
    *is_debug = flags & WGL_CONTEXT_DEBUG_BIT_ARB;
    return true;
}

static HGLRC WINAPI create_with_attributes(HDC dc, HGLRC share, const int *attributes) {
    bool is_debug = false;
    if (!check_attributes(attributes, &is_debug)) return NULL;
    return create(dc, share, is_debug);
}

static BOOL WINAPI delete_context(HGLRC handle) {
    if (is_reentered()) return fail(ERROR_BUSY);
    LOCKED;
    if (current_context && handle_of(current_context) == handle) context_make_current(NULL, NULL, NULL);
    struct context *context = checked_context(handle);
    if (!context) return FALSE;
    if (context_is_busy(context)) return fail(ERROR_BUSY);
    context_destroy(context);
    context_count--;
    /* The swapchains are freed with the last context, so that the application can give its windows to another API. */
    sweep_surfaces(context_count == 0);
    return TRUE;
}

/* Applications pass the two in either order, and other drivers allow that. */
static BOOL WINAPI share_lists(HGLRC source, HGLRC destination) {
    if (is_reentered()) return fail(ERROR_BUSY);
    LOCKED;
    struct context *from = checked_context(source);
    struct context *to = checked_context(destination);
    if (!from || !to) return FALSE;
    if (context_join(to, from)) return TRUE;
    if (context_join(from, to)) return TRUE;
    return fail(ERROR_INVALID_OPERATION);
}

static BOOL WINAPI copy_context(HGLRC source, HGLRC destination, UINT mask) {
    if (is_reentered()) return fail(ERROR_BUSY);
    LOCKED;
    const struct context *from = checked_context(source);
    const struct context *to = checked_context(destination);
    if (!from || !to) return FALSE;
    if (to == current_context || context_is_busy(to)) return fail(ERROR_BUSY);
    call_queue_run();
    IN_CORE(core.copy_context(from->queue.handle, to->queue.handle, mask));
    return TRUE;
}

/* A surface need not have the context's format, since the buffers belong to the surface. */
static struct surface *refreshed_surface(HDC dc) {
    struct surface *surface = checked_surface(dc);
    if (!surface) return NULL;
    if (!surface_refresh(surface)) return fail_with_null(ERROR_INVALID_HANDLE);
    return surface;
}

static bool bind_surfaces(struct context *context, struct surface *draw, struct surface *read) {
    /* GDI may have drawn in a bitmap since GL last did, unless GL is still drawing there. */
    bool is_being_drawn = current_context && current_context->draw == draw;
    if (!is_being_drawn) surface_load_pixmap(draw);
    if (!context_make_current(context, draw, read)) return fail(ERROR_NO_SYSTEM_RESOURCES);
    return true;
}

static bool bind_context(HDC draw_dc, HDC read_dc, HGLRC handle) {
    struct context *context = checked_context(handle);
    if (!context) return false;
    if (context_is_busy(context)) return fail(ERROR_BUSY);
    struct surface *draw = refreshed_surface(draw_dc);
    if (!draw) return false;
    /* Looking up the second surface may free the first, if its window has just been destroyed. */
    surface_retain(draw);
    struct surface *read = read_dc == draw_dc ? draw : refreshed_surface(read_dc);
    bool bound = false;
    if (read) bound = bind_surfaces(context, draw, read);
    surface_release(draw);
    return bound;
}

/* A failure leaves the current context as it was. So does the system's function, although its manual says otherwise. */
static BOOL WINAPI make_context_current(HDC draw, HDC read, HGLRC handle) {
    /* A reentered call cannot change the binding, so it succeeds only if it asks for the present one. */
    if (is_reentered()) {
        SetLastError(ERROR_BUSY);
        return handle == handle_of(current_context) && draw == THIS_THREAD(current_dcs).draw;
    }
    LOCKED;
    if (!handle) return context_make_current(NULL, NULL, NULL);
    if (!bind_context(draw, read, handle)) return FALSE;
    THIS_THREAD(current_dcs).draw = draw;
    THIS_THREAD(current_dcs).read = read;
    return TRUE;
}

void rebind_if_current(HDC dc) {
    HDC draw = THIS_THREAD(current_dcs).draw;
    HDC read = THIS_THREAD(current_dcs).read;
    if (current_context && (draw == dc || read == dc)) bind_context(draw, read, handle_of(current_context));
}

static BOOL WINAPI make_current(HDC dc, HGLRC context) { return make_context_current(dc, dc, context); }

static HGLRC WINAPI get_current_context(void) { return handle_of(current_context); }
static HDC WINAPI get_current_dc(void) { return current_context ? THIS_THREAD(current_dcs).draw : NULL; }
static HDC WINAPI get_current_read_dc(void) { return current_context ? THIS_THREAD(current_dcs).read : NULL; }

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

/* Making contexts, and making them current. */
#include "../bridge/unmet.h"
#include "config.h"
#include "drawable.h"
#include "glvnd.h"

static struct context *checked_context(struct call *call, GLXContext handle) {
    struct context *context = context_find(NULL, handle);
    if (!context) fail_glx(call, GLXBadContext, None);
    return context;
}

/* Returns NULL if the call has failed already. */
static GLXContext create(struct call *call, const struct config *config, int render_type, GLXContext share_handle) {
    struct context *share = share_handle ? checked_context(call, share_handle) : NULL;
    if (render_type != GLX_RGBA_TYPE)
        fail(call, render_type == GLX_COLOR_INDEX_TYPE ? BadMatch : BadValue, render_type);
    if (!config || call->error) return NULL;
    struct context *context = context_create(NULL, config, share);
    if (!context) fail(call, BadAlloc, None);
    return (GLXContext)context;
}

static GLXContext create_context(Display *x, XVisualInfo *visual, GLXContext share, Bool direct) {
    (void)direct;
    CALL(x, X_GLXCreateContext);
    return create(&call, checked_visual(&call, visual), GLX_RGBA_TYPE, share);
}

static GLXContext create_new_context(Display *x, GLXFBConfig config, int render_type, GLXContext share, Bool direct) {
    (void)direct;
    CALL(x, X_GLXCreateNewContext);
    return create(&call, checked_config(&call, config), render_type, share);
}

/* The attributes of GLX_ARB_create_context. */
struct context_attributes {
    int major;
    int minor;
    int flags;
    int profile;
    int render_type;
};

static struct context_attributes read_attributes(struct call *call, const int *attributes) {
    struct context_attributes wanted = {
        .major = 1,
        .profile = GLX_CONTEXT_CORE_PROFILE_BIT_ARB,
        .render_type = GLX_RGBA_TYPE,
    };
    for (; attributes && *attributes != None; attributes += 2) {
        switch (attributes[0]) {
        case GLX_CONTEXT_MAJOR_VERSION_ARB:
            wanted.major = attributes[1];
            break;
        case GLX_CONTEXT_MINOR_VERSION_ARB:
            wanted.minor = attributes[1];
            break;
        case GLX_CONTEXT_FLAGS_ARB:
            wanted.flags = attributes[1];
            break;
        case GLX_CONTEXT_PROFILE_MASK_ARB:
            wanted.profile = attributes[1];
            break;
        case GLX_RENDER_TYPE:
            wanted.render_type = attributes[1];
            break;
        default:
            fail(call, BadValue, attributes[0]);
        }
    }
    return wanted;
}

static bool is_for_es(const struct context_attributes *wanted) {
    return wanted->profile == GLX_CONTEXT_ES2_PROFILE_BIT_EXT;
}

static bool version_exists(int major, int minor) {
    static const int last_minor[] = {[1] = 5, [2] = 1, [3] = 3, [4] = 6};
    return major >= 1 && major < COUNT(last_minor) && minor >= 0 && minor <= last_minor[major];
}

static bool is_supported(const struct context_attributes *wanted) {
    if (is_for_es(wanted)) return wanted->major == 2 && wanted->minor == 0 && es2_is_supported();
    return version_is_supported(wanted->major, wanted->minor);
}

static void check_attributes(struct call *call, const struct context_attributes *wanted) {
    enum { KNOWN_FLAGS = GLX_CONTEXT_DEBUG_BIT_ARB | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB };
    bool es = is_for_es(wanted);
    bool supported = is_supported(wanted);
    bool has_desktop_profile = wanted->profile == GLX_CONTEXT_CORE_PROFILE_BIT_ARB ||
                               wanted->profile == GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB;
    bool is_forward_compatible = wanted->flags & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;

    if (wanted->flags & ~KNOWN_FLAGS) fail(call, BadValue, wanted->flags);
    if (es && !supported) fail_glx(call, GLXBadProfileARB, None);
    if (!es && !has_desktop_profile) fail_glx(call, GLXBadProfileARB, None);
    if (!version_exists(wanted->major, wanted->minor)) fail(call, BadMatch, None);
    if (is_forward_compatible && wanted->major < 3) fail(call, BadMatch, None);
    if (!supported) {
        fail_glx(call, GLXBadFBConfig, None);
        record_no_version(es ? "a GLX context of OpenGL ES" : "OpenGL", wanted->major, wanted->minor);
    }
}

static GLXContext create_with_attributes(Display *x, GLXFBConfig handle, GLXContext share, const int *attributes) {
    CALL(x, X_GLXCreateContextAttribsARB);
    const struct config *config = checked_config(&call, handle);
    struct context_attributes wanted = read_attributes(&call, attributes);
    check_attributes(&call, &wanted);
    GLXContext context = create(&call, config, wanted.render_type, share);
    if (!context) return NULL;
    int es_version = is_for_es(&wanted) ? 2 : 0;
    context_set_kind((struct context *)context, es_version, wanted.flags & GLX_CONTEXT_DEBUG_BIT_ARB);
    return context;
}

static void destroy_context(Display *x, GLXContext handle) {
    CALL(x, X_GLXDestroyContext);
    struct context *context = checked_context(&call, handle);
    if (context) context_destroy(context);
}

static GLXContext create_context_attribs(Display *x, GLXFBConfig config, GLXContext share, Bool direct,
                                         const int *attributes) {
    (void)direct;
    GLXContext context = create_with_attributes(x, config, share, attributes);
    if (!context) return NULL;
    if (!register_context(x, context)) {
        destroy_context(x, context);
        return NULL;
    }
    return context;
}

static struct surface *compatible_surface(struct call *call, GLXDrawable id, const struct context *context) {
    struct drawable *drawable = checked_drawable(call, id, &context->config);
    if (!drawable) return NULL;
    struct surface *surface = drawable->surface;
    if (!context_is_bound_to(context, surface)) {
        bool exists = surface_refresh(surface);
        if (!exists) fail_glx(call, id == surface->native ? GLXBadDrawable : GLXBadWindow, id);
    }
    if (surface->config.screen != context->config.screen) fail(call, BadMatch, id);
    if (surface->kind == WINDOW_SURFACE && !depth_suits(surface->native_depth, &context->config))
        fail(call, BadMatch, id);
    return call->error ? NULL : surface;
}

static Bool bind_context(struct call *call, GLXDrawable draw_id, GLXDrawable read_id, GLXContext handle) {
    struct context *context = checked_context(call, handle);
    if (!context) return False;
    if (context_is_busy(context)) return fail(call, BadAccess, None);
    if (draw_id == None || read_id == None) return fail(call, BadMatch, None);

    struct surface *draw = compatible_surface(call, draw_id, context);
    if (!draw) return False;
    /* Looking up the second drawable may free the first, if its window has just been destroyed. */
    surface_retain(draw);
    struct surface *read = read_id == draw_id ? draw : compatible_surface(call, read_id, context);
    bool bound = false;
    if (read) {
        bound = context_make_current(context, draw, read);
        if (!bound) fail(call, BadAlloc, None);
    }
    surface_release(draw);
    if (bound) current_display = call->display->x;
    return bound;
}

/* This does not lock the display. GLVND holds its own lock during the call, and the display's holder may be waiting
 * for that. */
static Bool release_context(void) {
    LOCKED;
    return context_make_current(NULL, NULL, NULL);
}

static Bool make_current(Display *x, GLXDrawable drawable, GLXContext context) {
    if (!context) return release_context();
    CALL(x, X_GLXMakeCurrent);
    return bind_context(&call, drawable, drawable, context);
}

static Bool make_context_current(Display *x, GLXDrawable draw, GLXDrawable read, GLXContext context) {
    if (!context) return release_context();
    CALL(x, X_GLXMakeContextCurrent);
    return bind_context(&call, draw, read, context);
}

static void copy_context(Display *x, GLXContext source, GLXContext destination, unsigned long mask) {
    CALL(x, X_GLXCopyContext);
    struct context *from = checked_context(&call, source);
    struct context *to = checked_context(&call, destination);
    if (!from || !to) return;
    if (from->config.screen != to->config.screen) fail(&call, BadMatch, None);
    if (to == current_context || context_is_busy(to)) fail(&call, BadAccess, None);
    if (call.error) return;
    call_queue_run();
    IN_CORE(core.copy_context(from->queue.handle, to->queue.handle, mask));
}

static Bool is_direct(Display *x, GLXContext context) {
    CALL(x, X_GLXIsDirect);
    return checked_context(&call, context) != NULL;
}

static int query_context(Display *x, GLXContext handle, int attribute, int *value) {
    CALL(x, X_GLXQueryContext);
    const struct context *context = checked_context(&call, handle);
    if (!context) return GLX_BAD_CONTEXT;
    switch (attribute) {
    case GLX_FBCONFIG_ID:
        *value = context->config.id;
        return Success;
    case GLX_RENDER_TYPE:
        *value = GLX_RGBA_TYPE;
        return Success;
    case GLX_SCREEN:
        *value = context->config.screen;
        return Success;
    default:
        return GLX_BAD_ATTRIBUTE;
    }
}

FUNCTION_TABLE(glx_context_functions,
               {"glXCopyContext", copy_context},
               {"glXCreateContext", create_context},
               {"glXCreateContextAttribsARB", create_context_attribs},
               {"glXCreateNewContext", create_new_context},
               {"glXDestroyContext", destroy_context},
               {"glXIsDirect", is_direct},
               {"glXMakeContextCurrent", make_context_current},
               {"glXMakeCurrent", make_current},
               {"glXQueryContext", query_context});

#include "drawable.h"

#include <stdlib.h>

#include "config.h"

/* When an ID is used on another connection, GLVND asks the server which screen it is on before it calls any vendor. So
 * the server must know the ID, and it is that of a window that is never mapped. */
static GLXDrawable create_id(Display *x, int screen) {
    xcb_connection_t *connection = XGetXCBConnection(x);
    xcb_window_t id = xcb_generate_id(connection);
    xcb_void_cookie_t made = xcb_create_window_checked(connection, 0, id, RootWindow(x, screen), 0, 0, 1, 1, 0,
                                                       XCB_WINDOW_CLASS_INPUT_ONLY, XCB_COPY_FROM_PARENT,
                                                       XCB_CW_OVERRIDE_REDIRECT, &(uint32_t){true});
    xcb_discard_reply(connection, made.sequence);
    return id;
}

static void destroy_id(Display *x, GLXDrawable id) {
    xcb_connection_t *connection = XGetXCBConnection(x);
    xcb_discard_reply(connection, xcb_destroy_window_checked(connection, id).sequence);
}

/* Takes over a reference to the surface, which is NULL if memory has run out. With no id, the drawable gets a new one.
 */
static struct drawable *new_drawable(struct call *call, GLXDrawable id, struct surface *surface) {
    struct display *display = call->display;
    struct drawable *drawable = surface ? malloc(sizeof *drawable) : NULL;
    if (!drawable) {
        surface_release(surface);
        fail(call, BadAlloc, None);
        return NULL;
    }
    /* Nothing tells a GLX library that a window was destroyed, so each new window checks the old ones. */
    if (surface->kind == WINDOW_SURFACE) free_destroyed_windows(display);
    if (!id) id = create_id(display->x, surface->config.screen);
    *drawable = (struct drawable){
        .id = id,
        .owner = display,
        .surface = surface,
        .preserved_contents = true,
    };
    add_drawable(drawable);
    return drawable;
}

static GLXDrawable id_of(const struct drawable *drawable) { return drawable ? drawable->id : None; }

static const struct config *window_config(const struct display *display, const struct x11_drawable *window) {
    for (int screen = 0; screen < ScreenCount(display->x); screen++) {
        const struct config *config = visual_config(screen_configs(display, screen), window->visual);
        if (config) return config;
    }
    return NULL;
}

static bool window_suits(const struct display *display, const struct x11_drawable *window,
                         const struct config *config) {
    const struct config *own = window_config(display, window);
    return own && own->screen == config->screen && depth_suits(window->depth, config);
}

/* A plain window has the buffers that its first context asks for, and lasts as long as the display
 * through which it was last bound. */
static void prepare_to_bind(struct drawable *window, struct display *display, const struct config *config) {
    struct surface *surface = window->surface;
    if (!surface->handle) surface->config = *config;
    if (!surface->is_attached) return;
    window->owner = display;
    surface_use_display(surface, display->x);
}

struct drawable *checked_drawable(struct call *call, GLXDrawable id, const struct config *config) {
    struct display *display = call->display;
    struct drawable *drawable = find_drawable(display, id);
    if (!drawable) drawable = find_glx_window(display, id);
    if (drawable) {
        if (config && is_plain_window(drawable)) prepare_to_bind(drawable, display, config);
        return drawable;
    }

    struct x11_drawable window;
    if (!query_window(display->x, id, &window)) {
        fail_glx(call, GLXBadDrawable, id);
        return NULL;
    }
    const struct config *wanted = config ? config : window_config(display, &window);
    if (wanted && window_suits(display, &window, wanted))
        return new_drawable(call, id, surface_for_x11(wanted, &window));
    if (config)
        fail(call, BadMatch, id);
    else
        fail_glx(call, GLXBadDrawable, id);
    return NULL;
}

static GLXWindow create_window(Display *x, GLXFBConfig handle, Window id, const int *attributes) {
    (void)attributes;
    CALL(x, X_GLXCreateWindow);
    const struct config *config = checked_config(&call, handle);
    if (!config) return None;
    struct x11_drawable window;
    if (!query_window(x, id, &window)) return fail(&call, BadWindow, id);
    if (!window_suits(call.display, &window, config)) return fail(&call, BadMatch, id);
    if (find_glx_window(call.display, id)) return fail(&call, BadAlloc, id);

    /* A window takes one swapchain at a time, so a plain window either shares its surface or gives it up. */
    struct drawable *plain = find_plain_window(call.display, id);
    if (plain && plain->surface->config.id == config->id)
        return id_of(new_drawable(&call, None, surface_retain(plain->surface)));
    if (plain) {
        surface_detach(plain->surface);
        free_drawable(plain);
    }
    return id_of(new_drawable(&call, None, surface_for_x11(config, &window)));
}

static GLXPixmap wrap_pixmap(struct call *call, const struct config *config, Pixmap id) {
    if (!config) return None;
    struct x11_drawable pixmap;
    if (!query_pixmap(call->display->x, id, &pixmap)) return fail(call, BadPixmap, id);
    if (config->format.samples) return fail(call, BadMatch, id);
    if (pixmap.depth != 24 && pixmap.depth != 32) return fail(call, BadMatch, id);
    return id_of(new_drawable(call, None, surface_for_x11(config, &pixmap)));
}

static GLXPixmap create_pixmap(Display *x, GLXFBConfig config, Pixmap pixmap, const int *attributes) {
    (void)attributes;
    CALL(x, X_GLXCreatePixmap);
    return wrap_pixmap(&call, checked_config(&call, config), pixmap);
}

static GLXPixmap create_glx_pixmap(Display *x, XVisualInfo *visual, Pixmap pixmap) {
    CALL(x, X_GLXCreateGLXPixmap);
    return wrap_pixmap(&call, checked_visual(&call, visual), pixmap);
}

static GLXPbuffer create_pbuffer(Display *x, GLXFBConfig handle, const int *attributes) {
    CALL(x, X_GLXCreatePbuffer);
    const struct config *config = checked_config(&call, handle);
    if (!config) return None;
    struct size size = {0};
    bool largest = false;
    bool preserved = true;
    for (; attributes && *attributes != None; attributes += 2) {
        switch (attributes[0]) {
        case GLX_PBUFFER_WIDTH:
            size.width = attributes[1];
            break;
        case GLX_PBUFFER_HEIGHT:
            size.height = attributes[1];
            break;
        case GLX_LARGEST_PBUFFER:
            largest = attributes[1];
            break;
        case GLX_PRESERVED_CONTENTS:
            preserved = attributes[1];
            break;
        }
    }
    if (size.width < 0 || size.height < 0) return fail(&call, BadValue, None);
    if (!pbuffer_fits(&size, largest)) return fail(&call, BadAlloc, None);
    struct drawable *drawable = new_drawable(&call, None, surface_for_pbuffer(config, size));
    if (!drawable) return None;
    drawable->largest_pbuffer = largest;
    drawable->preserved_contents = preserved;
    return drawable->id;
}

static void destroy(Display *x, int request, GLXDrawable id, enum surface_kind kind, int error) {
    CALL(x, request);
    struct drawable *drawable = find_drawable(call.display, id);
    if (!drawable || drawable->surface->kind != kind || is_plain_window(drawable)) {
        fail_glx(&call, error, id);
        return;
    }
    /* Destroying an X window destroys its GLXWindow too, so destroying that again is an error. */
    bool exists = surface_refresh(drawable->surface);
    if (!exists) fail_glx(&call, error, id);
    free_drawable(drawable);
    destroy_id(x, id);
}

static void destroy_window(Display *x, GLXWindow id) {
    destroy(x, X_GLXDestroyWindow, id, WINDOW_SURFACE, GLXBadWindow);
}

static void destroy_pixmap(Display *x, GLXPixmap id) {
    destroy(x, X_GLXDestroyPixmap, id, PIXMAP_SURFACE, GLXBadPixmap);
}

static void destroy_pbuffer(Display *x, GLXPbuffer id) {
    destroy(x, X_GLXDestroyPbuffer, id, PBUFFER_SURFACE, GLXBadPbuffer);
}

static void query_drawable(Display *x, GLXDrawable id, int attribute, unsigned *value) {
    CALL(x, X_GLXGetDrawableAttributes);
    const struct drawable *drawable = checked_drawable(&call, id, NULL);
    if (!drawable) return;
    struct surface *surface = drawable->surface;
    if (!surface_refresh(surface)) {
        fail_glx(&call, GLXBadDrawable, id);
        return;
    }
    switch (attribute) {
    case GLX_WIDTH:
        *value = surface->size.width;
        break;
    case GLX_HEIGHT:
        *value = surface->size.height;
        break;
    case GLX_FBCONFIG_ID:
        *value = surface->config.id;
        break;
    case GLX_SCREEN:
        *value = surface->config.screen;
        break;
    case GLX_LARGEST_PBUFFER:
        *value = drawable->largest_pbuffer;
        break;
    case GLX_PRESERVED_CONTENTS:
        *value = drawable->preserved_contents;
        break;
    case GLX_EVENT_MASK:
        *value = drawable->event_mask;
        break;
    case GLX_SWAP_INTERVAL_EXT:
        *value = surface->swap_interval;
        break;
    case GLX_MAX_SWAP_INTERVAL_EXT:
        *value = MAX_SWAP_INTERVAL;
        break;
    }
}

/* The only event reports a clobbered pbuffer. glvk never clobbers one, so it only stores the mask. */
static void select_event(Display *x, GLXDrawable id, unsigned long mask) {
    CALL(x, X_GLXChangeDrawableAttributes);
    struct drawable *drawable = checked_drawable(&call, id, NULL);
    if (drawable) drawable->event_mask = mask;
}

static void get_selected_event(Display *x, GLXDrawable id, unsigned long *mask) {
    CALL(x, X_GLXGetDrawableAttributes);
    const struct drawable *drawable = checked_drawable(&call, id, NULL);
    if (drawable) *mask = drawable->event_mask;
}

FUNCTION_TABLE(glx_drawable_functions,
               {"glXCreateGLXPixmap", create_glx_pixmap},
               {"glXCreatePbuffer", create_pbuffer},
               {"glXCreatePixmap", create_pixmap},
               {"glXCreateWindow", create_window},
               {"glXDestroyGLXPixmap", destroy_pixmap},
               {"glXDestroyPbuffer", destroy_pbuffer},
               {"glXDestroyPixmap", destroy_pixmap},
               {"glXDestroyWindow", destroy_window},
               {"glXGetSelectedEvent", get_selected_event},
               {"glXQueryDrawable", query_drawable},
               {"glXSelectEvent", select_event});

/* Wayland as a window system of the bridge.
 *
 * A compositor sends a hidden window no frame callbacks, and a Vulkan driver that presents with vsync waits for them
 * forever. So the core always presents without vsync, and a swap waits for the callback here, with a timeout. */
#include <poll.h>
#include <time.h>

#include "client.h"
#include "eglwindow.h"
#include "wayland.h"

/* A window whose callback times out counts as hidden. Its swaps are then paced by the clock. */
enum { FRAME_TIMEOUT = 250 * MILLISECOND, HIDDEN_PERIOD = SECOND / 60 };

struct wayland_surface {
    struct surface base;
    struct wl_display *display;
    struct wl_surface *wl_surface; /* the application's */
    /* The callbacks have a queue of their own, so that waiting for one runs none of the application's listeners. */
    struct wl_event_queue *queue;
    struct wl_proxy *wrapper; /* the wl_surface, on that queue */
    struct wl_proxy *frame;   /* the callback that is pending, or NULL */
    bool is_hidden;
    bool is_waiting; /* a swap is using the queue, without the lock */
    int64_t last_swap;
    _Atomic bool has_resized;
};

static struct wl_egl_window *window_of(const struct surface *surface) {
    return (struct wl_egl_window *)surface->native;
}

static void describe(const struct surface *surface, struct glvk_window *description) {
    const struct wayland_surface *window = (const struct wayland_surface *)surface;
    *description = (struct glvk_window){
        .system = GLVK_WAYLAND,
        .connection = (uintptr_t)window->display,
        .id = (uintptr_t)window->wl_surface,
    };
}

static bool query_size(struct surface *surface, struct size *size) {
    ((struct wayland_surface *)surface)->has_resized = false;
    *size = (struct size){window_of(surface)->width, window_of(surface)->height};
    return true;
}

static bool may_have_resized(struct surface *surface) { return ((struct wayland_surface *)surface)->has_resized; }

static int64_t now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (int64_t)time.tv_sec * SECOND + time.tv_nsec;
}

static void on_frame(void *pointer, struct wl_callback *callback, uint32_t time) {
    (void)time;
    wl.proxy_destroy((struct wl_proxy *)callback);
    ((struct wayland_surface *)pointer)->frame = NULL;
}

/* Other threads of the application may be reading the connection too. Returns false if it has broken. */
static bool read_events(struct wayland_surface *window, int64_t nanoseconds) {
    struct wl_display *display = window->display;
    if (wl.display_prepare_read_queue(display, window->queue) == 0) {
        wl.display_flush(display);
        struct pollfd connection = {.fd = wl.display_get_fd(display), .events = POLLIN};
        int timeout = nanoseconds > 0 ? nanoseconds / MILLISECOND + 1 : 0;
        int ready = poll(&connection, 1, timeout);
        if (ready <= 0)
            wl.display_cancel_read(display);
        else if (wl.display_read_events(display) < 0)
            return false;
    }
    return wl.display_dispatch_queue_pending(display, window->queue) >= 0;
}

static void await_frame(struct wayland_surface *window) {
    int64_t deadline = window->is_hidden ? window->last_swap + HIDDEN_PERIOD : now() + FRAME_TIMEOUT;
    window->is_waiting = true;
    struct lock_state lock = shim_suspend_lock();
    while (window->frame) {
        bool is_connected = read_events(window, deadline - now());
        if (!is_connected || now() >= deadline) break;
    }
    shim_resume_lock_without_display(lock);
    window->is_waiting = false;
    window->is_hidden = window->frame != NULL;
    window->last_swap = now();
}

static void request_frame(struct wayland_surface *window) {
    static const struct wl_callback_listener listener = {on_frame};
    window->frame = wl.proxy_marshal_constructor(window->wrapper, WL_SURFACE_FRAME, wl.callback_interface, NULL);
    if (window->frame) wl.proxy_add_listener(window->frame, (void (**)(void))&listener, window);
}

static void destroy_event_queue(struct wayland_surface *window) {
    if (window->frame) wl.proxy_destroy(window->frame);
    if (window->wrapper) wl.proxy_wrapper_destroy(window->wrapper);
    if (window->queue) wl.event_queue_destroy(window->queue);
    window->frame = NULL;
    window->wrapper = NULL;
    window->queue = NULL;
}

static void swap(struct surface *surface) {
    struct wayland_surface *window = (struct wayland_surface *)surface;
    const struct glvk_device *device = core_start();
    int interval = device && !device->ignores_swap_interval ? surface->swap_interval : 0;
    for (int refresh = 0; refresh < interval && surface->is_attached; refresh++) {
        /* A frame request takes effect at a commit. No picture is presented between refreshes, so commit here. */
        if (refresh > 0) wl.proxy_marshal(window->wrapper, WL_SURFACE_COMMIT);
        await_frame(window);
        if (!surface->is_attached)
            destroy_event_queue(window); /* detach has left it to this swap */
        else if (!window->frame)
            request_frame(window);
    }
    surface_present(surface, 0);
    if (!surface->is_attached) return;
    window_of(surface)->attached_width = surface->size.width;
    window_of(surface)->attached_height = surface->size.height;
    surface_refresh(surface);
}

static void detach(struct surface *surface) {
    struct wayland_surface *window = (struct wayland_surface *)surface;
    struct wl_egl_window *native = window_of(surface);
    native->driver_private = NULL;
    native->resize_callback = NULL;
    native->destroy_window_callback = NULL;
    if (!window->is_waiting) destroy_event_queue(window);
}

static void on_resize(struct wl_egl_window *native, void *window) {
    (void)native;
    ((struct wayland_surface *)window)->has_resized = true;
}

/* The swapchain must go before the application destroys its wl_surface. */
static void on_destroy(void *surface) {
    LOCKED;
    surface_detach(surface);
}

bool wayland_window_is_taken(const struct wl_egl_window *window) { return window->driver_private != NULL; }

struct surface *surface_for_wayland(const struct config *config, struct wl_display *display,
                                    struct wl_egl_window *native) {
    static const struct window_system wayland = {
        .describe = describe,
        .query_size = query_size,
        .may_have_resized = may_have_resized,
        .swap = swap,
        .detach = detach,
    };
    struct surface initial = {
        .kind = WINDOW_SURFACE,
        .config = *config,
        .size = {native->width, native->height},
        .system = &wayland,
        .native = (uintptr_t)native,
    };
    struct wayland_surface *window = (struct wayland_surface *)surface_create(sizeof *window, &initial);
    if (!window) return NULL;
    window->display = display;
    window->wl_surface = native->surface;
    window->queue = wl.display_create_queue(display);
    window->wrapper = wl.proxy_create_wrapper(native->surface);
    if (!window->queue || !window->wrapper) {
        surface_release(&window->base);
        return NULL;
    }
    wl.proxy_set_queue(window->wrapper, window->queue);
    native->driver_private = window;
    native->resize_callback = on_resize;
    native->destroy_window_callback = on_destroy;
    return &window->base;
}

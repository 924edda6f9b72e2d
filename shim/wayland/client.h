/* The few parts of libwayland-client that glvk uses. They are looked up at run time, so that X11 applications do not
 * need the library. */
#ifndef GLVK_WAYLAND_CLIENT_H
#define GLVK_WAYLAND_CLIENT_H

#include <stdbool.h>
#include <wayland-client.h>

#define GLVK_WAYLAND_FUNCTIONS(F) \
    F(display_connect) \
    F(display_create_queue) \
    F(display_get_fd) \
    F(display_flush) \
    F(display_prepare_read_queue) \
    F(display_read_events) \
    F(display_cancel_read) \
    F(display_dispatch_queue_pending) \
    F(event_queue_destroy) \
    F(proxy_create_wrapper) \
    F(proxy_wrapper_destroy) \
    F(proxy_set_queue) \
    F(proxy_marshal_constructor) \
    F(proxy_marshal) \
    F(proxy_add_listener) \
    F(proxy_destroy) \
    F(display_interface) \
    F(callback_interface)

#define GLVK_MEMBER(name) __typeof__(&wl_##name) name;
struct wayland_client {
    GLVK_WAYLAND_FUNCTIONS(GLVK_MEMBER)
};
#undef GLVK_MEMBER
extern struct wayland_client wl;

/* Fills in wl, or returns false. With may_load false, it takes only a library that the application has loaded. */
bool open_wayland_client(bool may_load);

#endif

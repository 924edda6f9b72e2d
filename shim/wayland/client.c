#include "client.h"

#include <dlfcn.h>

#include "wayland.h"

struct wayland_client wl;

bool open_wayland_client(bool may_load) {
    static bool is_open;
    if (is_open) return true;
    void *library = dlopen("libwayland-client.so.0", RTLD_NOW | RTLD_LOCAL | (may_load ? 0 : RTLD_NOLOAD));
    if (!library) return false;
#define GLVK_FIND(name)                    \
    wl.name = dlsym(library, "wl_" #name); \
    if (!wl.name) return false;
    GLVK_WAYLAND_FUNCTIONS(GLVK_FIND)
#undef GLVK_FIND
    is_open = true;
    return true;
}

/* Every Wayland object begins with the address of its interface. */
bool is_wayland_display(const void *native) {
    if (!native || !open_wayland_client(false)) return false;
    return *(const void *const *)native == wl.display_interface;
}

struct wl_display *use_wayland_display(struct wl_display *given) {
    if (!open_wayland_client(true)) {
        report("no Wayland library (libwayland-client.so.0): install the Debian package libwayland-client0");
        return NULL;
    }
    struct wl_display *display = given ? given : wl.display_connect(NULL);
    if (!display) report("cannot connect to the Wayland compositor that WAYLAND_DISPLAY names");
    return display;
}

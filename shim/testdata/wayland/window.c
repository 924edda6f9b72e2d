/* An EGL window on Wayland. It prints the name of each picture that it has swapped, and waits for a line while the
 * test looks at the compositor's screen. */
#include "../egl_host.h"

#include <time.h>
#include <wayland-egl.h>

#include "xdg-shell.h"

static struct wl_compositor *compositor;
static struct xdg_wm_base *shell;

static void on_global(void *data, struct wl_registry *registry, uint32_t name, const char *interface, uint32_t version) {
    (void)data, (void)version;
    if (strcmp(interface, wl_compositor_interface.name) == 0) compositor = wl_registry_bind(registry, name, &wl_compositor_interface, 1);
    if (strcmp(interface, xdg_wm_base_interface.name) == 0) shell = wl_registry_bind(registry, name, &xdg_wm_base_interface, 1);
}

static void on_configure(void *data, struct xdg_surface *surface, uint32_t serial) {
    (void)data;
    xdg_surface_ack_configure(surface, serial);
}

static struct wl_surface *open_toplevel(struct wl_display *display) {
    static const struct xdg_surface_listener listener = {on_configure};
    struct wl_surface *surface = wl_compositor_create_surface(compositor);
    struct xdg_surface *role = xdg_wm_base_get_xdg_surface(shell, surface);
    xdg_surface_add_listener(role, &listener, NULL);
    xdg_surface_get_toplevel(role);
    wl_surface_commit(surface);
    CHECK(wl_display_roundtrip(display) >= 0);
    return surface;
}

static void on_frame(void *has_come, struct wl_callback *callback, uint32_t time) {
    (void)time;
    wl_callback_destroy(callback);
    *(bool *)has_come = true;
}

/* A callback that is asked for before a swap goes with its commit, and no later request is needed to bring it. */
static void present(struct wl_display *display, struct wl_surface *shown, const struct egl_host *host, EGLSurface surface, const char *name) {
    static const struct wl_callback_listener listener = {on_frame};
    bool has_come = false;
    wl_callback_add_listener(wl_surface_frame(shown), &listener, &has_come);
    CHECK(eglSwapBuffers(host->display, surface));
    while (!has_come) CHECK(wl_display_dispatch(display) >= 0);
    CHECK(puts(name) >= 0 && fflush(stdout) == 0 && getchar() == '\n');
}

static double seconds_for_swaps(const struct egl_host *host, EGLSurface surface, int interval, int count) {
    struct timespec start, end;
    CHECK(eglSwapInterval(host->display, interval));
    clock_gettime(CLOCK_MONOTONIC, &start);
    while (count--) CHECK(eglSwapBuffers(host->display, surface));
    clock_gettime(CLOCK_MONOTONIC, &end);
    return end.tv_sec - start.tv_sec + (end.tv_nsec - start.tv_nsec) / 1e9;
}

/* A surface with no role is never shown, and gets no frame callbacks. */
static void check_hidden(const struct egl_host *host) {
    struct wl_egl_window *window = wl_egl_window_create(wl_compositor_create_surface(compositor), SIZE, SIZE);
    EGLSurface surface = use_surface(host, eglCreatePlatformWindowSurface(host->display, host->config, window, NULL));
    CHECK(seconds_for_swaps(host, surface, 1, 20) > 0.2);
    seconds_for_swaps(host, surface, 0, 20);
    wl_egl_window_destroy(window);
    fill(RED);
    CHECK(!eglSwapBuffers(host->display, surface) && eglGetError() == EGL_BAD_NATIVE_WINDOW);
}

int main(void) {
    static const struct wl_registry_listener listener = {.global = on_global};
    struct wl_display *display = wl_display_connect(NULL);
    CHECK(display);
    wl_registry_add_listener(wl_display_get_registry(display), &listener, NULL);
    CHECK(wl_display_roundtrip(display) >= 0 && compositor && shell);
    CHECK(eglGetDisplay((EGLNativeDisplayType)display) == eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, display, NULL));
    struct egl_host host = start_egl(eglGetDisplay((EGLNativeDisplayType)display), EGL_WINDOW_BIT);

    struct wl_surface *shown = open_toplevel(display);
    struct wl_egl_window *window = wl_egl_window_create(shown, SIZE, SIZE);
    EGLSurface surface = use_surface(&host, eglCreateWindowSurface(host.display, host.config, (EGLNativeWindowType)window, NULL));
    CHECK(!eglCreatePlatformWindowSurface(host.display, host.config, window, NULL) && eglGetError() == EGL_BAD_ALLOC);
    CHECK(!eglCreatePlatformWindowSurface(host.display, host.config, NULL, NULL) && eglGetError() == EGL_BAD_NATIVE_WINDOW);
    CHECK(!eglCreatePlatformPixmapSurface(host.display, host.config, window, NULL) && eglGetError() == EGL_BAD_PARAMETER);
    fill(RED);
    present(display, shown, &host, surface, "red 64 64");

    int width, height;
    wl_egl_window_resize(window, 100, 30, 0, 0);
    glViewport(0, 0, 100, 30);
    fill(GREEN);
    present(display, shown, &host, surface, "green 100 30");
    wl_egl_window_get_attached_size(window, &width, &height);
    CHECK(width == 100 && height == 30 && eglQuerySurface(host.display, surface, EGL_WIDTH, &width) && width == 100);

    CHECK(seconds_for_swaps(&host, surface, 1, 20) > 0.2);
    seconds_for_swaps(&host, surface, 0, 20);
    check_hidden(&host);
    use_surface(&host, surface);
    CHECK(eglTerminate(host.display) && wl_display_roundtrip(display) >= 0);
    wl_display_disconnect(display);
    CHECK(eglReleaseThread());
    return 0;
}

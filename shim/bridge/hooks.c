#include "hooks.h"

#include "context.h"

static struct surface *current_draw_surface(void) { return current_context ? current_context->draw : NULL; }

static struct surface *current_window(void) {
    struct surface *surface = current_draw_surface();
    return surface && surface->kind == WINDOW_SURFACE ? surface : NULL;
}

void before_viewport(int x, int y, int width, int height) {
    struct surface *window = current_window();
    if (window) surface_check_viewport(window, x, y, width, height);
}

void before_clear(void) {
    struct surface *window = current_window();
    if (window) surface_check_resize(window);
}

/* A single-buffered application never swaps, so a flush ends its frame. */
void after_flush(void) {
    struct surface *window = current_window();
    if (!window || window->config.format.double_buffered) return;
    LOCKED_WITH(window->display);
    surface_refresh(window);
}

void wait_for_native(void) {
    if (!current_draw_surface()) return;
    LOCKED_WITH(current_context->draw->display);
    surface_refresh(current_context->draw);
    call_queue_run();
    surface_load_pixmap(current_context->draw);
}

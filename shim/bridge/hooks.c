#include "hooks.h"

#include "context.h"

static struct surface *current_window(void) {
    return current && current->draw && current->draw->kind == WINDOW_SURFACE ? current->draw : NULL;
}

void before_viewport(int x, int y, int width, int height) {
    if (current_window()) surface_notice_viewport(current->draw, x, y, width, height);
}

void before_clear(void) {
    if (current_window()) surface_notice_resize(current->draw);
}

/* A program with one buffer never swaps, so a flush ends its frame. */
void after_flush(void) {
    if (!current_window() || current->draw->config.format.double_buffered) return;
    LOCKED_WITH(current->draw->display);
    surface_refresh(current->draw);
}

void wait_for_native(void) {
    if (!current || !current->draw) return;
    LOCKED_WITH(current->draw->display);
    surface_refresh(current->draw);
    stream_run();
    surface_load_pixmap(current->draw);
}

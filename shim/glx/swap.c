/* Swapping, swap control, and synchronizing GL's drawing with X's. */
#include <limits.h>

#include "../bridge/hooks.h"
#include "drawable.h"

static void swap_buffers(Display *x, GLXDrawable id) {
    CALL(x, X_GLXSwapBuffers);
    const struct drawable *drawable = checked_drawable(&call, id, NULL);
    if (drawable) surface_swap(drawable->surface);
}

static void swap_interval_ext(Display *x, GLXDrawable id, int interval) {
    CALL(x, X_GLXVendorPrivate);
    if (interval < 0) {
        fail(&call, BadValue, interval);
        return;
    }
    const struct drawable *drawable = checked_drawable(&call, id, NULL);
    if (drawable) surface_set_swap_interval(drawable->surface, interval);
}

static int swap_interval_mesa(unsigned interval) {
    LOCKED;
    if (interval > INT_MAX) return GLX_BAD_VALUE;
    if (!current_context || !current_context->draw) return GLX_BAD_CONTEXT;
    surface_set_swap_interval(current_context->draw, interval);
    return Success;
}

static int swap_interval_sgi(int interval) { return interval > 0 ? swap_interval_mesa(interval) : GLX_BAD_VALUE; }

static int get_swap_interval_mesa(void) {
    LOCKED;
    return current_context && current_context->draw ? current_context->draw->swap_interval : 0;
}

static void wait_for_gl(void) { GL(glFinish)(); }

FUNCTION_TABLE(glx_swap_functions,
               {"glXGetSwapIntervalMESA", get_swap_interval_mesa},
               {"glXSwapBuffers", swap_buffers},
               {"glXSwapIntervalEXT", swap_interval_ext},
               {"glXSwapIntervalMESA", swap_interval_mesa},
               {"glXSwapIntervalSGI", swap_interval_sgi},
               {"glXWaitGL", wait_for_gl},
               {"glXWaitX", wait_for_native});

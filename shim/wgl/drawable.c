/* The surfaces of windows and bitmaps, which WGL makes when a DC is first drawn to, and swapping them. */
#include "shim_wgl.h"

#include <stdlib.h>

static struct drawable {
    struct drawable *next;
    struct surface *surface;
} *drawables;

static bool is_gone(const struct drawable *drawable) {
    uintptr_t native = drawable->surface->native;
    HBITMAP bitmap = bitmap_of(drawable->surface);
    return bitmap ? GetCurrentObject((HDC)native, OBJ_BITMAP) != bitmap : !IsWindow((HWND)native);
}

/* Nothing tells opengl32.dll that a window or a bitmap was destroyed. */
void sweep_surfaces(bool all) {
    for (struct drawable **link = &drawables, *drawable; (drawable = *link);) {
        bool gone = !drawable->surface->is_attached || is_gone(drawable);
        if (!gone && !(all && drawable->surface->references == 1)) {
            link = &drawable->next;
            continue;
        }
        *link = drawable->next;
        if (gone) surface_detach(drawable->surface);
        if (!gone) surface_leave_picture(drawable->surface);
        surface_release(drawable->surface);
        free(drawable);
    }
}

static struct surface *add(const struct config *config, HWND window, HDC dc) {
    sweep_surfaces(false);
    struct drawable *drawable = malloc(sizeof *drawable);
    struct surface *surface = !drawable ? NULL : window ? surface_for_window(config, window) : surface_for_bitmap(config, dc);
    if (!surface) {
        free(drawable);
        fail(ERROR_NO_SYSTEM_RESOURCES);
        return NULL;
    }
    *drawable = (struct drawable){drawables, surface};
    drawables = drawable;
    return surface;
}

struct surface *checked_surface(HDC dc) {
    struct surface *pbuffer = pbuffer_surface(dc);
    if (pbuffer) return pbuffer;
    HWND window = WindowFromDC(dc);
    uintptr_t native = window ? (uintptr_t)window : (uintptr_t)dc;
    const struct config *config = format_of(dc);
    if (!config) return NULL;
    for (struct drawable *drawable = drawables; drawable; drawable = drawable->next) {
        struct surface *surface = drawable->surface;
        bool is_same_kind = (surface->kind == WINDOW_SURFACE) == (window != NULL);
        if (surface->native != native || !is_same_kind || !surface->is_attached || (!window && is_gone(drawable))) continue;
        if (surface->config.id == config->id) return surface;
        surface_detach(surface); /* it has a format that was only lent, and a window takes one swapchain */
    }
    return add(config, window, dc);
}

static BOOL WINAPI swap_buffers(HDC dc) {
    if (is_reentered()) return FALSE;
    LOCKED;
    struct surface *surface = checked_surface(dc);
    if (surface) surface_swap(surface);
    return surface != NULL;
}

static BOOL WINAPI swap_layer_buffers(HDC dc, UINT planes) {
    return planes & WGL_SWAP_MAIN_PLANE ? swap_buffers(dc) : fail(ERROR_INVALID_PARAMETER);
}

/* The result has a bit for each swap that succeeds. */
static DWORD WINAPI swap_multiple_buffers(UINT count, const WGLSWAP *swaps) {
    if (count > WGL_SWAPMULTIPLE_MAX || !swaps) return fail(ERROR_INVALID_PARAMETER);
    DWORD swapped = 0;
    for (UINT i = 0; i < count; i++) swapped |= (DWORD)swap_buffers(swaps[i].hdc) << i;
    return swapped;
}

static BOOL WINAPI swap_interval(int interval) {
    LOCKED;
    if (interval < 0) return fail(ERROR_INVALID_DATA);
    if (!current) return fail(ERROR_DC_NOT_FOUND);
    surface_set_swap_interval(current->draw, interval);
    return TRUE;
}

static int WINAPI get_swap_interval(void) {
    LOCKED;
    return current ? current->draw->swap_interval : fail(ERROR_DC_NOT_FOUND);
}

FUNCTION_TABLE(wgl_swap_functions,
               {"wglGetSwapIntervalEXT", get_swap_interval},
               {"wglSwapBuffers", swap_buffers},
               {"wglSwapIntervalEXT", swap_interval},
               {"wglSwapLayerBuffers", swap_layer_buffers},
               {"wglSwapMultipleBuffers", swap_multiple_buffers});

/* Swapping, and WGL_EXT_swap_control. */
#include "drawable.h"

static BOOL WINAPI swap_buffers(HDC dc) {
    if (is_reentered()) return fail(ERROR_BUSY);
    LOCKED;
    struct surface *surface = checked_surface(dc);
    if (!surface) return FALSE;
    surface_swap(surface);
    return TRUE;
}

static BOOL WINAPI swap_layer_buffers(HDC dc, UINT planes) {
    if (!(planes & WGL_SWAP_MAIN_PLANE)) return fail(ERROR_INVALID_PARAMETER);
    return swap_buffers(dc);
}

/* The result has a bit for each swap that succeeds. */
static DWORD WINAPI swap_multiple_buffers(UINT count, const WGLSWAP *swaps) {
    if (count > WGL_SWAPMULTIPLE_MAX || !swaps) return fail(ERROR_INVALID_PARAMETER);
    DWORD swapped = 0;
    for (UINT i = 0; i < count; i++)
        swapped |= (DWORD)swap_buffers(swaps[i].hdc) << i;
    return swapped;
}

static BOOL WINAPI swap_interval(int interval) {
    LOCKED;
    if (interval < 0) return fail(ERROR_INVALID_DATA);
    if (!current_context) return fail(ERROR_DC_NOT_FOUND);
    surface_set_swap_interval(current_context->draw, interval);
    return TRUE;
}

static int WINAPI get_swap_interval(void) {
    LOCKED;
    if (!current_context) return fail(ERROR_DC_NOT_FOUND);
    return current_context->draw->swap_interval;
}

FUNCTION_TABLE(wgl_swap_functions,
               {"wglGetSwapIntervalEXT", get_swap_interval},
               {"wglSwapBuffers", swap_buffers},
               {"wglSwapIntervalEXT", swap_interval},
               {"wglSwapLayerBuffers", swap_layer_buffers},
               {"wglSwapMultipleBuffers", swap_multiple_buffers});

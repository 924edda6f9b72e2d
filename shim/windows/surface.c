/* Win32 windows and GDI bitmaps as a window system of the bridge. A bitmap's native name is its memory DC. */
#include <stdlib.h>

#include "win32.h"

struct bitmap_surface {
    struct surface surface;
    HBITMAP bitmap; /* which the DC had selected when the surface was made */
};

HBITMAP bitmap_of(const struct surface *surface) {
    return surface->kind == PIXMAP_SURFACE ? ((const struct bitmap_surface *)surface)->bitmap : NULL;
}

/* Wine copies a child window's picture to its parent when it is presented, which may be before the device has drawn it.
 */
static bool is_child_under_wine(HWND window) {
    return (GetWindowLongW(window, GWL_STYLE) & WS_CHILD) &&
           GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "wine_get_version");
}

/* An application may draw with GDI to a single-buffered window, and a swapchain would hide that drawing. */
static void describe(const struct surface *window, struct glvk_window *description) {
    bool needs_gdi = !window->config.format.double_buffered || is_child_under_wine((HWND)window->native);
    *description = (struct glvk_window){.system = GLVK_WIN32, .id = window->native, .needs_gdi = needs_gdi};
}

/* A minimised window keeps its buffers as they are. */
static bool query_size(struct surface *window, struct size *size) {
    RECT area;
    if (!GetClientRect((HWND)window->native, &area)) return false;
    bool is_visible = area.right > 0 && area.bottom > 0 && !IsIconic((HWND)window->native);
    *size = is_visible ? (struct size){area.right, area.bottom} : window->size;
    return true;
}

/* Windows has no hint that is cheaper than asking for the size. */
static bool may_have_resized(struct surface *window) {
    (void)window;
    return true;
}

static void swap(struct surface *window) { surface_present(window, window->swap_interval); }

static BITMAPINFO bitmap_format(struct glvk_picture picture) {
    return (BITMAPINFO){
        .bmiHeader =
            {
                .biSize = sizeof(BITMAPINFOHEADER),
                .biWidth = picture.width,
                .biHeight = picture.height,
                .biPlanes = 1,
                .biBitCount = 32,
            },
    };
}

/* GDI's rows run from the bottom too, but its blue comes first. */
static void exchange_red_and_blue(struct glvk_picture picture) {
    uint8_t *end = picture.pixels + (size_t)picture.width * picture.height * 4;
    for (uint8_t *pixel = picture.pixels; pixel < end; pixel += 4) {
        uint8_t first = pixel[0];
        pixel[0] = pixel[2];
        pixel[2] = first;
    }
}

static void show(struct surface *bitmap, struct glvk_picture picture) {
    HDC dc = (HDC)bitmap->native;
    BITMAPINFO format = bitmap_format(picture);
    exchange_red_and_blue(picture);
    SetDIBits(dc, bitmap_of(bitmap), 0, picture.height, picture.pixels, &format, DIB_RGB_COLORS);
    GdiFlush();
}

static bool read(struct surface *bitmap, struct glvk_picture picture) {
    HDC dc = (HDC)bitmap->native;
    BITMAPINFO format = bitmap_format(picture);
    if (!GetDIBits(dc, bitmap_of(bitmap), 0, picture.height, picture.pixels, &format, DIB_RGB_COLORS)) return false;
    exchange_red_and_blue(picture);
    return true;
}

static const struct window_system win32 = {
    .describe = describe,
    .query_size = query_size,
    .may_have_resized = may_have_resized,
    .swap = swap,
    .show = show,
    .read = read,
};

struct surface *surface_for_window(const struct config *config, HWND window) {
    struct surface initial = {
        .kind = WINDOW_SURFACE,
        .config = *config,
        .system = &win32,
        .native = (uintptr_t)window,
    };
    if (!query_size(&initial, &initial.size)) return NULL;
    return surface_create(sizeof initial, &initial);
}

struct surface *surface_for_bitmap(const struct config *config, HDC dc) {
    BITMAP bitmap;
    if (!GetObjectW(GetCurrentObject(dc, OBJ_BITMAP), sizeof bitmap, &bitmap)) return NULL;
    struct surface initial = {
        .kind = PIXMAP_SURFACE,
        .config = *config,
        .size = {bitmap.bmWidth, bitmap.bmHeight},
        .system = &win32,
        .native = (uintptr_t)dc,
    };
    if (!pbuffer_fits(&initial.size, false)) return NULL;
    struct surface *surface = surface_create(sizeof(struct bitmap_surface), &initial);
    if (surface) ((struct bitmap_surface *)surface)->bitmap = GetCurrentObject(dc, OBJ_BITMAP);
    return surface;
}

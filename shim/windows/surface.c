/* Win32 windows and GDI bitmaps as a window system of the bridge. A bitmap's native name is its memory DC. */
#include <stdlib.h>

#include "win32.h"

struct bitmap_surface {
    struct surface surface;
    HBITMAP bitmap; /* that the DC had selected at first; it may have another by now */
};

HBITMAP bitmap_of(const struct surface *surface) {
    return surface->kind == PIXMAP_SURFACE ? ((const struct bitmap_surface *)surface)->bitmap : NULL;
}

/* Wine copies a child window's picture to its parent when it is presented, which may be before the device has drawn it. */
static bool is_child_under_wine(HWND window) {
    return GetWindowLongW(window, GWL_STYLE) & WS_CHILD && GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "wine_get_version");
}

/* A program may draw with GDI to a window that has one buffer, which a swapchain would hide. */
static void describe(const struct surface *window, struct glvk_window *described) {
    bool needs_gdi = !window->config.format.double_buffered || is_child_under_wine((HWND)window->native);
    *described = (struct glvk_window){.system = GLVK_WIN32, .id = window->native, .needs_gdi = needs_gdi};
}

/* A minimised window keeps its buffers as they are. */
static bool measure(struct surface *window, struct size *size) {
    RECT area;
    if (!GetClientRect((HWND)window->native, &area)) return false;
    bool shows = area.right > 0 && area.bottom > 0 && !IsIconic((HWND)window->native);
    *size = shows ? (struct size){area.right, area.bottom} : window->size;
    return true;
}

/* Asking is as quick as any guess, but it takes the lock. */
static bool may_have_resized(struct surface *window) {
    (void)window;
    return true;
}

static void swap(struct surface *window) { surface_present(window, window->swap_interval); }

static BITMAPINFO bitmap_format(struct glvk_picture picture) {
    return (BITMAPINFO){.bmiHeader = {.biSize = sizeof(BITMAPINFOHEADER), .biWidth = picture.width, .biHeight = picture.height,
                                      .biPlanes = 1, .biBitCount = 32}};
}

/* GDI's rows run from the bottom too, but its blue comes first. */
static void exchange_red_and_blue(struct glvk_picture picture) {
    for (uint8_t *pixel = picture.pixels, *end = pixel + (size_t)picture.width * picture.height * 4; pixel < end; pixel += 4) {
        uint8_t first = pixel[0];
        pixel[0] = pixel[2], pixel[2] = first;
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

static const struct window_system win32 = {describe, measure, may_have_resized, swap, show, read, NULL};

struct surface *surface_for_window(const struct config *config, HWND window) {
    struct surface model = {.kind = WINDOW_SURFACE, .config = *config, .system = &win32, .native = (uintptr_t)window};
    return measure(&model, &model.size) ? surface_create(sizeof model, &model) : NULL;
}

struct surface *surface_for_bitmap(const struct config *config, HDC dc) {
    BITMAP bitmap;
    if (!GetObjectW(GetCurrentObject(dc, OBJ_BITMAP), sizeof bitmap, &bitmap)) return NULL;
    struct surface model = {.kind = PIXMAP_SURFACE, .config = *config, .size = {bitmap.bmWidth, bitmap.bmHeight},
                            .system = &win32, .native = (uintptr_t)dc};
    struct surface *surface = pbuffer_fits(&model.size, false) ? surface_create(sizeof(struct bitmap_surface), &model) : NULL;
    if (surface) ((struct bitmap_surface *)surface)->bitmap = GetCurrentObject(dc, OBJ_BITMAP);
    return surface;
}

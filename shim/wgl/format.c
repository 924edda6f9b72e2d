/* Pixel formats as a PIXELFORMATDESCRIPTOR has them, and which window has which. */
#include "shim_wgl.h"

#include <limits.h>
#include <stdlib.h>

/* Programs that search by themselves take the first that will do, and cannot see the samples. */
static int plainest_first(const void *left, const void *right) {
    const struct config *a = left, *b = right;
    return a->format.samples != b->format.samples ? a->format.samples - b->format.samples : a->id - b->id;
}

static BOOL CALLBACK list_pixel_formats(INIT_ONCE *once, void *pointer, void **unused) {
    (void)once, (void)unused;
    struct config_list *list = pointer;
    *list = list_plain_configs(GLX_CONFIGS, true);
    qsort(list->items, list->count, sizeof *list->items, plainest_first);
    for (int i = 0; i < list->count; i++) list->items[i].id = i + 1;
    return TRUE;
}

const struct config_list *pixel_formats(void) {
    static INIT_ONCE once = INIT_ONCE_STATIC_INIT;
    static struct config_list list;
    InitOnceExecuteOnce(&once, list_pixel_formats, &list, NULL);
    return &list;
}

const struct config *checked_format(int number) {
    if (number >= 1 && number <= pixel_formats()->count) return &pixel_formats()->items[number - 1];
    fail(ERROR_INVALID_PIXEL_FORMAT);
    return NULL;
}

/* No format is PFD_GENERIC_FORMAT, which games take for software and refuse. */
static PIXELFORMATDESCRIPTOR descriptor_of(const struct config *config) {
    BYTE accum = config->format.accum ? 16 : 0, accum_alpha = config->format.alpha ? accum : 0;
    DWORD flags = PFD_SUPPORT_OPENGL | PFD_DRAW_TO_WINDOW | PFD_SUPPORT_COMPOSITION;
    if (config->format.double_buffered) flags |= PFD_DOUBLEBUFFER | PFD_SWAP_COPY;
    if (draws_to_bitmaps(config)) flags = (flags & ~PFD_SUPPORT_COMPOSITION) | PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI;
    return (PIXELFORMATDESCRIPTOR){
        .nSize = sizeof(PIXELFORMATDESCRIPTOR), .nVersion = 1, .dwFlags = flags, .iPixelType = PFD_TYPE_RGBA, .cColorBits = 32,
        .cRedBits = 8, .cRedShift = 16, .cGreenBits = 8, .cGreenShift = 8, .cBlueBits = 8,
        .cAlphaBits = alpha_bits(config), .cAlphaShift = config->format.alpha ? 24 : 0,
        .cAccumBits = 3 * accum + accum_alpha, .cAccumRedBits = accum, .cAccumGreenBits = accum, .cAccumBlueBits = accum,
        .cAccumAlphaBits = accum_alpha, .cDepthBits = depth_bits(config), .cStencilBits = stencil_bits(config),
    };
}

static int WINAPI describe_pixel_format(HDC dc, int number, UINT size, PIXELFORMATDESCRIPTOR *descriptor) {
    (void)dc;
    if (!descriptor) return pixel_formats()->count;
    const struct config *config = checked_format(number);
    if (!config) return 0;
    if (size < sizeof *descriptor) return fail(ERROR_INSUFFICIENT_BUFFER);
    *descriptor = descriptor_of(config);
    return pixel_formats()->count;
}

static int buffer_mismatch(bool is_wanted, bool is_there) { return is_wanted == is_there ? 0 : is_wanted ? 16 : 1; }

/* The system's call never fails for want of a match. Its drivers give a depth buffer unasked, and programs count on that. */
static int mismatch(const PIXELFORMATDESCRIPTOR *wanted, const struct config *config) {
    const struct glvk_format *format = &config->format;
    DWORD flags = wanted->dwFlags;
    bool for_bitmap = (flags & (PFD_DRAW_TO_BITMAP | PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER)) == PFD_DRAW_TO_BITMAP;
    if (format->samples || (for_bitmap && !draws_to_bitmaps(config))) return INT_MAX;
    bool has_wrong_buffering = !(flags & PFD_DOUBLEBUFFER_DONTCARE) && format->double_buffered != !!(flags & PFD_DOUBLEBUFFER);
    bool wants_accum = wanted->cAccumBits || wanted->cAccumRedBits;
    return 256 * has_wrong_buffering + buffer_mismatch(wanted->cAlphaBits, format->alpha) +
           buffer_mismatch(wanted->cDepthBits || !(flags & PFD_DEPTH_DONTCARE), format->depth) +
           buffer_mismatch(wanted->cStencilBits, format->stencil) + buffer_mismatch(wants_accum, format->accum);
}

static int WINAPI choose_pixel_format(HDC dc, const PIXELFORMATDESCRIPTOR *wanted) {
    (void)dc;
    const struct config_list *list = pixel_formats();
    if (!wanted || list->count == 0) return fail(ERROR_INVALID_PARAMETER);
    const struct config *best = list->items;
    for (const struct config *config = best; config < list->items + list->count; config++)
        if (mismatch(wanted, config) < mismatch(wanted, best)) best = config;
    return best->id;
}

/* A format belongs to a window, whichever of its DCs sets it, or else to a memory DC. The lock of this list is held
 * only for moments, and never across a call that may send a message. */
static struct assignment {
    struct assignment *next;
    HWND window;
    HDC dc;
    const struct config *config;
} *assignments;
static SRWLOCK assignments_lock = SRWLOCK_INIT;

static struct assignment owner_of(HDC dc) {
    HWND window = WindowFromDC(dc);
    return (struct assignment){.window = window, .dc = window ? NULL : dc};
}

static const struct config *assigned(const struct assignment *owner) {
    for (const struct assignment *entry = assignments; entry; entry = entry->next)
        if (entry->window == owner->window && entry->dc == owner->dc) return entry->config;
    return NULL;
}

static void forget_the_dead(void) {
    for (struct assignment **link = &assignments, *entry; (entry = *link);) {
        if (entry->window ? IsWindow(entry->window) : GetObjectType(entry->dc) == OBJ_MEMDC) {
            link = &entry->next;
        } else {
            *link = entry->next;
            free(entry);
        }
    }
}

const struct config *format_of(HDC dc) {
    struct assignment owner = owner_of(dc);
    AcquireSRWLockShared(&assignments_lock);
    const struct config *config = assigned(&owner);
    ReleaseSRWLockShared(&assignments_lock);
    if (!config) fail(GetObjectType(dc) ? ERROR_INVALID_PIXEL_FORMAT : ERROR_INVALID_HANDLE);
    return config;
}

/* A format is set once. Setting the same one again succeeds. */
bool set_format(HDC dc, const struct config *config) {
    struct assignment owner = owner_of(dc);
    AcquireSRWLockExclusive(&assignments_lock);
    forget_the_dead();
    const struct config *old = assigned(&owner);
    struct assignment *entry = old ? NULL : malloc(sizeof *entry);
    if (entry) {
        *entry = (struct assignment){assignments, owner.window, owner.dc, config};
        assignments = entry;
    }
    ReleaseSRWLockExclusive(&assignments_lock);
    return entry || old == config || fail(old ? ERROR_INVALID_PIXEL_FORMAT : ERROR_NOT_ENOUGH_MEMORY);
}

static BOOL WINAPI set_pixel_format(HDC dc, int number, const PIXELFORMATDESCRIPTOR *descriptor) {
    (void)descriptor;
    bool is_window = WindowFromDC(dc) != NULL;
    if (!is_window && GetObjectType(dc) != OBJ_MEMDC) return fail(ERROR_INVALID_HANDLE);
    const struct config *config = checked_format(number);
    if (config && !is_window && !draws_to_bitmaps(config)) return fail(ERROR_INVALID_PIXEL_FORMAT);
    return config && set_format(dc, config);
}

static int WINAPI get_pixel_format(HDC dc) {
    const struct config *config = format_of(dc);
    return config ? config->id : 0;
}

FUNCTION_TABLE(wgl_format_functions,
               {"wglChoosePixelFormat", choose_pixel_format},
               {"wglDescribePixelFormat", describe_pixel_format},
               {"wglGetPixelFormat", get_pixel_format},
               {"wglSetPixelFormat", set_pixel_format});

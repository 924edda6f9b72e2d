/* Pixel formats as a PIXELFORMATDESCRIPTOR has them, and which window has which. */
#include "shim_wgl.h"

#include <limits.h>
#include <stdlib.h>

/* Programs that search by themselves take the first that will do, and cannot see the samples. The formats that depend on
 * the device come last, so that the others have their numbers before it is known. */
static int plainest_first(const void *left, const void *right) {
    const struct config *a = left, *b = right;
    if (is_universal(a->format) != is_universal(b->format)) return is_universal(a->format) ? -1 : 1;
    return a->format.samples != b->format.samples ? a->format.samples - b->format.samples : a->id - b->id;
}

struct known_formats {
    INIT_ONCE once;
    bool asks_device;
    struct config_list list;
};

static BOOL CALLBACK list_pixel_formats(INIT_ONCE *once, void *pointer, void **unused) {
    (void)once, (void)unused;
    struct known_formats *known = pointer;
    known->list = list_plain_configs(GLX_CONFIGS, true);
    qsort(known->list.items, known->list.count, sizeof *known->list.items, plainest_first);
    settle_samples(&known->list, known->asks_device ? core_device() : NULL);
    return TRUE;
}

/* A program needs a context before it can ask for samples, so by then the device is known. */
const struct config_list *pixel_formats(void) {
    static struct known_formats universal = {.asks_device = false}, all = {.asks_device = true};
    struct known_formats *known = core_has_started() ? &all : &universal;
    InitOnceExecuteOnce(&known->once, list_pixel_formats, known, NULL);
    return &known->list;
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
static int mismatch(const PIXELFORMATDESCRIPTOR *wanted, const struct config *config, bool for_bitmap) {
    const struct glvk_format *format = &config->format;
    DWORD flags = wanted->dwFlags;
    if (format->samples || (for_bitmap && !draws_to_bitmaps(config))) return INT_MAX;
    bool has_wrong_buffering = !(flags & PFD_DOUBLEBUFFER_DONTCARE) && format->double_buffered != !!(flags & PFD_DOUBLEBUFFER);
    bool wants_accum = wanted->cAccumBits || wanted->cAccumRedBits;
    return 256 * has_wrong_buffering + buffer_mismatch(wanted->cAlphaBits, format->alpha) +
           buffer_mismatch(wanted->cDepthBits || !(flags & PFD_DEPTH_DONTCARE), format->depth) +
           buffer_mismatch(wanted->cStencilBits, format->stencil) + buffer_mismatch(wants_accum, format->accum);
}

static int WINAPI choose_pixel_format(HDC dc, const PIXELFORMATDESCRIPTOR *wanted) {
    const struct config_list *list = pixel_formats();
    if (!wanted || list->count == 0) return fail(ERROR_INVALID_PARAMETER);
    /* Programs use one descriptor for their window and their bitmap, and leave the flags of the other in it. */
    DWORD purposes = wanted->dwFlags & (PFD_DRAW_TO_BITMAP | PFD_DRAW_TO_WINDOW | PFD_DOUBLEBUFFER);
    bool for_bitmap = purposes == PFD_DRAW_TO_BITMAP || (purposes & PFD_DRAW_TO_BITMAP && GetObjectType(dc) == OBJ_MEMDC);
    const struct config *best = list->items;
    for (const struct config *config = best; config < list->items + list->count; config++)
        if (mismatch(wanted, config, for_bitmap) < mismatch(wanted, best, for_bitmap)) best = config;
    return best->id;
}

/* A format belongs to a window, whichever of its DCs sets it, or else to a memory DC. The lock of this list is held
 * only for moments, and never across a call that may send a message. */
static struct assignment {
    struct assignment *next;
    HWND window;
    HDC dc;
    /* Wine's DirectDraw and Direct3D lend a window a format, which the program neither sees nor is bound by. */
    const struct config *config, *lent;
} *assignments;
static SRWLOCK assignments_lock = SRWLOCK_INIT;

static struct assignment owner_of(HDC dc) {
    HWND window = WindowFromDC(dc);
    return (struct assignment){.window = window, .dc = window ? NULL : dc};
}

static struct assignment *find_assignment(const struct assignment *owner) {
    struct assignment *entry = assignments;
    while (entry && (entry->window != owner->window || entry->dc != owner->dc)) entry = entry->next;
    return entry;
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

static const struct config *look_up_format(HDC dc, bool may_be_lent) {
    struct assignment owner = owner_of(dc);
    AcquireSRWLockShared(&assignments_lock);
    const struct assignment *entry = find_assignment(&owner);
    const struct config *config = entry ? entry->config : NULL;
    if (entry && !config && may_be_lent) config = entry->lent;
    ReleaseSRWLockShared(&assignments_lock);
    if (!config) fail(GetObjectType(dc) ? ERROR_INVALID_PIXEL_FORMAT : ERROR_INVALID_HANDLE);
    return config;
}

const struct config *format_of(HDC dc) { return look_up_format(dc, true); }

/* A format is set once. Setting the same one again succeeds. */
static bool assign(HDC dc, const struct config *config, bool is_lent) {
    struct assignment owner = owner_of(dc);
    AcquireSRWLockExclusive(&assignments_lock);
    forget_the_dead();
    struct assignment *entry = find_assignment(&owner);
    if (!entry && (entry = malloc(sizeof *entry))) {
        *entry = owner;
        entry->next = assignments;
        assignments = entry;
    }
    bool is_assigned = entry && (is_lent || !entry->config || entry->config->id == config->id);
    if (is_assigned) *(is_lent ? &entry->lent : &entry->config) = config;
    ReleaseSRWLockExclusive(&assignments_lock);
    return is_assigned || fail(entry ? ERROR_INVALID_PIXEL_FORMAT : ERROR_NOT_ENOUGH_MEMORY);
}

bool set_format(HDC dc, const struct config *config) { return assign(dc, config, false); }

/* WGL_WINE_pixel_format_passthrough. */
static BOOL WINAPI lend_pixel_format(HDC dc, int number) {
    const struct config *config = checked_format(number);
    return config && assign(dc, config, true);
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
    const struct config *config = look_up_format(dc, false);
    return config ? config->id : 0;
}

FUNCTION_TABLE(wgl_format_functions,
               {"wglChoosePixelFormat", choose_pixel_format},
               {"wglDescribePixelFormat", describe_pixel_format},
               {"wglGetPixelFormat", get_pixel_format},
               {"wglSetPixelFormat", set_pixel_format},
               {"wglSetPixelFormatWINE", lend_pixel_format});

#include "dcformat.h"

#include <stdlib.h>

/* A format belongs to a window, whichever of its DCs sets it, or else to a memory DC. One of the two is NULL. */
struct owner {
    HWND window;
    HDC dc;
};

struct assignment {
    struct assignment *next;
    struct owner owner;
    const struct config *config;
    /* The format that Wine's DirectDraw or Direct3D has set, with WGL_WINE_pixel_format_passthrough. The application
     * does not see it, and can still set its own. */
    const struct config *passthrough;
};

static struct assignment *assignments;

/* This is held only briefly, and never across a call that may send a message. */
static SRWLOCK assignments_lock = SRWLOCK_INIT;

static struct owner owner_of(HDC dc) {
    HWND window = WindowFromDC(dc);
    return (struct owner){.window = window, .dc = window ? NULL : dc};
}

static bool owner_exists(struct owner owner) {
    return owner.window ? IsWindow(owner.window) : GetObjectType(owner.dc) == OBJ_MEMDC;
}

static struct assignment *find_assignment(struct owner owner) {
    for (struct assignment *entry = assignments; entry; entry = entry->next) {
        if (entry->owner.window == owner.window && entry->owner.dc == owner.dc) return entry;
    }
    return NULL;
}

static void remove_stale_assignments(void) {
    struct assignment **link = &assignments;
    while (*link) {
        struct assignment *entry = *link;
        if (owner_exists(entry->owner)) {
            link = &entry->next;
        } else {
            *link = entry->next;
            free(entry);
        }
    }
}

static const struct config *look_up_format(HDC dc, bool accepts_passthrough) {
    struct owner owner = owner_of(dc);
    AcquireSRWLockShared(&assignments_lock);
    const struct assignment *entry = find_assignment(owner);
    const struct config *config = entry ? entry->config : NULL;
    if (entry && !config && accepts_passthrough) config = entry->passthrough;
    ReleaseSRWLockShared(&assignments_lock);
    if (!config) fail(GetObjectType(dc) ? ERROR_INVALID_PIXEL_FORMAT : ERROR_INVALID_HANDLE);
    return config;
}

const struct config *format_of(HDC dc) { return look_up_format(dc, true); }

/* Returns the error, or ERROR_SUCCESS. */
static DWORD assign_locked(struct owner owner, const struct config *config, bool is_passthrough) {
    remove_stale_assignments();
    struct assignment *entry = find_assignment(owner);
    if (!entry) {
        entry = malloc(sizeof *entry);
        if (!entry) return ERROR_NOT_ENOUGH_MEMORY;
        *entry = (struct assignment){.next = assignments, .owner = owner};
        assignments = entry;
    }
    if (is_passthrough) {
        entry->passthrough = config;
        return ERROR_SUCCESS;
    }
    if (entry->config && entry->config->id != config->id) return ERROR_INVALID_PIXEL_FORMAT;
    entry->config = config;
    return ERROR_SUCCESS;
}

static bool assign(HDC dc, const struct config *config, bool is_passthrough) {
    struct owner owner = owner_of(dc);
    AcquireSRWLockExclusive(&assignments_lock);
    DWORD error = assign_locked(owner, config, is_passthrough);
    ReleaseSRWLockExclusive(&assignments_lock);
    if (error != ERROR_SUCCESS) return fail(error);
    return true;
}

bool set_format(HDC dc, const struct config *config) { return assign(dc, config, false); }

static BOOL WINAPI set_passthrough_format(HDC dc, int number) {
    const struct config *config = checked_format(number);
    if (!config) return FALSE;
    return assign(dc, config, true);
}

static BOOL WINAPI set_pixel_format(HDC dc, int number, const PIXELFORMATDESCRIPTOR *descriptor) {
    (void)descriptor;
    bool is_window = WindowFromDC(dc) != NULL;
    if (!is_window && GetObjectType(dc) != OBJ_MEMDC) return fail(ERROR_INVALID_HANDLE);
    const struct config *config = checked_format(number);
    if (!config) return FALSE;
    if (!is_window && !draws_to_bitmaps(config)) return fail(ERROR_INVALID_PIXEL_FORMAT);
    return set_format(dc, config);
}

static int WINAPI get_pixel_format(HDC dc) {
    const struct config *config = look_up_format(dc, false);
    return config ? config->id : 0;
}

FUNCTION_TABLE(wgl_dc_format_functions,
               {"wglGetPixelFormat", get_pixel_format},
               {"wglSetPixelFormat", set_pixel_format},
               {"wglSetPixelFormatWINE", set_passthrough_format});

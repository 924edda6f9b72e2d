/* What GLX keeps for each X display, and the reporting of X errors. */
#include "shim_glx.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../x11/xlibint.h"

/* Stands for a display when memory runs out: it has no screens, so every call on it fails. */
static struct display no_display;
static struct display *displays;

static struct display **find_display(const Display *x) {
    struct display **link = &displays;
    while (*link && (*link)->x != x) link = &(*link)->next;
    return link;
}

bool on_same_server(const struct display *a, const struct display *b) {
    return a == b || (a->host && b->host && a->number == b->number && strcmp(a->host, b->host) == 0);
}

struct display *next_on_server(const struct display *display, const struct display *after) {
    struct display *next = after ? after->next : displays;
    while (next && !on_same_server(next, display)) next = next->next;
    return next;
}

static void free_display(struct display *display) {
    free(display->host);
    for (int screen = 0; screen < ScreenCount(display->x); screen++) free(display->screens[screen].items);
    free(display);
}

static int on_close_display(Display *x, XExtCodes *codes) {
    (void)codes;
    LOCKED;
    struct display **link = find_display(x), *display = *link;
    if (!display) return 0;
    *link = display->next;
    /* GLVND forgets the current context of a closed display without telling its vendor. */
    if (current && !current->owner && current_display == x) context_make_current(NULL, NULL, NULL);
    forget_drawables(display);
    free_display(display);
    return 0;
}

static char *name_error(Display *x, int code, XExtCodes *codes, char *text, int size) {
    static const char *const names[] = {
        "Context",  "ContextState", "Drawable", "Pixmap",          "ContextTag", "CurrentWindow", "RenderRequest",
        "LargeRequest", "PrivateRequest", "FBConfig", "Pbuffer", "CurrentDrawable", "Window",     "ProfileARB",
    };
    (void)x;
    int index = code - codes->first_error;
    if (codes->first_error == 0 || index < 0 || index >= COUNT(names)) return NULL;
    snprintf(text, size, "GLXBad%s", names[index]);
    return text;
}

static struct display *new_display(Display *x) {
    XExtCodes *codes = XInitExtension(x, GLX_EXTENSION_NAME);
    if (!codes) codes = XAddExtension(x);
    struct display *display = codes ? calloc(1, sizeof *display + ScreenCount(x) * sizeof *display->screens) : NULL;
    if (!display) return NULL;
    XESetCloseDisplay(x, codes->extension, on_close_display);
    XESetErrorString(x, codes->extension, name_error);
    watch_display(x);
    display->x = x;
    display->codes = codes;
    if (xcb_parse_display(DisplayString(x), &display->host, &display->number, NULL) && strcmp(display->host, "unix") == 0)
        display->host[0] = '\0';
    XLockDisplay(x);
    for (int screen = 0; screen < ScreenCount(x); screen++)
        display->screens[screen] = list_configs(XGetXCBConnection(x), screen, GLX_CONFIGS);
    XUnlockDisplay(x);
    return display;
}

struct call call_begin(Display *x, int request) {
    struct call call = {.request = request, .lock_token = shim_lock_with(x)};
    call.display = *find_display(x);
    if (call.display) return call;

    shim_unlock(&call.lock_token);
    struct display *fresh = x ? new_display(x) : NULL;
    call.lock_token = shim_lock_with(x);
    struct display **link = find_display(x);
    if (!*link)
        *link = fresh;
    else if (fresh) /* Another thread was quicker. */
        free_display(fresh);
    call.display = *link ? *link : &no_display;
    return call;
}

void call_end(struct call *call) {
    Display *x = call->display->x;
    shim_unlock(&call->lock_token);
    if (!call->error || !x) return;
    /* Earlier errors come first, and this one gets a serial number that the host's traps expect. */
    XSync(x, False);
    LockDisplay(x);
    xError error = {.type = X_Error,
                    .errorCode = call->error,
                    .sequenceNumber = LastKnownRequestProcessed(x),
                    .resourceID = call->resource,
                    .minorCode = call->request,
                    .majorCode = call->display->codes->major_opcode};
    _XError(x, &error);
    UnlockDisplay(x);
}

bool fail(struct call *call, int error, XID resource) {
    if (!call->error) {
        call->error = error;
        call->resource = resource;
    }
    return false;
}

bool fail_glx(struct call *call, int error, XID resource) {
    return call->display->x && fail(call, call->display->codes->first_error + error, resource);
}

const struct config_list *tentative_configs(const struct display *display, int screen) {
    static const struct config_list none = {.is_settled = true};
    return display->x && screen >= 0 && screen < ScreenCount(display->x) ? &display->screens[screen] : &none;
}

const struct config_list *screen_configs(const struct display *display, int screen) {
    const struct config_list *list = tentative_configs(display, screen);
    if (!list->is_settled) settle_samples((struct config_list *)list, core_start());
    return list;
}

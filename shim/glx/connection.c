#include "connection.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../x11/xlibint.h"
#include "drawablelist.h"
#include "sharedvisuals.h"
#include "standin.h"

static void free_display(struct display *display) {
    forget_visuals(display);
    free(display->host);
    for (int screen = 0; screen < ScreenCount(display->x); screen++)
        free(display->screens[screen].items);
    free(display);
}

static int on_close_display(Display *x, XExtCodes *codes) {
    (void)codes;
    LOCKED;
    struct display *display = find_display(x);
    if (!display) return 0;
    remove_display(display);
    /* GLVND forgets the current context of a closed display without telling its vendor. */
    bool has_glx_context = current_context && !current_context->owner;
    if (has_glx_context && current_display == x) context_make_current(NULL, NULL, NULL);
    free_drawables_of(display);
    free_display(display);
    return 0;
}

/* Gives XGetErrorText the name of a GLX error. */
static char *name_error(Display *x, int code, XExtCodes *codes, char *text, int size) {
    static const char *const names[] = {
        "Context",      "ContextState",   "Drawable", "Pixmap",  "ContextTag",      "CurrentWindow", "RenderRequest",
        "LargeRequest", "PrivateRequest", "FBConfig", "Pbuffer", "CurrentDrawable", "Window",        "ProfileARB",
    };
    (void)x;
    int index = code - codes->first_error;
    if (index < 0 || index >= COUNT(names)) return NULL;
    snprintf(text, size, "GLXBad%s", names[index]);
    return text;
}

static struct display *new_display(Display *x) {
    XExtCodes *codes = XInitExtension(x, GLX_EXTENSION_NAME);
    bool lacks_glx = !codes;
    if (lacks_glx) codes = add_stand_in_extension(x);
    if (!codes) return NULL;
    struct display *display = calloc(1, sizeof *display + ScreenCount(x) * sizeof *display->screens);
    if (!display) return NULL;
    XESetCloseDisplay(x, codes->extension, on_close_display);
    XESetErrorString(x, codes->extension, name_error);
    watch_display(x);
    display->x = x;
    display->codes = codes;
    display->lacks_glx = lacks_glx;
    bool has_name = xcb_parse_display(DisplayString(x), &display->host, &display->number, NULL);
    if (has_name && strcmp(display->host, "unix") == 0) display->host[0] = '\0';

    XLockDisplay(x);
    for (int screen = 0; screen < ScreenCount(x); screen++)
        display->screens[screen] = list_configs(XGetXCBConnection(x), screen, GLX_CONFIGS);
    XUnlockDisplay(x);
    return display;
}

void set_up_display(Display *x) {
    struct display *display = new_display(x);
    if (!display) return;
    LOCKED_WITH(x);
    if (find_display(x))
        free_display(display); /* Another thread has set it up meanwhile. */
    else
        add_display(display);
}

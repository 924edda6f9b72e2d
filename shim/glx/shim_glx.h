/* GLX 1.4 as a GLVND vendor. All contexts are direct: no GLX request reaches the X server. */
#ifndef GLVK_GLX_H
#define GLVK_GLX_H

#define GL_GLEXT_PROTOTYPES
#include <GL/glx.h>
#include <GL/glxext.h>
#include <X11/Xproto.h>
#include <GL/glxproto.h>

#include "../bridge/context.h"
#include "../bridge/functions.h"
#include "../bridge/hooks.h"
#include "../x11/x11.h"

/* A GLXWindow, GLXPixmap or GLXPbuffer, or a plain window that a context has been current to. */
struct drawable {
    struct drawable *next;
    GLXDrawable id;
    struct display *owner; /* The drawable ends when this display closes. */
    struct surface *surface;
    bool largest, preserved;
    unsigned long event_mask;
};

/* One connection. Drawables and configs belong to the server, so every connection to it can use them. */
struct display {
    struct display *next;
    Display *x;
    XExtCodes *codes;
    char *host; /* empty for this machine */
    int number;
    struct config_list screens[];
};

/* The display of this thread's last successful glXMakeCurrent. */
extern THREAD_LOCAL Display *current_display;

/* One call from the host. It holds the lock, and reports its X error after letting go of it,
 * because the host's error handler may call anything or never return. */
struct call {
    struct display *display;
    int request, lock_token;
    int error;
    XID resource;
};

struct call call_begin(Display *x, int request);
void call_end(struct call *call);
#define CALL(x, request) __attribute__((cleanup(call_end))) struct call call = call_begin(x, request)

/* Each notes an error of the core protocol or of GLX, and returns false. */
bool fail(struct call *call, int error, XID resource);
bool fail_glx(struct call *call, int error, XID resource);

/* Returns the open display after another, or after NULL the first, on the same server as a display. */
struct display *next_on_server(const struct display *display, const struct display *after);
bool on_same_server(const struct display *a, const struct display *b);

/* Ends the drawables of a display that is closing. */
void forget_drawables(const struct display *display);

/* Each returns an empty list for a screen that does not exist. The first starts the device, to learn its sample counts.
 * The second does not, so only its configs with universal formats are certain, and they may yet move. */
const struct config_list *screen_configs(const struct display *display, int screen);
const struct config_list *tentative_configs(const struct display *display, int screen);
const struct config *visual_config(const struct config_list *list, VisualID visual);
bool config_attribute(const struct config *config, int attribute, int *value);

/* Returns the visual of a config, or NULL for none. Call it without the lock. */
XVisualInfo *visual_info(Display *x, const struct config *config);

/* Each returns NULL and notes the error if the host's argument names nothing. */
const struct config *checked_config(struct call *call, GLXFBConfig config);
const struct config *checked_visual(struct call *call, const XVisualInfo *visual);

/* Finds a drawable. A plain window becomes one, with the given config or else its visual's. */
struct drawable *checked_drawable(struct call *call, GLXDrawable id, const struct config *config);

/* Lets GLVND route calls for a context that it did not see being made. */
bool announce_context(Display *x, GLXContext context);

/* Returns one of libGLX's own functions, which keep its records of what is whose and what is current. */
void *glvnd_function(const char *name);

extern const struct function_table glx_config_functions, glx_choice_functions, glx_context_functions,
    glx_drawable_functions, glx_swap_functions, glx_font_functions, glx_string_functions, glx_sgi_functions;

#endif

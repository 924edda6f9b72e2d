/* What GLX keeps for each connection to an X server. Callers hold the lock. */
#ifndef GLVK_GLX_DISPLAY_H
#define GLVK_GLX_DISPLAY_H

#include "shim_glx.h"

/* Drawables and configs belong to the server, so every connection to it can use them. */
struct display {
    struct display *next;
    Display *x;
    XExtCodes *codes;
    /* The server's name. */
    char *host; /* empty for this machine */
    int number;
    /* For a server without GLX; see sharedvisuals.h. */
    bool lacks_glx;
    struct visual_record *visual_records;
    const struct config *best_choice; /* of the last glXChooseFBConfig */
    struct config_list screens[];
};

/* The display of this thread's last successful glXMakeCurrent. */
extern THREAD_LOCAL Display *current_display;

/* The list of open displays. The first returns NULL for a connection that is not in it. */
struct display *find_display(const Display *x);
void add_display(struct display *display);
void remove_display(struct display *display);

bool on_same_server(const struct display *a, const struct display *b);

/* Iterates over the open displays that share a display's server. It returns the one after a previous one, or after
 * NULL the first. */
struct display *next_on_server(const struct display *display, const struct display *previous);

/* Returns a screen's configs, or an empty list if there is no such screen. It starts the device, to learn which sample
 * counts that supports. */
const struct config_list *screen_configs(const struct display *display, int screen);

/* Is screen_configs without starting the device. Only the guaranteed formats are certain, and configs may yet move. */
const struct config_list *unfiltered_configs(const struct display *display, int screen);

#endif

#include "display.h"

#include <string.h>

THREAD_LOCAL Display *current_display;

static struct display *displays;

struct display *find_display(const Display *x) {
    struct display *display = displays;
    while (display && display->x != x)
        display = display->next;
    return display;
}

void add_display(struct display *display) {
    struct display **link = &displays;
    while (*link)
        link = &(*link)->next;
    *link = display;
}

void remove_display(struct display *display) {
    struct display **link = &displays;
    while (*link != display)
        link = &(*link)->next;
    *link = display->next;
}

bool on_same_server(const struct display *a, const struct display *b) {
    if (a == b) return true;
    if (!a->host || !b->host) return false;
    return a->number == b->number && strcmp(a->host, b->host) == 0;
}

struct display *next_on_server(const struct display *display, const struct display *previous) {
    struct display *next = previous ? previous->next : displays;
    while (next && !on_same_server(next, display))
        next = next->next;
    return next;
}

const struct config_list *unfiltered_configs(const struct display *display, int screen) {
    static const struct config_list none = {.is_filtered = true};
    bool exists = display->x && screen >= 0 && screen < ScreenCount(display->x);
    return exists ? &display->screens[screen] : &none;
}

const struct config_list *screen_configs(const struct display *display, int screen) {
    const struct config_list *list = unfiltered_configs(display, screen);
    if (!list->is_filtered) filter_configs((struct config_list *)list, core_start());
    return list;
}

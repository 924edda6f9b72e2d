#include "format.h"

#include <stdlib.h>

/* An application that searches the formats itself takes the first that will do, and a PIXELFORMATDESCRIPTOR does not
 * show samples. So those without samples come first. The formats that depend on the device come last, so that the
 * others have their numbers before the device is known. */
static int compare_formats(const void *left, const void *right) {
    const struct config *a = left;
    const struct config *b = right;
    if (is_guaranteed(a->format) != is_guaranteed(b->format)) return is_guaranteed(a->format) ? -1 : 1;
    if (a->format.samples != b->format.samples) return a->format.samples - b->format.samples;
    return a->id - b->id;
}

struct lazy_list {
    INIT_ONCE once;
    bool uses_device;
    struct config_list list;
};

static BOOL CALLBACK list_pixel_formats(INIT_ONCE *once, void *pointer, void **unused) {
    (void)once;
    (void)unused;
    struct lazy_list *formats = pointer;
    formats->list = list_configs_without_visuals(GLX_CONFIGS, true);
    qsort(formats->list.items, formats->list.count, sizeof *formats->list.items, compare_formats);
    filter_configs(&formats->list, formats->uses_device ? core_device() : NULL);
    return TRUE;
}

/* An application needs a context before it can ask for samples, so by then the device is known. */
const struct config_list *pixel_formats(void) {
    static struct lazy_list guaranteed = {.uses_device = false};
    static struct lazy_list all = {.uses_device = true};
    struct lazy_list *formats = core_has_started() ? &all : &guaranteed;
    InitOnceExecuteOnce(&formats->once, list_pixel_formats, formats, NULL);
    return &formats->list;
}

const struct config *checked_format(int number) {
    const struct config_list *list = pixel_formats();
    if (number < 1 || number > list->count) return fail_with_null(ERROR_INVALID_PIXEL_FORMAT);
    return &list->items[number - 1];
}

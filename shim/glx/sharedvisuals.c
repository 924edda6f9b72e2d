#include "sharedvisuals.h"

#include <stdlib.h>

/* It has a format and not a config, since configs move when they are filtered. */
struct visual_record {
    struct visual_record *next; /* an earlier one */
    const XVisualInfo *info;    /* only compared: the application may have freed it */
    VisualID visual;
    bool has_format;
    struct glvk_format format;
};

/* Unlinks the record of the same address and visual, or makes a new one. */
static struct visual_record *take_record(struct display *display, const XVisualInfo *info) {
    for (struct visual_record **link = &display->visual_records; *link; link = &(*link)->next) {
        struct visual_record *record = *link;
        if (record->info != info || record->visual != info->visualid) continue;
        *link = record->next;
        return record;
    }
    return malloc(sizeof(struct visual_record));
}

void remember_visual(struct display *display, const XVisualInfo *info, const struct config *config) {
    if (!display->lacks_glx || !info) return;
    struct visual_record *record = take_record(display, info);
    if (!record) return;
    *record = (struct visual_record){
        .next = display->visual_records,
        .info = info,
        .visual = info->visualid,
        .has_format = config != NULL,
    };
    if (config) record->format = config->format;
    display->visual_records = record;
}

static const struct visual_record *find_record(const struct display *display, const XVisualInfo *info) {
    const struct visual_record *latest = NULL;
    for (const struct visual_record *record = display->visual_records; record; record = record->next) {
        if (record->visual != info->visualid) continue;
        if (record->info == info) return record;
        if (!latest) latest = record;
    }
    return latest;
}

const struct config *remembered_config(const struct display *display, const struct config_list *list,
                                       const XVisualInfo *info) {
    const struct visual_record *record = find_record(display, info);
    if (!record || !record->has_format) return NULL;
    for (const struct config *config = list->items; config < list->items + list->count; config++) {
        if (config->visual == record->visual && same_format(config->format, record->format)) return config;
    }
    return NULL;
}

void forget_visuals(struct display *display) {
    while (display->visual_records) {
        struct visual_record *record = display->visual_records;
        display->visual_records = record->next;
        free(record);
    }
}

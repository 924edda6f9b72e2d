#include "functions.h"

#include <stdlib.h>
#include <string.h>

static int compare_name(const void *name, const void *function) {
    return strcmp(name, ((const struct named_function *)function)->name);
}

static void *find_gl_function(const char *name) {
    const struct named_function *found = bsearch(name, gl_functions.functions, gl_functions.count, sizeof *found,
                                                 compare_name);
    return found ? found->address : NULL;
}

/* The commands that OpenGL ES has under another name. */
static const struct {
    const char *es;
    const char *desktop;
} es_names[] = {
    {"glBindVertexArrayOES", "glBindVertexArray"},
    {"glDeleteVertexArraysOES", "glDeleteVertexArrays"},
    {"glFlushMappedBufferRangeEXT", "glFlushMappedBufferRange"},
    {"glGenVertexArraysOES", "glGenVertexArrays"},
    {"glGetBufferPointervOES", "glGetBufferPointerv"},
    {"glIsVertexArrayOES", "glIsVertexArray"},
    {"glMapBufferOES", "glMapBuffer"},
    {"glMapBufferRangeEXT", "glMapBufferRange"},
    {"glUnmapBufferOES", "glUnmapBuffer"},
};

/* The one entry point that is glvk's own. It serves "glvk check" alone, and may change with it. */
static const char *get_device_report(void) {
    const struct glvk_device *device = core_device();
    return device ? device->report : NULL;
}

void *gl_function(const char *name) {
    void *function = find_gl_function(name);
    if (function) return function;
    if (strcmp(name, "glvkGetDeviceReport") == 0) return get_device_report;
    for (int i = 0; i < COUNT(es_names); i++) {
        if (strcmp(name, es_names[i].es) == 0) return find_gl_function(es_names[i].desktop);
    }
    return NULL;
}

void *find_function(const struct function_table *const *tables, const char *name) {
    for (; *tables; tables++) {
        const struct function_table *table = *tables;
        for (int i = 0; i < table->count; i++) {
            if (strcmp(table->functions[i].name, name) == 0) return table->functions[i].address;
        }
    }
    return NULL;
}

#include "functions.h"

#include <stdlib.h>
#include <string.h>

static int compare_name(const void *name, const void *function) {
    return strcmp(name, ((const struct named_function *)function)->name);
}

static void *find_gl_function(const char *name) {
    const struct named_function *found =
        bsearch(name, gl_functions.functions, gl_functions.count, sizeof *found, compare_name);
    return found ? found->address : NULL;
}

/* The commands that OpenGL ES has under another name. */
static const char *const es_names[][2] = {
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

void *gl_function(const char *name) {
    void *function = find_gl_function(name);
    for (int i = 0; !function && i < COUNT(es_names); i++)
        if (strcmp(name, es_names[i][0]) == 0) function = find_gl_function(es_names[i][1]);
    return function;
}

void *find_function(const struct function_table *const *tables, const char *name) {
    for (; *tables; tables++)
        for (int i = 0; i < (*tables)->count; i++)
            if (strcmp((*tables)->functions[i].name, name) == 0) return (*tables)->functions[i].address;
    return NULL;
}

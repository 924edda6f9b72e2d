/* Finds entry points by name. */
#ifndef GLVK_FUNCTIONS_H
#define GLVK_FUNCTIONS_H

#include "functiontable.h"

/* Every GL entry point, aliases included, in strcmp's order. */
extern const struct function_table gl_functions;

/* Returns the entry point of a GL function, or NULL if glvk lacks it. */
void *gl_function(const char *name);

/* The entry point of a function that GL/gl.h declares, for the shim's own calls: GL(glFinish)(). */
#define GL(name)                                      \
    ({                                                \
        static void *_Atomic function;                \
        if (!function) function = gl_function(#name); \
        (__typeof__(&name))function;                  \
    })

/* Searches a NULL-terminated list of tables, and returns NULL if none has the name. */
void *find_function(const struct function_table *const *tables, const char *name);

#endif

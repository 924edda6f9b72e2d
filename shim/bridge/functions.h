/* Functions by name. */
#ifndef GLVK_FUNCTIONS_H
#define GLVK_FUNCTIONS_H

#include "core.h"

struct named_function {
    const char *name;
    void *address;
};

struct function_table {
    const struct named_function *functions;
    int count;
};

/* Each file of entry points ends with a table of them. */
#define FUNCTION_TABLE(name, ...)                                        \
    static const struct named_function name##_entries[] = {__VA_ARGS__}; \
    const struct function_table name = {name##_entries, COUNT(name##_entries)}

/* Every GL entry point, aliases included, in strcmp's order. */
extern const struct function_table gl_functions;

/* Returns the entry point of a GL function, or NULL if glvk lacks it. */
void *gl_function(const char *name);

/* The entry point of a function that GL/gl.h declares, for the shim's own calls. */
#define GL(name)                                                                    \
    ({                                                                              \
        static void *_Atomic function;                                              \
        (__typeof__(&name))(function ? function : (function = gl_function(#name))); \
    })

/* Searches tables, of which the last is NULL. */
void *find_function(const struct function_table *const *tables, const char *name);

#endif

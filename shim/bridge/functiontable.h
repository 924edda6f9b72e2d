/* Tables of entry points by name. */
#ifndef GLVK_FUNCTIONTABLE_H
#define GLVK_FUNCTIONTABLE_H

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

#endif

#include "functions.h"

#include <stdlib.h>
#include <string.h>

static int compare_name(const void *name, const void *function) {
    return strcmp(name, ((const struct named_function *)function)->name);
}

void *gl_function(const char *name) {
    const struct named_function *found =
        bsearch(name, gl_functions.functions, gl_functions.count, sizeof *found, compare_name);
    return found ? found->address : NULL;
}

void *find_function(const struct function_table *const *tables, const char *name) {
    for (; *tables; tables++)
        for (int i = 0; i < (*tables)->count; i++)
            if (strcmp((*tables)->functions[i].name, name) == 0) return (*tables)->functions[i].address;
    return NULL;
}

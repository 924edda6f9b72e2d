/* What the parts of the stand-in loader share. loader.go lists the variables that steer them. */
#ifndef STANDIN_H
#define STANDIN_H

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "intercept.h"

/* A replacement stands in for one command, and keeps the address of the real one. */
struct replacement {
    const char *name;
    PFN_vkVoidFunction stand_in, *real;
};

/* Begins the definition of the stand-in for vkNAME, in which real_NAME is the real command. */
#define STAND_IN(result, name, ...)  \
    static PFN_vk##name real_##name; \
    static result stand_in_##name(__VA_ARGS__)
#define REPLACE(name) {"vk" #name, (PFN_vkVoidFunction)stand_in_##name, (PFN_vkVoidFunction *)&real_##name}

/* Each table ends with an empty entry. */
extern const struct replacement device_replacements[], memory_replacements[], work_replacements[], display_replacements[],
    census_replacements[], spoil_replacements[];

/* Returns the number in a variable, or 0 if it is unset. */
static inline long setting(const char *variable) {
    const char *value = getenv(variable);
    return value ? atol(value) : 0;
}

static inline bool device_is_null(void) { return setting("STANDIN_NULL"); }

/* Returns the program's answer to a call, which is VK_SUCCESS if it has none. */
VkResult intercept(struct standin_call call);

#endif

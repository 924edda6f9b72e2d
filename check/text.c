#include "text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static const char separators[] = ", ";

void append(struct text *text, const char *format, ...) {
    size_t length = strlen(text->string);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text->string + length, sizeof text->string - length, format, arguments);
    va_end(arguments);
}

const char *after_prefix(const char *string, const char *prefix) {
    size_t length = strlen(prefix);
    return strncmp(string, prefix, length) == 0 ? string + length : NULL;
}

/* Returns the first name of a list, which is empty at its end, and moves on past it. */
static struct text take_name(const char **list) {
    struct text name = {0};
    const char *start = *list + strspn(*list, separators);
    int length = strcspn(start, separators);
    append(&name, "%.*s", length, start);
    *list = start + length;
    return name;
}

bool list_has(const char *list, const char *name) {
    while (list && *list) {
        struct text listed = take_name(&list);
        if (strcmp(listed.string, name) == 0) return true;
    }
    return false;
}

void add_to_list(struct text *list, const char *names) {
    while (names && *names) {
        struct text name = take_name(&names);
        if (!*name.string || list_has(list->string, name.string)) continue;
        append(list, "%s%s", *list->string ? "," : "", name.string);
    }
}

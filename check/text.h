/* Short strings of a fixed capacity, and lists of names that are separated by commas. */
#ifndef CHECK_TEXT_H
#define CHECK_TEXT_H

#include <stdbool.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define FORMATS(position) __attribute__((format(gnu_printf, position, position + 1)))

struct text {
    char string[2048];
};

/* What does not fit is cut off. */
void append(struct text *text, const char *format, ...) FORMATS(2);

/* Returns what follows a prefix, or NULL if the string begins otherwise. */
const char *after_prefix(const char *string, const char *prefix);

/* A list may be NULL, and may have spaces. */
bool list_has(const char *list, const char *name);
/* Adds the names that a list lacks. */
void add_to_list(struct text *list, const char *names);

#endif

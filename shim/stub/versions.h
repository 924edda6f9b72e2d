/* Compares two copies of a library by the symbol versions that they define. */
#ifndef GLVK_VERSIONS_H
#define GLVK_VERSIONS_H

#include <stdbool.h>

bool is_library_of_own_width(const char *path);

/* Reports whether the second defines every version that the first does, and more. It is false if either cannot be read. */
bool is_older_library(const char *path, const char *other_path);

#endif

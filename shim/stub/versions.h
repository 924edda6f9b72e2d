/* Compares two copies of a library by the symbol versions that they define. */
#ifndef GLVK_VERSIONS_H
#define GLVK_VERSIONS_H

#include <stdbool.h>

/* Reports whether a file is ELF, and 32-bit or 64-bit as this process is. */
bool has_own_elf_class(const char *path);

/* Reports whether the second defines every version that the first does, and more. It is false if either cannot be read.
 */
bool is_older_library(const char *path, const char *other_path);

#endif

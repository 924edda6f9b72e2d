/* Redirects the calls that one loaded library makes to another. Unlike an interposed symbol, this affects no other
 * caller, and needs no preloading. */
#ifndef GLVK_IMPORTS_H
#define GLVK_IMPORTS_H

#include <stdbool.h>

/* Makes the library that holds an address call a replacement for a function that it imports. It returns false if the
 * library has no such import, or cannot be changed. */
bool redirect_import(const void *address, const char *name, void *replacement);

#endif

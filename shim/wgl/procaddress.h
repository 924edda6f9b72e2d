/* The extension strings, and the lookup of entry points. */
#ifndef GLVK_WGL_PROCADDRESS_H
#define GLVK_WGL_PROCADDRESS_H

#include "shim_wgl.h"

/* Returns an entry point of WGL or GL, or NULL. */
void *find_entry_point(const char *name);

#endif

/* The surfaces of windows and bitmaps, which are made when a DC is first drawn to. Callers hold the lock. */
#ifndef GLVK_WGL_DRAWABLE_H
#define GLVK_WGL_DRAWABLE_H

#include "shim_wgl.h"

/* Returns the surface that a DC draws to, or NULL after setting the error. */
struct surface *checked_surface(HDC dc);

/* Frees the surfaces of windows and bitmaps that no longer exist. With also_unbound, it frees those that no context is
 * bound to as well. */
void sweep_surfaces(bool also_unbound);

#endif

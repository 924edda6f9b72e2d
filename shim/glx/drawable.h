/* The entry points for windows, pixmaps and pbuffers. */
#ifndef GLVK_GLX_DRAWABLE_H
#define GLVK_GLX_DRAWABLE_H

#include "call.h"
#include "drawablelist.h"

/* Returns the drawable that the application's ID names, or NULL after recording the error. An X window that is not yet
 * a drawable becomes a plain window, with the given config or with NULL that of its visual. */
struct drawable *checked_drawable(struct call *call, GLXDrawable id, const struct config *config);

#endif

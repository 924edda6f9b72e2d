/* A server without GLX has as few as one visual of each depth, which all configs then share. glXCreateContext gets only
 * an XVisualInfo, so glvk remembers which buffers the application was choosing when it got each of those.
 * On a server with GLX nothing is remembered. Callers hold the lock. */
#ifndef GLVK_GLX_SHAREDVISUALS_H
#define GLVK_GLX_SHAREDVISUALS_H

#include "display.h"

/* Records that an XVisualInfo stands for a config, or with NULL for the config that owns the visual. */
void remember_visual(struct display *display, const XVisualInfo *info, const struct config *config);

/* Returns the config of a list that an XVisualInfo stands for, or NULL if that is the visual's owner. A copy, or one
 * from XGetVisualInfo, counts as the latest that was recorded for its visual. */
const struct config *remembered_config(const struct display *display, const struct config_list *list,
                                       const XVisualInfo *info);

void forget_visuals(struct display *display);

#endif

/* Visuals and GLXFBConfigs, and their attributes. */
#ifndef GLVK_GLX_CONFIG_H
#define GLVK_GLX_CONFIG_H

#include "call.h"

/* Returns the config that owns a visual, or NULL. */
const struct config *visual_config(const struct config_list *list, VisualID visual);

/* Returns false if configs have no such attribute. */
bool config_attribute(const struct config *config, int attribute, int *value);

/* Returns the visual of a config, or NULL for none. Where configs share the visual, it stands for this one only if the
 * application chose it. Call it without the lock. */
XVisualInfo *visual_info(Display *x, const struct config *config, bool is_chosen);

/* Each returns NULL and records the error if the application's argument names nothing. */
const struct config *checked_config(struct call *call, GLXFBConfig config);
const struct config *checked_visual(struct call *call, const XVisualInfo *visual);

#endif

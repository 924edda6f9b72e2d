/* EGLConfigs and their attributes. Callers hold the lock. */
#ifndef GLVK_EGL_CONFIG_H
#define GLVK_EGL_CONFIG_H

#include "display.h"

const struct config *egl_checked_config(const struct egl_display *display, EGLConfig handle);

/* Returns false if configs have no such attribute. */
bool egl_config_attribute(const struct config *config, int attribute, int *value);

/* Returns a config's EGL_SURFACE_TYPE. */
int surface_types(const struct config *config);

/* Returns the configs that the application sees. It starts the device, to learn which sample counts that supports. */
const struct config_list *display_configs(const struct egl_display *display);

/* Returns how many of some configs to report. Only an array that is not NULL limits them to its capacity. */
int reported_count(int count, const EGLConfig *array, EGLint capacity);

#endif

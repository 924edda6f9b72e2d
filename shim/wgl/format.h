/* The list of pixel formats. A format's number is the id of its config.
 *
 * A Vulkan driver may ask about pixel formats while a GL call is in the core. So these functions neither take the
 * shim's lock nor enter Go. */
#ifndef GLVK_WGL_FORMAT_H
#define GLVK_WGL_FORMAT_H

#include "shim_wgl.h"

const struct config_list *pixel_formats(void);

/* Returns NULL after setting the error if there is no such format. */
const struct config *checked_format(int number);

static inline bool draws_to_bitmaps(const struct config *config) {
    return !config->format.double_buffered && !config->format.samples;
}

#endif

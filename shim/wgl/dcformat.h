/* Which window or memory DC has which pixel format. As in format.h, nothing here takes the shim's lock or enters Go. */
#ifndef GLVK_WGL_DCFORMAT_H
#define GLVK_WGL_DCFORMAT_H

#include "format.h"

/* Returns NULL after setting the error if the DC's window, or the memory DC, has no format yet. */
const struct config *format_of(HDC dc);

/* A format is set once. Setting the same one again succeeds. */
bool set_format(HDC dc, const struct config *config);

#endif

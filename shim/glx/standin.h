/* Stands in for the GLX extension of an X server that has none.
 *
 * glvk needs nothing of the server's GLX. But libGLX answers glXQueryExtension and glXQueryVersion by asking the server,
 * and raises its errors only if the server has GLX. No vendor is consulted, and toolkits take those functions from
 * libGL with dlsym, so they cannot be interposed. Hence two of libGLX's calls to Xlib are redirected. For a server that
 * has GLX they pass straight through. */
#ifndef GLVK_GLX_STANDIN_H
#define GLVK_GLX_STANDIN_H

#include "shim_glx.h"

/* Redirects the calls of the libGLX that holds an address. */
void prepare_stand_in(const void *in_libglx);

/* Is XInitExtension for a server without GLX, with the codes that libGLX is told. */
XExtCodes *add_stand_in_extension(Display *x);

#endif

/* GLX 1.4 as a GLVND vendor. All contexts are direct, so no GLX rendering request reaches the X server.
 * This header gathers what every file of the folder includes. ../doc.go gives the order of the files. */
#ifndef GLVK_GLX_SHIM_GLX_H
#define GLVK_GLX_SHIM_GLX_H

#define GL_GLEXT_PROTOTYPES
#include <GL/glx.h>
#include <GL/glxext.h>
#include <X11/Xproto.h>
#include <GL/glxproto.h>

#include "../bridge/context.h"
#include "../bridge/functions.h"
#include "../x11/x11.h"

#endif

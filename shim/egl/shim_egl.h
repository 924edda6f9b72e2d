/* EGL 1.4 as a GLVND vendor, for desktop OpenGL and OpenGL ES, on X11, on Wayland and with no window system.
 * This header gathers what every file of the folder includes. ../doc.go gives the order of the files. */
#ifndef GLVK_EGL_SHIM_EGL_H
#define GLVK_EGL_SHIM_EGL_H

#define USE_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include "../es1/es1.h"
#include "../wayland/wayland.h"
#include "../x11/x11.h"

#endif

/* Making contexts, sharing their objects, and making them current. */
#ifndef GLVK_WGL_CONTEXT_H
#define GLVK_WGL_CONTEXT_H

#include "shim_wgl.h"

/* Binds the thread's context again if it uses a DC that now stands for another surface. Callers hold the lock. */
void rebind_if_current(HDC dc);

#endif

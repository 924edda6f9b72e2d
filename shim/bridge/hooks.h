/* What the window system does around some GL commands, for the current context's surface.
 * Call these without the lock. */
#ifndef GLVK_HOOKS_H
#define GLVK_HOOKS_H

void before_viewport(int x, int y, int width, int height);
void before_clear(void);
void after_flush(void);

/* Waits for the window system's drawing to reach the surface, for glXWaitX and eglWaitNative. */
void wait_for_native(void);

#endif

/* Keeps calls out of the core where it cannot run: in a forked child, and once exit has reached the Vulkan driver. */
#ifndef GLVK_LINUX_LIFETIME_H
#define GLVK_LINUX_LIFETIME_H

/* Delays the Vulkan driver's destructors until the application's exit handlers have run, if the stub is preloaded
 * (../stub/exit.h). Call it before the core is loaded. */
void postpone_driver_destructors(void);

/* The shim's exit handler. Only its first call does anything. */
void begin_exit(void);

/* On the main thread, makes exit call begin_exit before any other handler. On other threads it does nothing. */
void watch_main_thread_exit(void);

#endif

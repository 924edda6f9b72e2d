/* The shim's lock guards its lists of displays, contexts and surfaces. GL commands do not take it: the
 * core has a lock for each share group, which is taken after this one or without it.
 *
 * Only X11 has a display to lock. The host may call in while it holds XLockDisplay, and every request on
 * its connection waits for that, even through XCB. So a holder that makes requests takes the display's lock
 * first. So does anyone else: an XCB request that waits for the display blocks those of its holder. */
#ifndef GLVK_LOCK_H
#define GLVK_LOCK_H

#include "platform.h"

/* The lock nests, and only the outermost holder can take a display, which may be NULL. */
int shim_lock_with(void *display);
static inline int shim_lock(void) { return shim_lock_with(0); }
void shim_unlock(const int *token);

/* Each holds the lock until the end of the block. */
#define LOCKED_WITH(display) __attribute__((cleanup(shim_unlock))) const int lock_token = shim_lock_with(display)
#define LOCKED LOCKED_WITH(0)

/* Returns the display that this thread has taken with the lock, or NULL. */
void *locked_display(void);

/* Lets go of the lock and the display for slow work in the core, and takes them again. Whatever the
 * caller has not retained may be gone by then. The host may have closed the display too, so it is
 * taken again only if it is needed. */
struct lock_state {
    int depth;
    void *display;
};
struct lock_state shim_step_aside(void);
void shim_step_back(struct lock_state state, bool with_display);

/* These happen once the thread has let go of the lock: a sleep, so that others draw meanwhile, and
 * Xlib's report of a broken connection, whose handler may call anything or never return. */
void sleep_after_unlock(int64_t nanoseconds);
void report_loss_after_unlock(void *display);

#endif

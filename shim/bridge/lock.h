/* The shim's lock guards its lists of displays, contexts and surfaces. GL commands do not take it: the
 * core has a lock for each share group, which is taken after this one or without it.
 *
 * On X11 there is also the display's lock. The application may call GLX or EGL while it holds XLockDisplay, and every
 * other thread's request on that connection then waits, even one made through XCB. To avoid a deadlock, a thread that
 * makes requests under the shim's lock takes the display's lock first. A thread that makes them without the shim's
 * lock takes the display's too, because an XCB request that waits for the display blocks the display's holder. */
#ifndef GLVK_LOCK_H
#define GLVK_LOCK_H

#include "platform.h"

/* Takes a display, which may be NULL, and the lock. The lock is recursive, and only the outermost call takes its
 * display. The result is the token for shim_unlock. */
int shim_lock_with(void *display);
void shim_unlock(const int *token);

/* Each holds the lock until the end of the block. */
#define LOCKED_WITH(display) __attribute__((cleanup(shim_unlock))) const int lock_token = shim_lock_with(display)
#define LOCKED LOCKED_WITH(0)

/* Returns the display that this thread has taken with the lock, or NULL. */
void *locked_display(void);

struct lock_state {
    int depth;
    void *display;
};

/* Releases the lock and the display, at any depth, for slow work. Whatever the caller has not retained may be gone by
 * the time that it resumes. */
struct lock_state shim_suspend_lock(void);

/* Each takes the lock again. The application may have closed the display meanwhile, so use the first only if the
 * display is still needed. */
void shim_resume_lock(struct lock_state state);
void shim_resume_lock_without_display(struct lock_state state);

/* Sleeps once the thread has released the lock, so that other threads can draw meanwhile. */
void sleep_after_unlock(int64_t nanoseconds);

/* Has Xlib report a broken connection once the thread has released the lock, because the application's handler may
 * call anything or never return. */
void report_loss_after_unlock(void *display);

#endif

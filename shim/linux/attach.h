/* Prepares an application's thread to run Go, in such a way that the application's signal handlers still work on it. */
#ifndef GLVK_LINUX_ATTACH_H
#define GLVK_LINUX_ATTACH_H

#include <signal.h>
#include <stdbool.h>

/* Blocks all signals, and returns the thread's old mask. */
sigset_t block_signals(void);

/* Call it once, before attach_thread. Returns false on failure. */
bool init_signal_stacks(void);

/* Makes the thread's first call into Go. */
void attach_thread(void);

#endif

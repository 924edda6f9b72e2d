// A C program may call exit while a driver's threads still run our work. The driver's own exit
// handlers would then pull its memory from under them. These functions stop the work first.
#ifndef GLVK_EXIT_H
#define GLVK_EXIT_H

#include <stdbool.h>
#include <stdint.h>

void glvk_watch_device(uintptr_t device, uintptr_t wait_idle);
void glvk_forget_device(uintptr_t device);
void glvk_drain_first_at_exit(void);
bool glvk_enter_driver(void);
void glvk_leave_driver(void);

// Refuses further work and waits for every device. It never enters Go.
void glvk_drain_devices(void);

#endif

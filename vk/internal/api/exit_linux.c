#include "exit.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

enum { PATIENCE_MS = 10000, MAX_REGISTRATIONS = 32 };

struct watched {
	uintptr_t device;
	int32_t (*wait_idle)(uintptr_t device);
	struct watched *next;
};

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static struct watched *devices;
static _Atomic pid_t owner;
static atomic_int inside, registrations;
static atomic_bool draining, drained;
static _Thread_local int inside_on_this_thread;

void glvk_watch_device(uintptr_t device, uintptr_t wait_idle) {
	struct watched *entry = malloc(sizeof *entry);
	if (!entry)
		return;
	owner = getpid();
	pthread_mutex_lock(&lock);
	*entry = (struct watched){device, (int32_t (*)(uintptr_t))wait_idle, devices};
	devices = entry;
	pthread_mutex_unlock(&lock);
	glvk_drain_first_at_exit();
}

void glvk_forget_device(uintptr_t device) {
	pthread_mutex_lock(&lock);
	for (struct watched **link = &devices; *link; link = &(*link)->next) {
		struct watched *entry = *link;
		if (entry->device == device) {
			*link = entry->next;
			free(entry);
			break;
		}
	}
	pthread_mutex_unlock(&lock);
}

void glvk_drain_first_at_exit(void) {
	if (!draining && registrations < MAX_REGISTRATIONS) {
		registrations++;
		atexit(glvk_drain_devices);
	}
}

static void pause_briefly(void) { nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL); }

bool glvk_enter_driver(void) {
	inside++;
	inside_on_this_thread++;
	if (!draining)
		return true;
	glvk_leave_driver();
	// The caller may now free what earlier work uses, for which no fence will come.
	for (int waited = 0; !drained && inside_on_this_thread == 0 && waited < PATIENCE_MS; waited++)
		pause_briefly();
	return false;
}

void glvk_leave_driver(void) {
	inside_on_this_thread--;
	inside--;
}

static void drain(void) {
	// A signal handler that interrupts the driver would wait for itself.
	if (inside_on_this_thread > 0)
		return;
	for (int waited = 0; inside > 0; waited++) {
		if (waited == PATIENCE_MS)
			return;
		pause_briefly();
	}
	pthread_mutex_lock(&lock);
	for (struct watched *entry = devices; entry; entry = entry->next)
		entry->wait_idle(entry->device);
	pthread_mutex_unlock(&lock);
}

void glvk_drain_devices(void) {
	// A forked child has none of the threads that it would wait for.
	if (owner != getpid() || atomic_exchange(&draining, true))
		return;
	drain();
	drained = true;
}

package main

/*
#cgo LDFLAGS: -ldl
#include <dlfcn.h>
#include <signal.h>
#include <stdlib.h>

static sigset_t inherited_mask;
static sigset_t inherited_ignored;

// This runs before the Go runtime, which catches signals that were ignored and unblocks others.
__attribute__((constructor)) static void remember_signals(void) {
	struct sigaction action;
	sigprocmask(SIG_SETMASK, NULL, &inherited_mask);
	for (int number = 1; number < NSIG; number++)
		if (sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN) sigaddset(&inherited_ignored, number);
}

static void restore_signals(void) {
	for (int number = 1; number < NSIG; number++)
		if (sigismember(&inherited_ignored, number) == 1) signal(number, SIG_IGN);
	sigprocmask(SIG_SETMASK, &inherited_mask, NULL);
}

static const char *try_loading(const char *path) { return dlopen(path, RTLD_NOW | RTLD_LOCAL) ? NULL : dlerror(); }
*/
import "C"

import (
	"errors"
	"runtime"
	"unsafe"
)

// The signal mask, the right to gain privileges and dlerror's text belong to a thread, so main stays on one.
func init() { runtime.LockOSThread() }

// restoreSignals makes a program inherit the ignored and blocked signals of the launcher's parent.
func restoreSignals() { C.restore_signals() }

func tryLoading(path string) error {
	name := C.CString(path)
	defer C.free(unsafe.Pointer(name))
	if message := C.try_loading(name); message != nil {
		return errors.New(C.GoString(message))
	}
	return nil
}

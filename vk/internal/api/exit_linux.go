package api

// #include "exit.h"
import "C"

import "runtime"

// DrainAtExit makes C's exit wait for a device before the driver's own exit handlers run.
func (c *Commands) DrainAtExit(device Device) {
	C.glvk_watch_device(C.uintptr_t(device), c.vkDeviceWaitIdle)
}

// ForgetAtExit undoes DrainAtExit.
func ForgetAtExit(device Device) { C.glvk_forget_device(C.uintptr_t(device)) }

// DrainFirstAtExit moves the wait ahead of the exit handlers registered so far. A driver registers
// more of them as it first runs each part of its shader compiler.
func DrainFirstAtExit() { C.glvk_drain_first_at_exit() }

// EnterDriver reports whether work may start. If so, exit waits until LeaveDriver is called.
func EnterDriver() bool {
	runtime.LockOSThread() // the C side counts by thread
	entered := bool(C.glvk_enter_driver())
	if !entered {
		runtime.UnlockOSThread()
	}
	return entered
}

// LeaveDriver ends what a successful EnterDriver began.
func LeaveDriver() {
	C.glvk_leave_driver()
	runtime.UnlockOSThread()
}

package api

// EnterWindowCall does nothing here, where a driver never waits for a window's thread.
func EnterWindowCall() {}

// LeaveWindowCall does nothing here.
func LeaveWindowCall() {}

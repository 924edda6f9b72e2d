package api

/*
// The core of the C libraries reads this, without entering Go.
_Atomic int glvk_window_calls;

static void count_window_calls(int change) { glvk_window_calls += change; }
*/
import "C"

// EnterWindowCall precedes a call of the driver that may send a message to a window, and wait for its thread.
func EnterWindowCall() { C.count_window_calls(1) }

// LeaveWindowCall follows it.
func LeaveWindowCall() { C.count_window_calls(-1) }

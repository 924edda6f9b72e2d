// Package largestack gives a goroutine a stack as large as a C thread's.
//
// An application may install a signal handler without SA_ONSTACK at any time. If the signal arrives while
// its thread is in Go, the handler runs on the goroutine's stack, which is only as large as Go code has
// needed so far. Blocking signals around each call into Go would cost two system calls; a large stack
// costs only address space.
package largestack

// Grow makes the calling goroutine's stack 8 MB, without touching it. It keeps that size only if the
// runtime runs with gcshrinkstackoff=1.
func Grow()

// Package current holds the context that package compat/gl draws with. There is one for the process,
// not one for each thread, because a goroutine has no thread of its own.
package current

import (
	"sync/atomic"

	"github.com/glvk/glvk/gl"
)

var (
	driver atomic.Pointer[gl.Driver]
	// none is a closed context, so that a call needs no check for nil.
	none gl.Driver
)

func init() {
	none.Close()
	driver.Store(&none)
}

// Set makes a context current.
func Set(d *gl.Driver) { driver.Store(d) }

// Unset leaves no context current, if this one is.
func Unset(d *gl.Driver) { driver.CompareAndSwap(d, &none) }

// IsSet reports whether a context is current.
func IsSet() bool { return driver.Load() != &none }

// Driver returns the current context's driver, or else that of a closed context.
func Driver() *gl.Driver { return driver.Load() }

// Context returns the current context, or else a closed one.
func Context() *gl.Context { return driver.Load().Context() }

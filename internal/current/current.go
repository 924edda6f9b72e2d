// Package current holds the context that package compat/gl draws with. There is one for the process,
// not one for each thread, because a goroutine has no thread of its own.
package current

import (
	"sync"
	"sync/atomic"

	"github.com/glvk/glvk/gl"
)

var driver atomic.Pointer[gl.Driver]

// Set makes a context current.
func Set(d *gl.Driver) { driver.Store(d) }

// Unset leaves no context current, if this one is.
func Unset(d *gl.Driver) { driver.CompareAndSwap(d, nil) }

// IsSet reports whether a context is current.
func IsSet() bool { return driver.Load() != nil }

// Driver returns the current context's driver, or else that of a closed context.
func Driver() *gl.Driver {
	if d := driver.Load(); d != nil {
		return d
	}
	return none()
}

// Context returns the current context, or else a closed one.
func Context() *gl.Context { return Driver().Context() }

var none = sync.OnceValue(func() *gl.Driver {
	d := &gl.Driver{}
	d.Close()
	return d
})

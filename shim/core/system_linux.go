package main

import "C"

import (
	"runtime/debug"

	"github.com/glvk/glvk/shim/internal/largestack"
)

//export glvk_prepare_goroutine
func glvk_prepare_goroutine() { //nolint:revive // a C name
	largestack.Grow()
	debug.SetPanicOnFault(true)
}

var windowExtensions []string

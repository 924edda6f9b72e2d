package main

import "C"

import (
	"runtime/debug"

	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/shim/internal/largestack"
)

//export glvk_prepare_goroutine
func glvk_prepare_goroutine() { //nolint:revive // a C name
	largestack.Grow()
	debug.SetPanicOnFault(true)
}

func readSettings() settings.Settings {
	options, err := settings.FromEnvironment()
	if err != nil {
		report(err.Error() + "; the setting is ignored")
	}
	return options
}

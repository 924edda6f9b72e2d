package main

import "C"

import (
	"runtime/debug"

	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/shim/internal/roomy"
)

//export glvk_prepare_goroutine
func glvk_prepare_goroutine() { //nolint:revive // a C name
	roomy.GrowStack()
	debug.SetPanicOnFault(true)
}

func readSettings() settings.Settings {
	options, err := settings.FromEnvironment()
	if err != nil {
		report(err.Error() + "; the setting is ignored")
	}
	return options
}

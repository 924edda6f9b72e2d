package main

import (
	"runtime"
	"syscall"

	"github.com/glvk/glvk/internal/doctor/callsite"
	"github.com/glvk/glvk/shim/internal/symbols"
)

// doctorHost is the application as a [callsite.Host]: it names addresses and prints reports for the doctor.
type doctorHost struct{}

func (doctorHost) Describe(returnAddress uintptr) []callsite.Place {
	return symbols.Describe(returnAddress)
}

// Print leaves out the "glvk:" of other messages, so that an editor finds the place at the start of the line.
func (doctorHost) Print(lines string) {
	if runtime.GOOS == "windows" {
		report(lines)
		return
	}
	_, _ = syscall.Write(syscall.Stderr, []byte(lines+"\n")) // a failure cannot be reported anywhere
}

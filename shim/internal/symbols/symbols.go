// Package symbols names the addresses of the application that the core runs in.
//
// An address enters, and a function, file and line leave, or as much of that as the application's files tell. On Linux it
// reads their DWARF and their symbols. On Windows it gives the module and the offset. It has no cgo.
package symbols

import "github.com/glvk/glvk/internal/doctor/callsite"

// Describe is [callsite.Host.Describe]. It opens the module anew each time, since it is asked only for a report.
func Describe(returnAddress uintptr) (places []callsite.Place) {
	call := returnAddress - 1 // within the call instruction, whose line may not be that of the next
	// The readers of ELF and DWARF may panic on a damaged file.
	defer func() {
		if recover() != nil || len(places) == 0 {
			places = []callsite.Place{{Offset: uint64(call)}}
		}
	}()
	return describe(call)
}

package callsite

import (
	"reflect"
	"runtime"
	"slices"
	"strings"
)

// libraryPrefixes start the names of the functions that can lie between a program's call and a command.
var libraryPrefixes = func() []string {
	module, _, _ := strings.Cut(reflect.TypeFor[Place]().PkgPath(), "/internal/")
	return []string{
		module + ".",
		module + "/gl.",
		module + "/compat/",
		module + "/glfwvk.",
		module + "/translate.",
		module + "/internal/",
		"runtime.",
	}
}()

// A GoStack takes the sites of a Go program. The zero value is ready, for one goroutine at a time.
type GoStack struct{ isLibrary map[uintptr]bool }

// Here returns the program's innermost calls.
func (s *GoStack) Here() Site {
	const (
		usualDepth = 12
		maxDepth   = 512 // display lists may nest
	)
	var addresses [usualDepth]uintptr
	count := runtime.Callers(2, addresses[:])
	site, complete := s.programPart(addresses[:count])
	if !complete && count == usualDepth {
		all := make([]uintptr, maxDepth)
		site, _ = s.programPart(all[:runtime.Callers(2, all)])
	}
	return site
}

// programPart returns the first run of addresses that are not the library's, and whether it has seen the run's end.
func (s *GoStack) programPart(addresses []uintptr) (site Site, complete bool) {
	if s.isLibrary == nil {
		s.isLibrary = map[uintptr]bool{}
	}
	count := 0
	for _, address := range addresses {
		isLibrary, known := s.isLibrary[address]
		if !known {
			name := frameAt(address).Function
			isLibrary = slices.ContainsFunc(libraryPrefixes, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
			s.isLibrary[address] = isLibrary
		}
		if !isLibrary {
			site[count] = address
			count++
		}
		if count == Depth || count > 0 && isLibrary {
			return site, true
		}
	}
	return site, false
}

func frameAt(address uintptr) runtime.Frame {
	frame, _ := runtime.CallersFrames([]uintptr{address}).Next()
	return frame
}

// DescribeGo is [Host.Describe] for an address from a [GoStack], which has one for each inlined call too.
func DescribeGo(returnAddress uintptr) []Place {
	frame := frameAt(returnAddress)
	return []Place{{
		Function: frame.Function[strings.LastIndex(frame.Function, "/")+1:],
		File:     frame.File,
		Line:     frame.Line,
	}}
}

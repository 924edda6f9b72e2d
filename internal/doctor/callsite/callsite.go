// Package callsite says where in a program a GL command was called.
//
// A [Site] is cheap to take, and is turned into names only when something is to be reported. The package finds
// both for Go programs. For C programs the shim takes the site, and a [Host] names it.
package callsite

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"unicode"
)

// Depth is how many callers a site holds.
const Depth = 3

// A Site holds return addresses in the program's own code, innermost first. Those that it lacks are zero.
type Site [Depth]uintptr

// A Place is as much as is known of an address.
type Place struct {
	Function string
	File     string // with Line, if there is debug information
	Line     int
	Module   string // with Offset, otherwise
	Offset   uint64
}

// A Host is a program that is not written in Go.
type Host interface {
	// Describe returns the place of the call that returns to an address, and then those of the calls that were inlined there.
	Describe(returnAddress uintptr) []Place
	// Print shows the user some lines as they are.
	Print(lines string)
}

// Location returns file:line, as an editor takes it, or else module+offset, as addr2line does.
func (p Place) Location() string {
	switch {
	case p.File != "":
		return fmt.Sprintf("%s:%d", printable(relativeToWorkingDirectory(p.File)), p.Line)
	case p.Module != "":
		return fmt.Sprintf("%s+%#x", printable(filepath.Base(p.Module)), p.Offset)
	case p.Offset != 0:
		return fmt.Sprintf("%#x", p.Offset)
	default:
		return "glvk"
	}
}

// Name returns the function's name, or "".
func (p Place) Name() string { return printable(p.Function) }

// relativeToWorkingDirectory shortens a path that lies under the working directory.
func relativeToWorkingDirectory(path string) string {
	if here, err := os.Getwd(); err == nil {
		if relative, err := filepath.Rel(here, path); err == nil && filepath.IsLocal(relative) {
			return relative
		}
	}
	return path
}

// printable replaces control characters, so that a name cannot send escape codes or add lines to a report.
func printable(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return '?'
		}
		return r
	}, name)
}

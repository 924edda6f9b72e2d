package glsl

import (
	"fmt"
	"strings"
)

// The limits of the compiler. Passing one is an error.
const (
	maxTokenLength    = 1 << 15 // also of a uniform's whole name
	maxNesting        = 512     // of statements and parentheses, of macro calls, and of #if
	maxMacroTokens    = 1 << 20 // that macros take and give, in all
	maxStructureDepth = 32
	maxCells          = 1 << 16 // vectors in one variable, and in all of a program's uniforms
	maxIndexedCells   = 1 << 13 // vectors in all the variables of a stage that have dynamic indices
	maxExpandedSize   = 1 << 20 // operations in a stage, with every call inlined
	maxInstructions   = 1 << 17 // in a stage, once what has no effect is gone
	maxExpandedDepth  = 1 << 13 // of operators and calls within each other
	maxBrackets       = 1000    // of control flow within control flow; SPIR-V allows 1023
	maxOverloads      = 256     // of one function
	maxWarnings       = 32
)

// longName is how many characters of a name count as one more token or operation.
const longName = 64

// A position is a place in the source, as #line has numbered it.
type position struct{ source, line, column int32 }

// A report gathers an info log.
type report struct {
	text     strings.Builder
	warnings int
}

// failure unwinds the compiler to [report.catch].
type failure struct{}

func (r *report) write(at position, severity, message string) {
	const longest = 400 // a message quotes tokens, which have any length
	if at != (position{}) {
		fmt.Fprintf(&r.text, "%d:%d(%d): ", at.source, at.line, at.column)
	}
	if len(message) > longest {
		message = message[:longest] + "..."
	}
	fmt.Fprintf(&r.text, "%s: %s\n", severity, message)
}

// failf logs an error, and does not return.
func (r *report) failf(at position, format string, args ...any) {
	r.write(at, "error", fmt.Sprintf(format, args...))
	panic(failure{})
}

func (r *report) warnf(at position, format string, args ...any) {
	r.warnings++
	if r.warnings <= maxWarnings {
		r.write(at, "warning", fmt.Sprintf(format, args...))
	}
}

// catch runs some work, and reports whether it came to its end.
func (r *report) catch(work func()) (ok bool) {
	defer func() {
		if cause := recover(); cause != nil && cause != (failure{}) {
			panic(cause)
		}
	}()
	work()
	return true
}

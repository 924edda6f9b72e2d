package glsl

import (
	"fmt"
	"strings"
)

const (
	maxWarnings = 32 // any more are dropped
	// maxMessageLength cuts a message short, because it may quote a token of any length.
	maxMessageLength = 400
)

// A position is a point in the source text, as #line has numbered it. The zero value stands for no particular point.
type position struct{ source, line, column int32 }

var startOfText = position{source: 0, line: 1, column: 1}

// An infoLog collects the warnings and the error of one compile or link.
type infoLog struct {
	text     strings.Builder
	warnings int
}

// bailout is the value of the panic that unwinds the compiler from its first error to [infoLog.try].
type bailout struct{}

func (log *infoLog) write(at position, severity, message string) {
	if at != (position{}) {
		fmt.Fprintf(&log.text, "%d:%d(%d): ", at.source, at.line, at.column)
	}
	if len(message) > maxMessageLength {
		message = message[:maxMessageLength] + "..."
	}
	fmt.Fprintf(&log.text, "%s: %s\n", severity, message)
}

// failf logs an error, and does not return.
func (log *infoLog) failf(at position, format string, args ...any) {
	log.write(at, "error", fmt.Sprintf(format, args...))
	panic(bailout{})
}

func (log *infoLog) warnf(at position, format string, args ...any) {
	log.warnings++
	if log.warnings <= maxWarnings {
		log.write(at, "warning", fmt.Sprintf(format, args...))
	}
}

// try runs some work until it returns or calls failf.
func (log *infoLog) try(work func()) {
	defer func() {
		if cause := recover(); cause != nil && cause != (bailout{}) {
			panic(cause)
		}
	}()
	work()
}

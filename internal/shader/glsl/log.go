package glsl

import (
	"cmp"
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

func (p position) isBefore(other position) bool {
	return cmp.Or(cmp.Compare(p.source, other.source), cmp.Compare(p.line, other.line), cmp.Compare(p.column, other.column)) < 0
}

var startOfText = position{source: 0, line: 1, column: 1}

// An infoLog collects the warnings and the error of one compile or link.
type infoLog struct {
	text         strings.Builder
	warnings     int
	errorAt      position
	errorMessage string
	// strict makes an error of what is otherwise tolerated.
	strict bool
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
	log.errorAt = at
	log.errorMessage = fmt.Sprintf(format, args...)
	log.write(at, "error", log.errorMessage)
	panic(bailout{})
}

func (log *infoLog) warnf(at position, format string, args ...any) {
	log.warnings++
	if log.warnings <= maxWarnings {
		log.write(at, "warning", fmt.Sprintf(format, args...))
	}
}

// toleratef logs a breach of the specification that drivers let through.
func (log *infoLog) toleratef(at position, format string, args ...any) {
	if log.strict {
		log.failf(at, format, args...)
	}
	log.warnf(at, format, args...)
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

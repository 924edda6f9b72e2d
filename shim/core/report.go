package main

/*
#include "abi.h"

static void write_line(glvk_line_writer writer, _GoString_ line) { writer(_GoStringPtr(line)); }
*/
import "C"

import (
	"context"
	"fmt"
	"log/slog"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
)

// lineWriter is the C function that shows the user a message. It is set before anything else runs.
var lineWriter C.glvk_line_writer

func report(message string) { C.write_line(lineWriter, strings.TrimPrefix(message, "glvk: ")+"\x00") }

// recoverPanic keeps a panic from reaching the application. Every exported function defers it.
func recoverPanic() {
	if cause := recover(); cause != nil {
		reportPanic(cause)
	}
}

var panicked atomic.Bool

// reportPanic reports only the first panic. Call it from the deferred function that recovers.
func reportPanic(cause any) {
	if panicked.Swap(true) {
		return
	}
	report(fmt.Sprintf("a GL call failed, through a bad pointer or a fault in glvk, and the picture may be wrong: %v (in %s)",
		cause, panickingFunctions()))
}

// panickingFunctions names the innermost callers outside the runtime.
func panickingFunctions() string {
	const skipped = 4 // Callers, this function, reportPanic and its caller
	const maxNames = 6
	var counters [32]uintptr
	var names []string
	count := runtime.Callers(skipped, counters[:])
	frames := runtime.CallersFrames(counters[:count])
	for frame, more := frames.Next(); more && len(names) < maxNames; frame, more = frames.Next() {
		if !strings.HasPrefix(frame.Function, "runtime.") {
			name := frame.Function[strings.LastIndex(frame.Function, "/")+1:]
			names = append(names, fmt.Sprintf("%s:%d", name, frame.Line))
		}
	}
	return strings.Join(names, " < ")
}

// A lineHandler reports log records plainly, as a C library would: no time, level or quotes.
type lineHandler struct{ attributes []slog.Attr }

func (lineHandler) Enabled(_ context.Context, level slog.Level) bool { return level >= slog.LevelInfo }

func (h lineHandler) WithAttrs(attributes []slog.Attr) slog.Handler {
	return lineHandler{slices.Concat(h.attributes, attributes)}
}

func (h lineHandler) WithGroup(string) slog.Handler { return h }

func (h lineHandler) Handle(_ context.Context, record slog.Record) error {
	line := record.Message
	record = record.Clone()
	record.AddAttrs(h.attributes...)
	for attribute := range record.Attrs {
		line += "; " + attribute.Key + ": " + attribute.Value.String()
	}
	report(line)
	return nil
}

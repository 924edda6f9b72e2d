package main

import (
	"regexp"

	"github.com/glvk/glvk/internal/gen/registry"
)

// hookBefore gives the C statement that precedes the queueing of a command.
var hookBefore = map[string]string{
	// These check whether the window was resized (shim/bridge/hooks.h).
	"Viewport": "before_viewport(x, y, width, height);",
	"Clear":    "before_clear();",

	// These track whether a draw reads client memory (shim/bridge/arrays.h).
	"BindBuffer":              "note_buffer(target, buffer);",
	"Enable":                  "if (capability >= GL_VERTEX_ARRAY) note_enabled_array();",
	"EnableClientState":       "note_enabled_array();",
	"EnableVertexAttribArray": "note_enabled_array();",
	"Begin":                   "forget_arrays();",
	"BindVertexArray":         "forget_arrays();",
	"CallList":                "forget_arrays();",
	"CallLists":               "forget_arrays();",
	"DeleteBuffers":           "forget_arrays();",
	"DeleteVertexArrays":      "forget_arrays();",
	"InterleavedArrays":       "forget_arrays();",
	"PopClientAttrib":         "forget_arrays();",
}

// hookAfter gives the C statement that ends an entry point.
var hookAfter = map[string]string{
	"Flush":                "after_flush();",
	"Finish":               "after_flush();",
	"DebugMessageCallback": "after_debug_message_callback(callback, userParam);",
	"Enable":               "if (concerns_callback(capability)) call_queue_run();",
}

// drawEndings gives the C statement that runs a queued draw at once, unless it reads only buffer objects.
var drawEndings = map[string]string{
	"DrawArrays":               "after_draw_arrays();",
	"DrawArraysInstancedARB":   "after_draw_arrays();",
	"DrawElements":             "after_draw_elements();",
	"DrawElementsInstancedARB": "after_draw_elements();",
	"DrawRangeElements":        "after_draw_elements();",
}

// beginsPrimitives matches the commands for which the doctor judges normals.
var beginsPrimitives = regexp.MustCompile(`^(Begin$|Rect|CallList|EvalMesh|(Multi)?Draw(Arrays|Elements|Range))`)

// callerDetail says how much of a command's call stack the doctor gets (shim/bridge/callers.h).
func callerDetail(c *registry.Command) string {
	switch {
	case beginsPrimitives.MatchString(c.Name):
		return "APPLICATION_STACK"
	case setsAttribute(c):
		return "DIRECT_CALLER"
	default:
		return "APPLICATION_CALLER"
	}
}

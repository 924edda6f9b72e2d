package glfwvk

/*
#include <string.h>

// GLFW has no call that reads a hint back. The Go binding links it in, and its hints lie near the start of this.
extern int _glfw[];
extern void glfwWindowHint(int hint, int value);

// Finds the hint by setting it and seeing what changes, and so depends on no layout.
static int samples_hint(void) {
	enum { GLFW_SAMPLES = 0x2100d, PROBE = 0x676c766b, SEARCHED = 64 };
	int before[SEARCHED];
	memcpy(before, _glfw, sizeof before);
	glfwWindowHint(GLFW_SAMPLES, PROBE);
	int samples = 0;
	for (int i = 0; i < SEARCHED; i++)
		if (_glfw[i] == PROBE) samples = before[i];
	glfwWindowHint(GLFW_SAMPLES, samples);
	return samples;
}
*/
import "C"

import (
	"os"
	"strconv"

	"github.com/glvk/glvk"
)

// withHints adds the hint glfw.Samples to the options, unless they ask for a count. The user's count replaces the hint's.
func withHints(options []glvk.Options) []glvk.Options {
	if len(options) > 1 {
		return options
	}
	var o glvk.Options
	if len(options) == 1 {
		o = options[0]
	}
	if hint := int(C.samples_hint()); o.Samples == 0 && hint > 0 { // glfw.DontCare is negative
		o.Samples = hint
		if users, err := strconv.Atoi(os.Getenv("GLVK_MSAA")); err == nil {
			o.Samples = users
		}
	}
	return []glvk.Options{o}
}

package glfwvk

/*
#include <string.h>

// GLFW has no call that reads a hint back. Its hints lie near the start of its global state, which the Go binding
// links in.
extern int _glfw[];
extern void glfwWindowHint(int hint, int value);

// Finds the hint by setting it to a marker and searching for that, so it does not depend on the state's layout.
static int samples_hint(void) {
	enum { GLFW_SAMPLES = 0x2100d, PROBE = 0x676c766b, SEARCHED = 64 };
	int before[SEARCHED];
	memcpy(before, _glfw, sizeof before);
	glfwWindowHint(GLFW_SAMPLES, PROBE);
	int samples = 0;
	for (int i = 0; i < SEARCHED; i++) {
		if (_glfw[i] == PROBE)
			samples = before[i];
	}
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

// withHints adds the hint glfw.Samples to the options, unless they set Samples.
// If the hint asks for multisampling, GLVK_MSAA overrides its count.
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
		if override, err := strconv.Atoi(os.Getenv("GLVK_MSAA")); err == nil {
			o.Samples = override
		}
	}
	return []glvk.Options{o}
}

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

	"github.com/glvk/glvk"
)

// withHints adds the hint glfw.Samples to the options, unless they or the user ask for a count.
func withHints(options []glvk.Options) []glvk.Options {
	if len(options) > 1 || os.Getenv("GLVK_MSAA") != "" {
		return options
	}
	var o glvk.Options
	if len(options) == 1 {
		o = options[0]
	}
	if o.Samples == 0 {
		o.Samples = max(int(C.samples_hint()), 0) // glfw.DontCare is negative
	}
	return []glvk.Options{o}
}

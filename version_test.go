package glvk_test

import (
	"strings"
	"testing"
	"unsafe"

	"github.com/glvk/glvk"
	"github.com/glvk/glvk/compat/gl"
)

func TestOptionChoosesTheVersion(t *testing.T) {
	t.Setenv("GLVK_GL_VERSION", "1.5")
	for option, want := range map[string]string{"": "1.5 glvk", "2.1": "2.1 glvk"} {
		c, err := glvk.NewOffscreen(1, 1, glvk.Options{GLVersion: option})
		if err != nil {
			t.Fatal(err)
		}
		if got := c.GetString(gl.VERSION); got != want {
			t.Errorf("with the option %q the version is %q, want %q", option, got, want)
		}
		if err := c.Close(); err != nil {
			t.Error(err)
		}
	}
	if _, err := glvk.NewOffscreen(1, 1, glvk.Options{GLVersion: "3.0"}); err == nil || !strings.Contains(err.Error(), `GLVersion: "3.0" is neither 1.5 nor 2.1`) {
		t.Errorf("the error for another version is %v", err)
	}
}

func TestGoGLCallbackGetsErrorsWithItsArgument(t *testing.T) {
	c, err := glvk.NewOffscreen(1, 1)
	if err != nil {
		t.Fatal(err)
	}
	defer func() {
		if err := c.Close(); err != nil {
			t.Error(err)
		}
	}()
	c.MakeCurrent()
	var last string
	gl.Enable(gl.DEBUG_OUTPUT)
	gl.DebugMessageCallback(func(_, _, _, _ uint32, _ int32, message string, argument unsafe.Pointer) {
		*(*string)(argument) = message
	}, unsafe.Pointer(&last))
	gl.PointSize(-1)
	if !strings.HasPrefix(last, "glPointSize raised GL_INVALID_VALUE") {
		t.Errorf("the message is %q", last)
	}
}

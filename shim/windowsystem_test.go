package shim

import (
	"testing"

	"github.com/glvk/glvk/internal/xvfb"
)

func TestGLX(t *testing.T) {
	passQuietly(t, []string{
		"glx/client_memory", "glx/config_order", "glx/context_versions", "glx/copy_context", "glx/errors",
		"glx/extension_string 4096", "glx/font", "glx/front_buffer", "glx/late_attribute", "glx/offscreen",
		"glx/shared_upload", "glx/swap_control", "glx/threads", "glx/visuals", "glx/window_life",
	})
}

func TestServerThatSharesNoMemory(t *testing.T) {
	passQuietly(t, []string{"glx/visuals", "glx/window_life"}, "DISPLAY="+xvfb.Start(t, "-extension", "MIT-SHM"))
}

func TestOthersDrawWhileASwapSleeps(t *testing.T) {
	execute(t, nil, launcher, "run", compile(t, "glx/pacing", "-rdynamic")).expect(t, success)
}

func TestEGL(t *testing.T) {
	passQuietly(t, []string{"egl/errors", "egl/es1", "egl/window", "egl/with_glx"})
	passQuietly(t, []string{"egl/surfaceless"}, "DISPLAY=")
}

func TestToolkits(t *testing.T) {
	passQuietly(t, []string{"toolkit/glut_and_glu", "toolkit/glfw glx", "toolkit/glfw egl"})
}

func TestShortExtensionsFitOneKilobyte(t *testing.T) {
	execute(t, nil, launcher, "run", "--short-extensions", compile(t, "glx/extension_string"), "1024").expect(t, success)
}

func TestForcedMultisampling(t *testing.T) {
	execute(t, nil, launcher, "run", "--msaa", "4", compile(t, "glx/forced_samples")).expect(t, success)
}

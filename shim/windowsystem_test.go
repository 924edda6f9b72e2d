package shim

import (
	"testing"

	"github.com/glvk/glvk/internal/test/xvfb"
)

func TestGLX(t *testing.T) {
	passQuietly(t, []string{
		"glx/client_memory", "glx/config_order", "glx/copy_context", "glx/debug_output", "glx/errors", "glx/es2", "glx/srgb",
		"glx/extension_string 4096", "glx/font", "glx/front_buffer", "glx/late_attribute", "glx/offscreen",
		"glx/loaded_late", "glx/pixmap_first", "glx/server_visuals", "glx/sgi_names", "glx/shared_upload", "glx/swap_control", "glx/threads",
		"glx/core_names", "glx/sample_counts", "glx/shared_uniform", "glx/two_connections", "glx/visuals", "glx/window_life",
	})
}

func TestServerWithoutGLX(t *testing.T) {
	display := "DISPLAY=" + xvfb.Start(t, "-extension", "GLX")
	passQuietly(t, []string{
		"glx/no_extension", "glx/loaded_late", "glx/errors", "glx/font", "glx/front_buffer", "glx/offscreen", "glx/sgi_names",
		"glx/threads", "glx/two_connections", "glx/window_life", "egl/window", "toolkit/glut_and_glu", "toolkit/glfw glx",
	}, display)
	runHost(t, "glx/no_extension unhandled-error", display).expect(t, "exit status 1",
		"GLXBadPbuffer", `Major opcode.*\(GLX\)`, "X_GLXDestroyPbuffer", "Serial number", "Current serial number")
}

func TestAProgramThatGetsAContextHearsOfNoRefusal(t *testing.T) {
	passQuietly(t, []string{"glx/context_versions 2.1", "egl/errors"})
	passQuietly(t, []string{"glx/context_versions 1.5"}, "GLVK_GL_VERSION=1.5")
}

func TestAShaderThatFailsIsReported(t *testing.T) {
	runHost(t, "glx/bad_shader").expect(t, success, `glvk: fragment shader 1 does not compile.*2.*tint`)
}

func TestRefusalsSayWhatWasAsked(t *testing.T) {
	runHost(t, "glx/context_versions 2.1 gives-up").expect(t, success, `glvk: the program asks for OpenGL 4\.6, and glvk has only OpenGL 2\.1`)
	execute(t, nil, launcher, "run", "--gl-version", "1.5", compile(t, "glx/context_versions"), "1.5", "gives-up").expect(t, success, `only OpenGL 1\.5`)
	runHost(t, "glx/no_config").expect(t, success,
		"glvk: glXChooseVisual finds no config with GLX_DOUBLEBUFFER=1 GLX_RENDER_TYPE=0x2",
		"glvk: glXChooseVisual .* GLX_STEREO=1 GLX_DEPTH_SIZE=16",
		"glvk: glXChooseFBConfig finds no config with GLX_DEPTH_SIZE=33",
		"glvk: glXChooseFBConfig .* GLX_SWAP_METHOD_OML=0x8061",
		"glvk: glXChooseFBConfig .* unknown attribute 0x7777=1")
	runHost(t, "egl/no_context").expect(t, success,
		"glvk: eglChooseConfig finds no config with EGL_DEPTH_SIZE=33", `glvk: the program asks for OpenGL ES 3\.2`)
}

func TestServerThatSharesNoMemory(t *testing.T) {
	passQuietly(t, []string{"glx/visuals", "glx/window_life"}, "DISPLAY="+xvfb.Start(t, "-extension", "MIT-SHM"))
}

func TestOthersDrawWhileASwapSleeps(t *testing.T) {
	execute(t, nil, launcher, "run", compile(t, "glx/pacing", "-rdynamic")).expect(t, success)
}

func TestEGL(t *testing.T) {
	passQuietly(t, []string{"egl/buffers", "egl/es1", "egl/es2", "egl/window", "egl/with_glx"})
	passQuietly(t, []string{"egl/surfaceless"}, "DISPLAY=")
}

func TestLitNormals(t *testing.T) {
	passQuietly(t, []string{"egl/normals glx", "egl/normals egl"})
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

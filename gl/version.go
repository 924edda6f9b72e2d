package gl

import (
	"cmp"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/profile"
)

// UseES makes a new context one of OpenGL ES 2.0.
func (d *Driver) UseES() {
	c := &d.context
	c.profile = profile.ES2(c.engine.Info(), &c.settings)
	c.state.Color.SRGB = c.profile.SurfaceChoosesSRGB
}

// UseDebugOutput makes a new context a debug context, in which DEBUG_OUTPUT starts enabled.
func (d *Driver) UseDebugOutput() {
	d.context.state.DebugOutput = true
	d.context.forDebugging = true
}

func (c *Context) getString(name Enum) string {
	switch name {
	case VENDOR:
		return cmp.Or(c.settings.VendorName, "glvk")
	case RENDERER:
		return cmp.Or(c.settings.RendererName, "glvk ("+c.engine.Info().Name+")")
	case VERSION:
		return c.profile.Version + " glvk"
	case EXTENSIONS:
		// Old programs look for a name with a space after it.
		return strings.Join(c.profile.Extensions, " ") + " "
	case PROGRAM_ERROR_STRING_ARB:
		return c.programErrorString()
	case SHADING_LANGUAGE_VERSION:
		if c.profile.LanguageVersion != "" {
			return c.profile.LanguageVersion + " glvk"
		}
	}
	c.fail(INVALID_ENUM)
	return ""
}

package gl

import (
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/extension"
)

// UseES makes a new context one of OpenGL ES 2.0.
func (d *Driver) UseES() {
	c := &d.context
	c.es, c.state.Color.SRGB = true, true
}

// UseDebugOutput makes a new context a debug context, in which DEBUG_OUTPUT starts enabled.
func (d *Driver) UseDebugOutput() {
	d.context.state.DebugOutput = true
	d.context.forDebugging = true
}

func (c *Context) getString(name Enum) string {
	switch {
	case name == VENDOR:
		return "glvk"
	case name == RENDERER:
		return "glvk (" + c.info.Name + ")"
	case name == EXTENSIONS:
		// Old programs look for a name with a space after it.
		return strings.Join(c.extensions(), " ") + " "
	case name == PROGRAM_ERROR_STRING_ARB:
		return c.programErrorString()
	case name == VERSION && c.es:
		return "OpenGL ES 2.0 glvk"
	case name == VERSION && c.settings.OldVersion:
		return extension.OldVersion + " glvk"
	case name == VERSION:
		return extension.Version + " glvk"
	case name == SHADING_LANGUAGE_VERSION && c.es:
		return "OpenGL ES GLSL ES 1.00 glvk"
	case name == SHADING_LANGUAGE_VERSION && !c.settings.OldVersion:
		return "1.20 glvk"
	}
	c.fail(INVALID_ENUM)
	return ""
}

func (c *Context) extensions() []string {
	extensions := extension.All()
	switch {
	case c.es:
		extensions = slices.Clone(extension.ES)
	case c.settings.ShortExtensions:
		extensions = slices.Clone(extension.Short)
	case c.settings.OldVersion:
		extensions = extension.Old()
	}
	extensions = append(extensions, c.settings.WindowExtensions...)
	return slices.DeleteFunc(extensions, func(name string) bool {
		return name == "GL_EXT_texture_filter_anisotropic" && c.info.MaxAnisotropy < 2 || name == "GL_ARB_depth_clamp" && !c.info.Features.DepthClamp
	})
}

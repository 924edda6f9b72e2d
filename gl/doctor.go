package gl

import (
	"runtime"
	"strings"
	"unicode"

	"github.com/glvk/glvk/internal/doctor"
	"github.com/glvk/glvk/internal/gpu"
	"github.com/glvk/glvk/internal/vertex"
)

// examinePrimitive shows the doctor the vertices since Begin, if their normals reach a light.
func (c *Context) examinePrimitive() {
	s, shader := &c.state, &c.derived.Pipeline.Shader
	if shader.Features&gpu.Lighting == 0 || shader.Lights == 0 || c.derived.Pipeline.ColorMask == 0 {
		return
	}
	p := doctor.Primitive{
		Mode: c.mode, Modelview: &s.Modelview.Top, Projection: &s.Projection.Top,
		Normalize: shader.Features&gpu.Normalize != 0, Rescale: s.RescaleNormal, NormalWasSet: s.Current[vertex.Normal][3] != 0,
		Flat: s.ShadeModel == FLAT, TwoSide: s.Lighting.TwoSide, FrontClockwise: s.Polygon.FrontFace == CW,
		CullFront: c.derived.Dynamic.CullFront, CullBack: c.derived.Dynamic.CullBack,
	}
	p.Vertices, p.Stride = c.translator.Pending()
	c.doctor.Examine(&p)
}

// reportError tells the doctor and the debug output of an error. The command is found on the stack, so that
// commands need not say who they are while nobody listens.
func (c *Context) reportError(code Enum) {
	var callers [32]uintptr
	frames := runtime.CallersFrames(callers[:runtime.Callers(1, callers[:])])
	command := "a GL command"
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		_, name, isMethod := strings.Cut(frame.Function, "/glvk/gl.(*Context).")
		if isMethod && unicode.IsUpper(rune(name[0])) {
			name, _, _ = strings.Cut(name, ".")
			command = "gl" + name
			break
		}
	}
	if c.doctor != nil {
		c.doctor.Error(code, command)
	}
	c.postMessage(DEBUG_SOURCE_API, DEBUG_TYPE_ERROR, code, DEBUG_SEVERITY_HIGH, doctor.DescribeError(code, command))
}

// postFinding gives the debug output what the doctor has found.
func (c *Context) postFinding(text string) {
	c.postMessage(DEBUG_SOURCE_API, DEBUG_TYPE_OTHER, doctorMessage, DEBUG_SEVERITY_MEDIUM, text)
}

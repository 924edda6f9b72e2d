package glsl

import (
	"strconv"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// A builtInVariable is an input, an output or a uniform that a shader need not declare.
type builtInVariable struct {
	typ     *dataType
	storage storage
	slot    int
	output  bool
	inES    bool
	state   []shader.State // of a uniform, for each cell
}

// stageVariables holds the inputs and outputs of each stage. All but attributes count as varyings.
var stageVariables = func() [2]map[string]*builtInVariable {
	input := func(t *dataType, s storage, slot int) *builtInVariable {
		return &builtInVariable{typ: t, storage: s, slot: slot}
	}
	output := func(t *dataType, slot int) *builtInVariable {
		return &builtInVariable{typ: t, storage: varying, slot: slot, output: true}
	}
	alsoES := func(v *builtInVariable) *builtInVariable {
		v.inES = true
		return v
	}
	vertex := map[string]*builtInVariable{
		"gl_Vertex":              input(vec4Type, attribute, shader.InPosition),
		"gl_Normal":              input(vec3Type, attribute, shader.InNormal),
		"gl_Color":               input(vec4Type, attribute, shader.InColor),
		"gl_SecondaryColor":      input(vec4Type, attribute, shader.InSecondaryColor),
		"gl_FogCoord":            input(floatType, attribute, shader.InFogCoord),
		"gl_InstanceIDARB":       input(intType, attribute, shader.InInstance),
		"gl_InstanceID":          input(intType, attribute, shader.InInstance),
		"gl_Position":            alsoES(output(vec4Type, shader.Position)),
		"gl_PointSize":           alsoES(output(floatType, shader.PointSize)),
		"gl_ClipVertex":          output(vec4Type, shader.ClipVertex),
		"gl_FrontColor":          output(vec4Type, shader.FrontColor),
		"gl_BackColor":           output(vec4Type, shader.BackColor),
		"gl_FrontSecondaryColor": output(vec4Type, shader.FrontSecondary),
		"gl_BackSecondaryColor":  output(vec4Type, shader.BackSecondary),
		"gl_TexCoord":            output(arrayOf(vec4Type, 0), shader.TexCoord0),
		"gl_FogFragCoord":        output(floatType, shader.FogCoord),
	}
	for i := range limit.TextureUnits {
		vertex["gl_MultiTexCoord"+strconv.Itoa(i)] = input(vec4Type, attribute, shader.InTexCoord0+i)
	}
	return [2]map[string]*builtInVariable{shader.Vertex: vertex, shader.Fragment: {
		"gl_FragCoord":      alsoES(input(vec4Type, varying, shader.Position)),
		"gl_FrontFacing":    alsoES(input(boolType, varying, shader.Facing)),
		"gl_PointCoord":     alsoES(input(vectorType(shader.Float, 2), varying, shader.PointSize)),
		"gl_Color":          input(vec4Type, varying, shader.FrontColor),
		"gl_SecondaryColor": input(vec4Type, varying, shader.FrontSecondary),
		"gl_TexCoord":       input(arrayOf(vec4Type, 0), varying, shader.TexCoord0),
		"gl_FogFragCoord":   input(floatType, varying, shader.FogCoord),
		"gl_FragColor":      alsoES(output(vec4Type, shader.Color0)),
		"gl_FragData":       alsoES(output(arrayOf(vec4Type, limit.DrawBuffers), shader.Color0)),
		"gl_FragDepth":      output(floatType, shader.Depth),
	}}
}()

// builtInConstant returns the value of one, or 0.
func (l *language) builtInConstant(name string) int {
	switch name {
	case "gl_MaxVertexAttribs":
		return limit.VertexAttribs
	case "gl_MaxDrawBuffers":
		return limit.DrawBuffers
	case "gl_MaxTextureImageUnits", "gl_MaxVertexTextureImageUnits", "gl_MaxCombinedTextureImageUnits":
		return limit.TextureImageUnits
	}
	if l.es() {
		return map[string]int{
			"gl_MaxVaryingVectors":       limit.VaryingFloats / 4,
			"gl_MaxVertexUniformVectors": l.uniformComponents / 4, "gl_MaxFragmentUniformVectors": l.uniformComponents / 4,
		}[name]
	}
	return map[string]int{
		"gl_MaxLights": limit.Lights, "gl_MaxClipPlanes": limit.ClipPlanes, "gl_MaxVaryingFloats": limit.VaryingFloats,
		"gl_MaxTextureUnits": limit.TextureUnits, "gl_MaxTextureCoords": limit.TextureUnits,
		"gl_MaxVertexUniformComponents": l.uniformComponents, "gl_MaxFragmentUniformComponents": l.uniformComponents,
	}[name]
}

// newBuiltInVariable returns a shader's own record of a built-in variable or constant, or nil.
func newBuiltInVariable(name token, kind shader.Kind, l *language) *variable {
	v := &variable{name: name.text, at: name.at, global: true, readOnly: true}
	if n := l.builtInConstant(v.name); n != 0 {
		v.typ = intType
		v.storage = constant
		v.value = []shader.Vector{{uint32(n)}}
		return v
	}
	b := stageVariables[kind][v.name]
	if b == nil {
		b = stateVariables[v.name]
	}
	if b == nil || l.es() && !b.inES || b.storage == attribute && b.slot == shader.InInstance && !l.enabled[drawInstanced] {
		return nil
	}
	v.builtIn = b
	v.typ = b.typ
	v.storage = b.storage
	v.readOnly = !b.output
	return v
}

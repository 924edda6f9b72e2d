package glsl

import (
	"strconv"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// A builtInVariable is an input, an output or a uniform that a shader need not declare.
type builtInVariable struct {
	typ     *dataType
	needs   *feature
	storage storage
	// slot is the first slot of an input or an output.
	slot   int
	output bool
	// state names each cell of a uniform.
	state []shader.State
}

// maxTexCoords is the greatest size of gl_TexCoord, which is the only unsized built-in array.
const maxTexCoords = limit.TextureUnits

func vertexInput(t *dataType, slot int, needs *feature) *builtInVariable {
	return &builtInVariable{typ: t, needs: needs, storage: attribute, slot: slot}
}

func fragmentInput(t *dataType, slot int, needs *feature) *builtInVariable {
	return &builtInVariable{typ: t, needs: needs, storage: varying, slot: slot}
}

// stageOutput returns an output of either stage. Those of a fragment stage count as varyings too.
func stageOutput(t *dataType, slot int, needs *feature) *builtInVariable {
	return &builtInVariable{typ: t, needs: needs, storage: varying, slot: slot, output: true}
}

// stageVariables holds the inputs and outputs of each stage.
var stageVariables = func() [2]map[string]*builtInVariable {
	vertex := map[string]*builtInVariable{
		"gl_Vertex":              vertexInput(vec4Type, shader.InPosition, fixedFunctionBuiltIns),
		"gl_Normal":              vertexInput(vec3Type, shader.InNormal, fixedFunctionBuiltIns),
		"gl_Color":               vertexInput(vec4Type, shader.InColor, fixedFunctionBuiltIns),
		"gl_SecondaryColor":      vertexInput(vec4Type, shader.InSecondaryColor, fixedFunctionBuiltIns),
		"gl_FogCoord":            vertexInput(floatType, shader.InFogCoord, fixedFunctionBuiltIns),
		"gl_InstanceIDARB":       vertexInput(intType, shader.InInstance, instanceID),
		"gl_InstanceID":          vertexInput(intType, shader.InInstance, instanceID),
		"gl_Position":            stageOutput(vec4Type, shader.Position, always),
		"gl_PointSize":           stageOutput(floatType, shader.PointSize, always),
		"gl_ClipVertex":          stageOutput(vec4Type, shader.ClipVertex, fixedFunctionBuiltIns),
		"gl_FrontColor":          stageOutput(vec4Type, shader.FrontColor, fixedFunctionBuiltIns),
		"gl_BackColor":           stageOutput(vec4Type, shader.BackColor, fixedFunctionBuiltIns),
		"gl_FrontSecondaryColor": stageOutput(vec4Type, shader.FrontSecondary, fixedFunctionBuiltIns),
		"gl_BackSecondaryColor":  stageOutput(vec4Type, shader.BackSecondary, fixedFunctionBuiltIns),
		"gl_TexCoord":            stageOutput(arrayOf(vec4Type, 0), shader.TexCoord0, fixedFunctionBuiltIns),
		"gl_FogFragCoord":        stageOutput(floatType, shader.FogCoord, fixedFunctionBuiltIns),
	}
	for i := range limit.TextureUnits {
		vertex["gl_MultiTexCoord"+strconv.Itoa(i)] = vertexInput(vec4Type, shader.InTexCoord0+i, fixedFunctionBuiltIns)
	}
	fragment := map[string]*builtInVariable{
		"gl_FragCoord":      fragmentInput(vec4Type, shader.Position, always),
		"gl_FrontFacing":    fragmentInput(boolType, shader.Facing, always),
		"gl_PointCoord":     fragmentInput(vec2Type, shader.PointSize, always),
		"gl_Color":          fragmentInput(vec4Type, shader.FrontColor, fixedFunctionBuiltIns),
		"gl_SecondaryColor": fragmentInput(vec4Type, shader.FrontSecondary, fixedFunctionBuiltIns),
		"gl_TexCoord":       fragmentInput(arrayOf(vec4Type, 0), shader.TexCoord0, fixedFunctionBuiltIns),
		"gl_FogFragCoord":   fragmentInput(floatType, shader.FogCoord, fixedFunctionBuiltIns),
		"gl_FragColor":      stageOutput(vec4Type, shader.Color0, always),
		"gl_FragData":       stageOutput(arrayOf(vec4Type, limit.DrawBuffers), shader.Color0, always),
		"gl_FragDepth":      stageOutput(floatType, shader.Depth, fragmentDepth),
	}
	return [2]map[string]*builtInVariable{shader.Vertex: vertex, shader.Fragment: fragment}
}()

// builtInConstant returns the value of a built-in constant and the feature that it belongs to. For any other name the
// feature is never.
func builtInConstant(name string, uniformComponents int) (value int, needs *feature) {
	switch name {
	case "gl_MaxVertexAttribs":
		return limit.VertexAttribs, always
	case "gl_MaxDrawBuffers":
		return limit.DrawBuffers, always
	case "gl_MaxTextureImageUnits", "gl_MaxVertexTextureImageUnits", "gl_MaxCombinedTextureImageUnits":
		return limit.TextureImageUnits, always
	case "gl_MaxLights":
		return limit.Lights, fixedFunctionBuiltIns
	case "gl_MaxClipPlanes":
		return limit.ClipPlanes, fixedFunctionBuiltIns
	case "gl_MaxTextureUnits", "gl_MaxTextureCoords":
		return limit.TextureUnits, fixedFunctionBuiltIns
	case "gl_MaxVaryingFloats":
		return limit.VaryingFloats, limitsInComponents
	case "gl_MaxVertexUniformComponents", "gl_MaxFragmentUniformComponents":
		return uniformComponents, limitsInComponents
	case "gl_MaxVaryingVectors":
		return limit.VaryingFloats / 4, limitsInVectors
	case "gl_MaxVertexUniformVectors", "gl_MaxFragmentUniformVectors":
		return uniformComponents / 4, limitsInVectors
	}
	return 0, never
}

// newBuiltInVariable returns a variable that stands for a built-in variable or constant in this shader, or nil.
func (p *parser) newBuiltInVariable(name token) *variable {
	v := &variable{name: name.text, at: name.at, global: true, readOnly: true}
	if value, needs := builtInConstant(v.name, p.uniformComponents); p.has(needs) {
		v.typ = intType
		v.storage = constant
		v.value = []shader.Vector{{uint32(value)}}
		return v
	}
	b := stageVariables[p.kind][v.name]
	if b == nil {
		b = builtInState.uniforms[v.name]
	}
	if b == nil || !p.accepts(b.needs) {
		return nil
	}
	p.checkExtension(name, b.needs)
	v.builtIn = b
	v.typ = b.typ
	v.storage = b.storage
	v.readOnly = !b.output
	return v
}

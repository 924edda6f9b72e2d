package arb

import (
	"strings"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// parameterBinding reads a constant, a program parameter or some of GL's state. Only in an array may it name more than
// one vector.
func (p *parser) parameterBinding(inArray bool) (states []shader.State) {
	switch {
	case p.accept("program"):
		states = p.programParameters(inArray)
	case p.accept("state"):
		if p.member("matrix") != "" {
			states = p.matrixRows(inArray)
		} else {
			states = []shader.State{p.stateVector()}
		}
	default:
		states = []shader.State{{Name: shader.StateConstant, Value: p.constant()}}
	}
	for _, state := range states {
		p.parameters[state] = true
	}
	p.checkLimit(len(p.parameters), MaxParameters, "parameters")
	return states
}

// programParameters reads what follows "program".
func (p *parser) programParameters(inArray bool) (states []shader.State) {
	name := shader.StateEnvParameter
	count := MaxEnvParameters
	if p.expectMember("env", "local") == "local" {
		name = shader.StateLocalParameter
		count = MaxLocalParameters
	}
	first, last := p.indexRange(count, inArray)
	for i := first; i <= last; i++ {
		states = append(states, shader.State{Name: name, Index: uint16(i)})
	}
	return states
}

// constant reads a scalar, which fills all four components, or up to four numbers in braces.
func (p *parser) constant() [4]float32 {
	if !p.accept("{") {
		f := p.signedNumber()
		return [4]float32{f, f, f, f}
	}
	v := [4]float32{p.signedNumber(), 0, 0, 1}
	for i := 1; i < len(v) && p.accept(","); i++ {
		v[i] = p.signedNumber()
	}
	p.expect("}")
	return v
}

// matrixRows reads what follows "state.matrix".
func (p *parser) matrixRows(inArray bool) (rows []shader.State) {
	var s shader.State
	switch p.expectMember("modelview", "projection", "mvp", "texture", "program") {
	case "modelview":
		s.Name = shader.StateModelview
		p.optionalIndex(1)
	case "projection":
		s.Name = shader.StateProjection
	case "mvp":
		s.Name = shader.StateModelviewProjection
	case "texture":
		s.Name = shader.StateTextureMatrix
		s.Index = uint16(p.optionalIndex(limit.TextureUnits))
	case "program":
		s.Name = shader.StateProgramMatrix
		s.Index = uint16(p.index(MaxProgramMatrices))
	}
	// A State names a column, and a row is a column of the transpose. So Transpose is the opposite of what the text says.
	modifier := p.member("inverse", "invtrans", "transpose")
	s.Inverse = modifier == "inverse" || modifier == "invtrans"
	s.Transpose = modifier == "inverse" || modifier == ""

	first, last := 0, 3
	if !inArray {
		p.expectMember("row")
		first, last = p.indexRange(4, false)
	} else if p.member("row") != "" {
		first, last = p.indexRange(4, true)
	}
	for row := first; row <= last; row++ {
		s.Part = uint8(row)
		rows = append(rows, s)
	}
	return rows
}

// stateGroups holds the words, besides "matrix", that may follow "state" in each stage.
var stateGroups = [2][]string{
	shader.Vertex:   {"material", "light", "lightmodel", "lightprod", "fog", "depth", "texgen", "clip", "point"},
	shader.Fragment: {"material", "light", "lightmodel", "lightprod", "fog", "depth", "texenv"},
}

// colorParts holds the values of [shader.State.Part] for a material or a light.
var colorParts = map[string]uint8{
	"ambient":  shader.Ambient,
	"diffuse":  shader.Diffuse,
	"specular": shader.Specular,
	"emission": shader.Emission,
}

// stateVector reads what follows "state", unless that is a matrix.
func (p *parser) stateVector() (s shader.State) {
	switch p.expectMember(stateGroups[p.kind]...) {
	case "material":
		return p.materialState()
	case "light":
		return p.lightState()
	case "lightmodel":
		s.Name = shader.StateLightModelAmbient
		if p.member("ambient") == "" {
			s.Name = shader.StateSceneColor
			s.Side = p.side()
			p.expectMember("scenecolor")
		}
	case "lightprod":
		s.Name = shader.StateLightProduct
		s.Index = uint16(p.index(limit.Lights))
		s.Side = p.side()
		s.Part = colorParts[p.expectMember("ambient", "diffuse", "specular")]
	case "fog":
		s.Name = shader.StateFogColor
		if p.expectMember("color", "params") == "params" {
			s.Name = shader.StateFog
		}
	case "depth":
		s.Name = shader.StateDepthRange
		p.expectMember("range")
	case "texgen":
		s.Name = shader.StateEyePlane
		s.Index = uint16(p.optionalIndex(limit.TextureUnits))
		if p.expectMember("eye", "object") == "object" {
			s.Name = shader.StateObjectPlane
		}
		s.Part = uint8(strings.Index("strq", p.expectMember("s", "t", "r", "q")))
	case "clip":
		s.Name = shader.StateClipPlane
		s.Index = uint16(p.index(limit.ClipPlanes))
		p.expectMember("plane")
	case "point":
		s.Name = shader.StatePointSize
		if p.expectMember("size", "attenuation") == "attenuation" {
			s.Name = shader.StatePointAttenuation
		}
	case "texenv":
		s.Name = shader.StateTextureEnvColor
		s.Index = uint16(p.optionalIndex(limit.TextureUnits))
		p.expectMember("color")
	}
	return s
}

// materialState reads what follows "state.material".
func (p *parser) materialState() shader.State {
	side := p.side()
	property := p.expectMember("ambient", "diffuse", "specular", "emission", "shininess")
	if property == "shininess" {
		return shader.State{Name: shader.StateShininess, Side: side}
	}
	return shader.State{Name: shader.StateMaterial, Side: side, Part: colorParts[property]}
}

// lightState reads what follows "state.light".
func (p *parser) lightState() shader.State {
	s := shader.State{Index: uint16(p.index(limit.Lights))}
	switch property := p.expectMember("ambient", "diffuse", "specular", "position", "attenuation", "half", "spot"); property {
	case "position":
		s.Name = shader.StateLightPosition
	case "attenuation":
		s.Name = shader.StateAttenuation
	case "half":
		s.Name = shader.StateLightHalfVector
	case "spot":
		s.Name = shader.StateSpotDirection
		p.expectMember("direction")
	default:
		s.Name = shader.StateLightColor
		s.Part = colorParts[property]
	}
	return s
}

// read returns the value of a parameter.
func (p *parser) read(s shader.State) shader.Value {
	if s.Name == shader.StateConstant {
		return p.Constant(shader.Vec4, shader.Floats(s.Value))
	}
	block, exists := p.blocks[s]
	if !exists {
		block = p.AddBlock(shader.Block{Size: 1, State: []shader.State{s}})
		p.blocks[s] = block
	}
	return p.Read(shader.Address{Ref: block})
}

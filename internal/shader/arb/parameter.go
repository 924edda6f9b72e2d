package arb

import (
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// parameter reads a binding. In an array it may name many vectors.
func (p *parser) parameter(many bool) (states []shader.State) {
	switch {
	case p.accept("program"):
		name := shader.StateEnvParameter
		limit := MaxEnvParameters
		if p.expectMember("env", "local") == 1 {
			name = shader.StateLocalParameter
			limit = MaxLocalParameters
		}
		for i, last := p.span(limit, many); i <= last; i++ {
			states = append(states, shader.State{Name: name, Index: uint16(i)})
		}
	case !p.accept("state"):
		states = []shader.State{{Value: p.constant()}}
	case p.member("matrix") == 0:
		states = p.matrixRows(many)
	default:
		states = []shader.State{p.state()}
	}
	for _, state := range states {
		p.parameters[state] = true
	}
	p.within(len(p.parameters), MaxParameters, "parameters")
	return states
}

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

func (p *parser) matrixRows(many bool) (rows []shader.State) {
	names := []shader.StateName{shader.StateModelview, shader.StateProjection, shader.StateModelviewProjection,
		shader.StateTextureMatrix, shader.StateProgramMatrix}
	s := shader.State{Name: names[p.expectMember("modelview", "projection", "mvp", "texture", "program")]}
	switch s.Name {
	case shader.StateModelview:
		p.optionalIndex(1)
	case shader.StateTextureMatrix:
		s.Index = uint16(p.optionalIndex(limit.TextureUnits))
	case shader.StateProgramMatrix:
		s.Index = uint16(p.index(MaxProgramMatrices))
	}
	// A row is a column of the transpose.
	modifier := p.member("inverse", "invtrans", "transpose")
	s.Inverse = modifier == 0 || modifier == 1
	s.Transpose = modifier < 1
	first, last := 0, 3
	if !many {
		p.expectMember("row")
		first, last = p.span(4, false)
	} else if p.member("row") == 0 {
		first, last = p.span(4, true)
	}
	for s.Part = uint8(first); int(s.Part) <= last; s.Part++ {
		rows = append(rows, s)
	}
	return rows
}

var stateGroups = [2][]string{
	shader.Vertex:   {"material", "light", "lightmodel", "lightprod", "fog", "depth", "texgen", "clip", "point"},
	shader.Fragment: {"material", "light", "lightmodel", "lightprod", "fog", "depth", "texenv"},
}

// state reads a binding of one vector, after "state".
func (p *parser) state() (s shader.State) {
	oneOf := func(i int, names ...shader.StateName) shader.StateName { return names[i] }
	switch groups := stateGroups[p.kind]; groups[p.expectMember(groups...)] {
	case "material":
		s.Name = shader.StateMaterial
		s.Side = p.side()
		s.Part = uint8(p.expectMember("ambient", "diffuse", "specular", "emission", "shininess"))
		if s.Part > shader.Emission {
			s.Name = shader.StateShininess
			s.Part = 0
		}
	case "light":
		return p.light()
	case "lightmodel":
		s.Name = shader.StateLightModelAmbient
		if p.member("ambient") < 0 {
			s.Name = shader.StateSceneColor
			s.Side = p.side()
			p.expectMember("scenecolor")
		}
	case "lightprod":
		s.Name = shader.StateLightProduct
		s.Index = uint16(p.index(limit.Lights))
		s.Side = p.side()
		s.Part = uint8(p.expectMember("ambient", "diffuse", "specular"))
	case "fog":
		s.Name = oneOf(p.expectMember("color", "params"), shader.StateFogColor, shader.StateFog)
	case "depth":
		s.Name = oneOf(p.expectMember("range"), shader.StateDepthRange)
	case "texgen":
		s.Index = uint16(p.optionalIndex(limit.TextureUnits))
		s.Name = oneOf(p.expectMember("eye", "object"), shader.StateEyePlane, shader.StateObjectPlane)
		s.Part = uint8(p.expectMember("s", "t", "r", "q"))
	case "clip":
		s.Index = uint16(p.index(limit.ClipPlanes))
		s.Name = oneOf(p.expectMember("plane"), shader.StateClipPlane)
	case "point":
		s.Name = oneOf(p.expectMember("size", "attenuation"), shader.StatePointSize, shader.StatePointAttenuation)
	case "texenv":
		s.Index = uint16(p.optionalIndex(limit.TextureUnits))
		s.Name = oneOf(p.expectMember("color"), shader.StateTextureEnvColor)
	}
	return s
}

func (p *parser) light() shader.State {
	index := uint16(p.index(limit.Lights))
	s := []shader.State{
		{Name: shader.StateLightColor, Part: shader.Ambient}, {Name: shader.StateLightColor, Part: shader.Diffuse},
		{Name: shader.StateLightColor, Part: shader.Specular}, {Name: shader.StateLightPosition}, {Name: shader.StateAttenuation},
		{Name: shader.StateLightHalfVector}, {Name: shader.StateSpotDirection},
	}[p.expectMember("ambient", "diffuse", "specular", "position", "attenuation", "half", "spot")]
	s.Index = index
	if s.Name == shader.StateSpotDirection {
		p.expectMember("direction")
	}
	return s
}

func (p *parser) read(s shader.State) shader.Value {
	if s.Name == shader.StateConstant {
		return p.Constant(shader.Vec4, shader.Floats(s.Value))
	}
	if _, ok := p.blocks[s]; !ok {
		p.blocks[s] = p.AddBlock(shader.Block{Size: 1, State: []shader.State{s}})
	}
	return p.Read(shader.Address{Ref: p.blocks[s]})
}

// element reads an array's index, and returns that element.
func (p *parser) element(array *symbol) shader.Value {
	if ahead := p.scanner; p.kind == shader.Fragment || ahead.accept("[") && ahead.seesNumber() {
		return p.read(array.state[p.index(len(array.state))])
	}
	p.expect("[")
	at := p.at
	address := p.address().value
	offset := 0
	if p.sees("+") || p.sees("-") {
		negative := p.sign()
		offset = p.integer(MaxParameters + 1)
		if negative {
			offset = -offset
		}
	}
	p.expect("]")
	if array.block == 0 {
		for _, s := range array.state {
			if p.indexed[s] && s.Name != shader.StateConstant {
				p.failf(at, "a parameter is bound more than once in arrays that have relative addresses")
			}
			p.indexed[s] = true
		}
		array.block = 1 + p.AddBlock(shader.Block{Size: len(array.state), State: array.state})
	}
	if address == shader.None {
		address = p.Int(0)
	}
	return p.Read(shader.Address{Ref: array.block - 1, Index: p.Apply(shader.OpAdd, address, p.Int(offset))})
}

// address reads an address register and its one component.
func (p *parser) address() *register {
	s := p.names[p.token]
	if s == nil || s.class != "ADDRESS" {
		p.expected("an address register")
	}
	p.next()
	p.expectMember("x")
	return s.register
}

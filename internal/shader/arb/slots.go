package arb

import (
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// aliasedAttributes holds the conventional attribute that may share its storage with each generic one.
// A program may not bind both.
var aliasedAttributes = map[int]int{
	0:  shader.InPosition,
	2:  shader.InNormal,
	3:  shader.InColor,
	4:  shader.InSecondaryColor,
	5:  shader.InFogCoord,
	8:  shader.InTexCoord0,
	9:  shader.InTexCoord0 + 1,
	10: shader.InTexCoord0 + 2,
	11: shader.InTexCoord0 + 3,
	12: shader.InTexCoord0 + 4,
	13: shader.InTexCoord0 + 5,
	14: shader.InTexCoord0 + 6,
	15: shader.InTexCoord0 + 7,
}

// attributeBinding reads an input, such as vertex.normal or fragment.color.
func (p *parser) attributeBinding() *symbol {
	at := p.at
	p.expect(p.kind.String())
	var slot int
	if p.kind == shader.Fragment {
		slot = p.varyingSlot("position", "color", "fogcoord", "texcoord")
	} else {
		slot = p.vertexInputSlot()
	}
	isNew := !p.attributes.Has(slot)
	p.attributes |= 1 << slot
	if isNew && p.kind == shader.Vertex {
		p.checkAliasing(at)
	}
	return &symbol{class: attributeClass, slot: slot}
}

func (p *parser) checkAliasing(at int) {
	for generic, conventional := range aliasedAttributes {
		if p.attributes.Has(shader.Generic0+generic) && p.attributes.Has(conventional) {
			p.failf(at, "vertex.attrib[%d] and its conventional attribute cannot both be bound", generic)
		}
	}
}

// vertexInputSlot reads what follows "vertex".
func (p *parser) vertexInputSlot() int {
	switch p.expectMember("position", "normal", "fogcoord", "color", "texcoord", "attrib") {
	case "position":
		return shader.InPosition
	case "normal":
		return shader.InNormal
	case "fogcoord":
		return shader.InFogCoord
	case "color":
		return p.colorSlot(shader.InColor, shader.InSecondaryColor)
	case "texcoord":
		return shader.InTexCoord0 + p.optionalIndex(limit.TextureUnits)
	}
	return shader.Generic0 + p.index(MaxAttribs)
}

// colorSlot reads an optional ".primary" or ".secondary", and returns that one of two slots.
func (p *parser) colorSlot(primary, secondary int) int {
	if p.member("primary", "secondary") == "secondary" {
		return secondary
	}
	return primary
}

// The values of [shader.State.Side].
const (
	frontSide = 0
	backSide  = 1
)

// side reads an optional ".front" or ".back".
func (p *parser) side() uint8 {
	if p.member("front", "back") == "back" {
		return backSide
	}
	return frontSide
}

// varyingSlot reads a vertex program's output or a fragment program's input, which must have one of some names.
func (p *parser) varyingSlot(names ...string) int {
	switch p.expectMember(names...) {
	case "position":
		return shader.Position
	case "fogcoord":
		return shader.FogCoord
	case "pointsize":
		return shader.PointSize
	case "texcoord":
		return shader.TexCoord0 + p.optionalIndex(limit.TextureUnits)
	}
	side := uint8(frontSide)
	if p.kind == shader.Vertex {
		side = p.side()
	}
	if side == backSide {
		return p.colorSlot(shader.BackColor, shader.BackSecondary)
	}
	return p.colorSlot(shader.FrontColor, shader.FrontSecondary)
}

// resultBinding reads an output, such as result.color.
func (p *parser) resultBinding() *symbol {
	at := p.at
	p.expect("result")
	var slot int
	if p.kind == shader.Fragment {
		slot = p.fragmentOutputSlot()
	} else {
		slot = p.varyingSlot("position", "color", "fogcoord", "texcoord", "pointsize")
		if slot == shader.Position && p.PositionInvariant {
			p.failf(at, "a position-invariant program has no result.position")
		}
	}
	return &symbol{class: outputClass, register: &p.results[slot]}
}

// fragmentOutputSlot reads what follows "result" in a fragment program.
func (p *parser) fragmentOutputSlot() int {
	name := p.expectMember("color", "depth")
	hasDrawBuffers := p.options["ARB_draw_buffers"] || p.options["ATI_draw_buffers"]
	switch {
	case name == "depth":
		return shader.Depth
	case hasDrawBuffers && p.sees("["):
		p.namesDrawBuffer = true
		return shader.Color0 + p.index(limit.DrawBuffers)
	}
	return shader.Color0
}

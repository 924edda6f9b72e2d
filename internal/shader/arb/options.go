package arb

import "github.com/glvk/glvk/internal/shader"

// optionGroups holds the options of each stage, each with its group. Two options of one group exclude each other.
var optionGroups = [2]map[string]string{
	shader.Vertex: {"ARB_position_invariant": "position"},
	shader.Fragment: {
		"ARB_fog_linear":              "fog",
		"ARB_fog_exp":                 "fog",
		"ARB_fog_exp2":                "fog",
		"ARB_precision_hint_fastest":  "precision",
		"ARB_precision_hint_nicest":   "precision",
		"ARB_fragment_program_shadow": "shadow",
		"ARB_draw_buffers":            "ARB buffers",
		"ATI_draw_buffers":            "ATI buffers",
	},
}

// option reads the name after "OPTION".
func (p *parser) option() {
	groups := optionGroups[p.kind]
	if groups[p.token] == "" {
		p.expected("a supported option")
	}
	for other := range p.options {
		if other != p.token && groups[other] == groups[p.token] {
			p.failf(p.at, "the options %s and %s exclude each other", other, p.token)
		}
	}
	p.options[p.next()] = true
	p.PositionInvariant = p.options["ARB_position_invariant"]
}

// applyFog blends a colour with the fog's, if a fog option is set (ARB_fragment_program, section 3.11.4.5.1).
func (p *parser) applyFog(color *register) {
	if color.value == shader.None {
		return
	}
	// These are components of StateFog.
	const (
		density = 0
		end     = 2
		scale   = 3
	)
	fog := p.read(shader.State{Name: shader.StateFog})
	distance := p.Swizzle(p.Input(shader.FogCoord), 0)
	thickness := p.Apply(shader.OpMultiply, p.Swizzle(fog, density), distance)
	var factor shader.Value
	switch {
	case p.options["ARB_fog_linear"]:
		toEnd := p.Apply(shader.OpSubtract, p.Swizzle(fog, end), distance)
		factor = p.Apply(shader.OpMultiply, toEnd, p.Swizzle(fog, scale))
	case p.options["ARB_fog_exp"]:
		factor = p.Apply(shader.OpExp, p.Apply(shader.OpNegate, thickness))
	case p.options["ARB_fog_exp2"]:
		squared := p.Apply(shader.OpMultiply, thickness, thickness)
		factor = p.Apply(shader.OpExp, p.Apply(shader.OpNegate, squared))
	default:
		return
	}
	fogColor := p.read(shader.State{Name: shader.StateFogColor})
	fogged := p.Mix(fogColor, p.saturate(color.value), p.saturate(factor))
	color.value = p.Insert(color.value, fogged, 0, 1, 2)
}

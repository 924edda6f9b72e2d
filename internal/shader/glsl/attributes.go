package glsl

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// An Attribute is an active input of the vertex stage.
type Attribute struct {
	Name string
	Type uint32 // a GL enum
	// Location is -1 for one that is built in.
	Location int
}

// placeAttributes gives each attribute the location that it is bound to, or else the lowest that is free.
func (k *linker) placeAttributes(u *unit) {
	var taken shader.Slots
	var unbound []*variable
	span := func(v *variable, location int) shader.Slots { return (1<<v.typ.cells - 1) << location }
	for _, v := range u.globals.list {
		switch location, bound := k.Bindings[v.name]; {
		case v.storage != attribute || !v.used:
		case v.name == "gl_Vertex": // which is attribute 0
			taken |= 1
		case v.builtIn != nil:
		case !bound:
			unbound = append(unbound, v)
		case location < 0 || location > limit.VertexAttribs-v.typ.cells:
			k.refusef("the attribute %s does not fit at location %d", v.name, location)
		default:
			k.locations[v.name] = location
			taken |= span(v, location)
		}
	}
	slices.SortStableFunc(unbound, func(a, b *variable) int { return b.typ.cells - a.typ.cells })
	for _, v := range unbound {
		location := 0
		for taken&span(v, location) != 0 {
			location++
		}
		if location+v.typ.cells > limit.VertexAttribs {
			k.refusef("no room is left for the attribute %s among the %d locations", v.name, limit.VertexAttribs)
		}
		k.locations[v.name] = location
		taken |= span(v, location)
	}
}

func (k *linker) listAttributes(u *unit) {
	inputs := k.Vertex.Inputs
	if inputs.Has(shader.InFixedPosition) {
		inputs |= 1 << shader.InPosition
	}
	for _, v := range u.globals.list {
		location, generic := k.locations[v.name]
		if generic && inputs>>(shader.Generic0+location)&(1<<v.typ.cells-1) != 0 {
			k.Attributes = append(k.Attributes, Attribute{Name: v.name, Type: v.typ.enum, Location: location})
		} else if v.storage == attribute && v.builtIn != nil && inputs.Has(v.builtIn.slot) {
			k.Attributes = append(k.Attributes, Attribute{Name: v.name, Type: v.typ.enum, Location: -1})
		}
	}
}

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
	// Location is -1 for a built-in attribute.
	Location int
}

// slotsAt returns the slots that a variable takes if it begins at some slot.
func (v *variable) slotsAt(first int) shader.Slots { return (1<<v.sizedType().cells - 1) << first }

// assignAttributeLocations gives each attribute the location that it is bound to, or else the lowest that is free.
func (k *linker) assignAttributeLocations(vertex *stageSource) {
	var taken shader.Slots
	var unbound []*variable
	for _, v := range vertex.globals.list {
		switch location, isBound := k.Bindings[v.name]; {
		case v.storage != attribute || !v.used:
		case v.name == "gl_Vertex": // which aliases location 0
			taken |= v.slotsAt(0)
		case v.builtIn != nil:
		case !isBound:
			unbound = append(unbound, v)
		case location < 0 || location > limit.VertexAttribs-v.typ.cells:
			k.refusef("the attribute %s does not fit at location %d", v.name, location)
		default:
			k.attributeLocations[v.name] = location
			taken |= v.slotsAt(location)
		}
	}
	// Matrices come first, because they need consecutive locations.
	slices.SortStableFunc(unbound, func(a, b *variable) int { return b.typ.cells - a.typ.cells })
	for _, v := range unbound {
		location := 0
		for taken&v.slotsAt(location) != 0 {
			location++
		}
		if location+v.typ.cells > limit.VertexAttribs {
			k.refusef("no room is left for the attribute %s among the %d locations", v.name, limit.VertexAttribs)
		}
		k.attributeLocations[v.name] = location
		taken |= v.slotsAt(location)
	}
}

// listAttributes lists those that the finished vertex stage reads.
func (k *linker) listAttributes(vertex *stageSource) {
	inputs := k.Vertex.Inputs
	if inputs.Has(shader.InFixedPosition) {
		inputs |= 1 << shader.InPosition
	}
	for _, v := range vertex.globals.list {
		switch location, isGeneric := k.attributeLocations[v.name]; {
		case isGeneric && inputs&v.slotsAt(shader.Generic0+location) != 0:
			k.Attributes = append(k.Attributes, Attribute{Name: v.name, Type: v.typ.enum, Location: location})
		case v.storage == attribute && v.builtIn != nil && inputs.Has(v.builtIn.slot):
			k.Attributes = append(k.Attributes, Attribute{Name: v.name, Type: v.typ.enum, Location: -1})
		}
	}
}

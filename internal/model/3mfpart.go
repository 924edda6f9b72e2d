package model

import (
	"cmp"
	"encoding/hex"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/glvk/glvk/internal/core/base/matrix"
)

// A partReader reads the XML of one part of a 3MF package, an element at a time.
type partReader struct {
	*package3MF
	part  string
	build assembly
	err   error

	element  xml.StartElement
	palettes map[string][]Color
	palette  string // the one that is being defined

	current                    *object3MF
	mesh                       *piece
	defaultGroup, defaultIndex string // the colour of the object's triangles
}

// readPart defines a part's objects, and returns what it builds.
func (p *package3MF) readPart(part string) (*assembly, error) {
	decoder, err := p.open(part)
	if err != nil {
		return nil, err
	}
	r := partReader{package3MF: p, part: part, palettes: map[string][]Color{}}
	for r.err == nil {
		var token xml.Token
		token, r.err = decoder.Token()
		if r.err == io.EOF {
			return &r.build, nil
		}
		if element, ok := token.(xml.StartElement); ok {
			r.element = element
			r.readElement()
		}
	}
	if syntax, ok := errors.AsType[*xml.SyntaxError](r.err); ok {
		r.err = errors.New("the XML is broken: " + quote(syntax.Msg))
	}
	line, _ := decoder.InputPos()
	return nil, fmt.Errorf("line %d of %s: %w", line, quote(part), r.err)
}

func (r *partReader) readElement() {
	switch name := r.element.Name.Local; {
	case name == "vertex" && r.mesh != nil && r.attribute("z") != "":
		r.mesh.positions = append(r.mesh.positions, Vector{
			X: r.number(r.attribute("x")),
			Y: r.number(r.attribute("y")),
			Z: r.number(r.attribute("z")),
		})
	case name == "triangle" && r.mesh != nil:
		r.triangle()
	case name == "object":
		r.current = r.object(r.part, r.attribute("id"))
		r.mesh = nil
		r.current.defined = true
		r.defaultGroup = r.attribute("pid")
		r.defaultIndex = r.attribute("pindex")
	case name == "mesh" && r.current != nil:
		r.mesh = &piece{corners: 3}
		r.current.pieces = append(r.current.pieces, r.mesh)
	case name == "component" && r.current != nil:
		r.current.children = append(r.current.children, r.placement())
	case name == "item":
		r.build.children = append(r.build.children, r.placement())
	case name == "basematerials", name == "colorgroup":
		r.palette = r.attribute("id")
	case name == "base", name == "color":
		color := hexColor(cmp.Or(r.attribute("displaycolor"), r.attribute("color")))
		r.palettes[r.palette] = append(r.palettes[r.palette], color)
	case name == "texture2d":
		r.warn(r.Path, "the textures of a 3MF model are not drawn")
		r.noteUnread("textures")
	case name == "beamlattice":
		r.warn(r.Path, "beam lattices are not drawn")
		r.noteUnread("beam lattices")
	case name == "slicestack": // has vertices of its own
		r.mesh = nil
	}
}

// attribute returns an attribute of the current element. It ignores namespaces, which writers choose freely.
func (r *partReader) attribute(name string) string {
	for _, a := range r.element.Attr {
		if a.Name.Local == name {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}

func (r *partReader) number(text string) float64 {
	value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil && !errors.Is(err, strconv.ErrRange) && r.err == nil {
		r.err = errors.New("expected a number, found " + quote(text))
	}
	return value
}

func (r *partReader) triangle() {
	mesh := r.mesh
	for _, name := range []string{"v1", "v2", "v3"} {
		index := r.number(r.attribute(name))
		if !isIndex(index, len(mesh.positions)) && r.err == nil {
			r.err = errors.New(vertexOutOfRange(index, len(mesh.positions)))
		}
		mesh.indices = append(mesh.indices, int32(index))
	}
	palette := r.palettes[cmp.Or(r.attribute("pid"), r.defaultGroup)]
	if palette == nil && mesh.faceColors == nil {
		return
	}
	// A model has one colour for each triangle, so take the mean of the three corners.
	first := cmp.Or(r.attribute("p1"), r.defaultIndex)
	sum := Vector{}
	for _, text := range []string{first, cmp.Or(r.attribute("p2"), first), cmp.Or(r.attribute("p3"), first)} {
		color := Gray
		if index, err := strconv.Atoi(text); err == nil && index >= 0 && index < len(palette) {
			color = palette[index]
		}
		sum = sum.Plus(matrix.Widen([3]float32(color[:])))
	}
	mean := sum.Times(1.0 / 3).Narrow()
	mesh.faceColors = append(padColors(mesh.faceColors, len(mesh.indices)/3-1), Color{mean[0], mean[1], mean[2], 1})
}

// placement reads a component or an item of the build.
func (r *partReader) placement() placement {
	part := r.part
	if other := r.attribute("path"); other != "" {
		part = partName(other)
	}
	object := r.object(part, r.attribute("objectid"))
	p := placement{assembly: &object.assembly, transform: identity}
	var numbers []float64
	for word := range strings.FieldsSeq(r.attribute("transform")) {
		numbers = append(numbers, r.number(word))
	}
	if len(numbers) == 12 {
		p.transform = transformOf(numbers, 3)
	} else if len(numbers) > 0 {
		r.err = fmt.Errorf("a transform needs 12 numbers, and this one has %d", len(numbers))
	}
	return p
}

// hexColor reads #RRGGBB, with or without an alpha.
func hexColor(text string) Color {
	channels, err := hex.DecodeString(strings.TrimPrefix(text, "#"))
	if err != nil || len(channels) < 3 {
		return Gray
	}
	return Color{float32(channels[0]) / 255, float32(channels[1]) / 255, float32(channels[2]) / 255, 1}
}

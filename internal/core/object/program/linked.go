package program

import (
	"slices"
	"strconv"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
	"github.com/glvk/glvk/internal/shader/glsl"
)

// Linked is a GLSL program that has linked, with the values of its uniforms.
type Linked struct {
	*glsl.Program
	// Stages holds the vertex and the fragment stage, or nil for fixed function.
	Stages    [2]*Code
	Locations []Location

	// first gives the location of each uniform's element 0, by its name.
	first map[string]int
}

// A Location is one element of a uniform.
type Location struct {
	Shape
	Slot, Stride int
	// Rest is the number of elements from this one on.
	Rest    int
	IsArray bool
}

// A Shape is a uniform's type. A scalar or a vector has one column.
type Shape struct {
	Base          Base
	Columns, Rows int
}

// Base is the kind of a uniform's components.
type Base uint8

// The kinds.
const (
	Float Base = iota
	Int
	Bool
	Sampler
)

var shapes = map[uint32]Shape{
	enum.FLOAT: {Float, 1, 1}, enum.FLOAT_VEC2: {Float, 1, 2}, enum.FLOAT_VEC3: {Float, 1, 3}, enum.FLOAT_VEC4: {Float, 1, 4},
	enum.INT: {Int, 1, 1}, enum.INT_VEC2: {Int, 1, 2}, enum.INT_VEC3: {Int, 1, 3}, enum.INT_VEC4: {Int, 1, 4},
	enum.BOOL: {Bool, 1, 1}, enum.BOOL_VEC2: {Bool, 1, 2}, enum.BOOL_VEC3: {Bool, 1, 3}, enum.BOOL_VEC4: {Bool, 1, 4},
	enum.FLOAT_MAT2: {Float, 2, 2}, enum.FLOAT_MAT2x3: {Float, 2, 3}, enum.FLOAT_MAT2x4: {Float, 2, 4},
	enum.FLOAT_MAT3x2: {Float, 3, 2}, enum.FLOAT_MAT3: {Float, 3, 3}, enum.FLOAT_MAT3x4: {Float, 3, 4},
	enum.FLOAT_MAT4x2: {Float, 4, 2}, enum.FLOAT_MAT4x3: {Float, 4, 3}, enum.FLOAT_MAT4: {Float, 4, 4},
}

// NewLinked gives a program's uniforms their locations.
func NewLinked(p *glsl.Program) *Linked {
	l := &Linked{
		Program: p,
		Stages:  [2]*Code{NewCode(p.Vertex, p.Values, false), NewCode(p.Fragment, p.Values, false)},
		first:   map[string]int{},
	}
	for _, u := range p.Uniforms {
		if u.Slot < 0 {
			continue
		}
		shape, known := shapes[u.Type]
		if !known {
			shape = Shape{Base: Sampler, Columns: 1, Rows: 1}
		}
		l.first[u.Name] = len(l.Locations)
		for i := range u.Size {
			l.Locations = append(l.Locations, Location{
				Shape:   shape,
				Slot:    u.Slot + i*u.Stride,
				Stride:  u.Stride,
				Rest:    u.Size - i,
				IsArray: u.IsArray,
			})
		}
	}
	return l
}

// Locate returns the location of a uniform or of an element of one, or -1.
func (l *Linked) Locate(name string) int {
	if first, found := l.first[name]; found {
		return first
	}
	bracket := strings.LastIndexByte(name, '[')
	digits, closed := strings.CutSuffix(name[bracket+1:], "]")
	index, err := strconv.ParseUint(digits, 10, 31)
	first, found := l.first[name[:max(bracket, 0)]]
	if !closed || err != nil || !found || !l.Locations[first].IsArray || int(index) >= l.Locations[first].Rest {
		return -1
	}
	return first + int(index)
}

// Set gives one slot of the uniforms a value, and reports whether that is new.
func (l *Linked) Set(slot int, x, y, z, w float32) bool {
	v := &l.Values[slot]
	if v[0] == x && v[1] == y && v[2] == z && v[3] == w {
		return false
	}
	*v = gpu.Vec4{x, y, z, w}
	l.Stages[0].Changed(slot)
	l.Stages[1].Changed(slot)
	return true
}

// SamplersClash reports whether two samplers of different types read one texture unit (section 2.15.4).
func SamplersClash(stages [2]*Code) bool {
	var users [limit.TextureImageUnits]*shader.Sampler
	return slices.ContainsFunc(stages[:], func(c *Code) bool {
		for i := 0; c != nil && !c.Assembly && i < len(c.Samplers); i++ {
			sampler := &c.Samplers[i]
			user := &users[c.Unit(sampler)]
			if *user != nil && ((*user).Target != sampler.Target || (*user).Shadow != sampler.Shadow) {
				return true
			}
			*user = sampler
		}
		return false
	})
}

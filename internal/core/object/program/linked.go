package program

import (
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
	enum.FLOAT:        {Base: Float, Columns: 1, Rows: 1},
	enum.FLOAT_VEC2:   {Base: Float, Columns: 1, Rows: 2},
	enum.FLOAT_VEC3:   {Base: Float, Columns: 1, Rows: 3},
	enum.FLOAT_VEC4:   {Base: Float, Columns: 1, Rows: 4},
	enum.INT:          {Base: Int, Columns: 1, Rows: 1},
	enum.INT_VEC2:     {Base: Int, Columns: 1, Rows: 2},
	enum.INT_VEC3:     {Base: Int, Columns: 1, Rows: 3},
	enum.INT_VEC4:     {Base: Int, Columns: 1, Rows: 4},
	enum.BOOL:         {Base: Bool, Columns: 1, Rows: 1},
	enum.BOOL_VEC2:    {Base: Bool, Columns: 1, Rows: 2},
	enum.BOOL_VEC3:    {Base: Bool, Columns: 1, Rows: 3},
	enum.BOOL_VEC4:    {Base: Bool, Columns: 1, Rows: 4},
	enum.FLOAT_MAT2:   {Base: Float, Columns: 2, Rows: 2},
	enum.FLOAT_MAT2x3: {Base: Float, Columns: 2, Rows: 3},
	enum.FLOAT_MAT2x4: {Base: Float, Columns: 2, Rows: 4},
	enum.FLOAT_MAT3x2: {Base: Float, Columns: 3, Rows: 2},
	enum.FLOAT_MAT3:   {Base: Float, Columns: 3, Rows: 3},
	enum.FLOAT_MAT3x4: {Base: Float, Columns: 3, Rows: 4},
	enum.FLOAT_MAT4x2: {Base: Float, Columns: 4, Rows: 2},
	enum.FLOAT_MAT4x3: {Base: Float, Columns: 4, Rows: 3},
	enum.FLOAT_MAT4:   {Base: Float, Columns: 4, Rows: 4},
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
	if !closed || err != nil || !found {
		return -1
	}
	if array := &l.Locations[first]; !array.IsArray || int(index) >= array.Rest {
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
	var readers [limit.TextureImageUnits]*shader.Sampler
	for _, c := range stages {
		if c == nil || c.Assembly {
			continue
		}
		for i := range c.Samplers {
			sampler := &c.Samplers[i]
			other := readers[c.Unit(sampler)]
			if other != nil && (other.Target != sampler.Target || other.Shadow != sampler.Shadow) {
				return true
			}
			readers[c.Unit(sampler)] = sampler
		}
	}
	return false
}

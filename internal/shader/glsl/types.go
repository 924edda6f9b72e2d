package glsl

import (
	"fmt"
	"hash/maphash"

	"github.com/glvk/glvk/internal/shader"
)

type class uint8

const (
	voidClass    class = iota
	numericClass       // scalars, vectors and matrices
	samplerClass
	structureClass
	arrayClass
)

// A dataType is a type of the language. A value of any type is a sequence of cells, each of which is a scalar, a vector
// or a column of a matrix. There is only one dataType for each type, except for arrays.
type dataType struct {
	name  string
	class class
	cells int
	enum  uint32 // as GetActiveUniform reports it

	// Of a numeric type. A vector has one column.
	base          shader.Base
	rows, columns int

	// Of a sampler.
	sampler shader.Sampler

	// Of an array.
	element *dataType
	length  int // 0 if it is unsized

	// Of a structure.
	fields     []field
	fieldNamed map[string]int // the index in fields
	// digest is a hash of the fields, because comparing those of nested structures could take exponential time.
	digest uint64

	depth                int  // of the nesting of structures
	hasSampler, hasArray bool // the type is one, or contains one
}

type field struct {
	name   string
	typ    *dataType
	offset int // in cells
}

func arrayOf(element *dataType, length int) *dataType {
	return &dataType{
		class:      arrayClass,
		cells:      length * element.cells,
		element:    element,
		length:     length,
		depth:      element.depth,
		hasSampler: element.hasSampler,
		hasArray:   true,
	}
}

var digestSeed = maphash.MakeSeed()

func newStructure(name string) *dataType {
	return &dataType{name: name, class: structureClass, fieldNamed: map[string]int{}}
}

func (t *dataType) addField(name string, typ *dataType) {
	t.fieldNamed[name] = len(t.fields)
	t.fields = append(t.fields, field{name: name, typ: typ, offset: t.cells})
	t.digest = maphash.String(digestSeed, fmt.Sprintln(t.digest, name, typ, typ.withoutArray().digest))
	t.cells += typ.cells
	t.depth = max(t.depth, typ.depth+1)
	t.hasSampler = t.hasSampler || typ.hasSampler
	t.hasArray = t.hasArray || typ.hasArray
}

func (t *dataType) String() string {
	switch {
	case t.isUnsized():
		return t.element.String() + "[]"
	case t.class == arrayClass:
		return fmt.Sprintf("%v[%d]", t.element, t.length)
	case t.name == "":
		return "struct"
	}
	return t.name
}

func (t *dataType) isScalar() bool  { return t.rows == 1 }
func (t *dataType) isVector() bool  { return t.rows > 1 && t.columns == 1 }
func (t *dataType) isMatrix() bool  { return t.columns > 1 }
func (t *dataType) isUnsized() bool { return t.class == arrayClass && t.length == 0 }

// isArithmetic reports whether the type is a scalar, a vector or a matrix of floats or of ints.
func (t *dataType) isArithmetic() bool { return t.class == numericClass && t.base != shader.Bool }

// withoutArray returns the element type of an array. It returns any other type unchanged.
func (t *dataType) withoutArray() *dataType {
	if t.class == arrayClass {
		return t.element
	}
	return t
}

// indexed returns the type that indexing gives, and the number of valid indices. The type is nil if t cannot be indexed.
func (t *dataType) indexed() (element *dataType, count int) {
	switch {
	case t.isMatrix():
		return vectorType(t.base, t.rows), t.columns
	case t.isVector():
		return vectorType(t.base, 1), t.rows
	}
	return t.element, t.length
}

// asFloat returns the float type to which an int or an ivec converts. It returns any other type unchanged.
func (t *dataType) asFloat() *dataType {
	if t.class == numericClass && t.base == shader.Int {
		return vectorType(shader.Float, t.rows)
	}
	return t
}

// is reports whether two types of one shader are the same.
func (t *dataType) is(other *dataType) bool {
	if t.class == arrayClass {
		return t.element == other.element && t.length == other.length
	}
	return t == other
}

// matches reports whether two types are the same, where each may come from a different shader.
func (t *dataType) matches(other *dataType) bool {
	if t.class != other.class || t.length != other.length {
		return false
	}
	a := t.withoutArray()
	b := other.withoutArray()
	return a.name == b.name && a.digest == b.digest
}

// appendCellTypes appends the type of each cell. A sampler is an int, which holds its texture unit.
func (t *dataType) appendCellTypes(cells []shader.Type) []shader.Type {
	switch t.class {
	case numericClass:
		for range t.columns {
			cells = append(cells, shader.Type{Base: t.base, Size: int8(t.rows)})
		}
	case arrayClass:
		for range t.length {
			cells = t.element.appendCellTypes(cells)
		}
	case structureClass:
		for _, f := range t.fields {
			cells = f.typ.appendCellTypes(cells)
		}
	case samplerClass:
		cells = append(cells, shader.IntScalar)
	}
	return cells
}

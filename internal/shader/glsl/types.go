package glsl

import (
	"fmt"
	"hash/maphash"

	"github.com/glvk/glvk/internal/core/contract/enum"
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

// A dataType is a type of the language. Its values are runs of cells, each a scalar, a vector or a column.
type dataType struct {
	name  string
	class class
	cells int
	enum  uint32

	base          shader.Base
	rows, columns int
	sampler       shader.Sampler
	element       *dataType
	length        int // 0 for an array whose size is not declared
	fields        []field
	fieldNamed    map[string]int
	// digest stands for the fields, since comparing those of nested structures takes exponential time.
	digest uint64

	depth                int // of structures
	hasSampler, hasArray bool
}

type field struct {
	name   string
	typ    *dataType
	offset int
}

var (
	numericTypes, builtInTypes = makeTypes()

	voidType  = builtInTypes["void"]
	floatType = vectorType(shader.Float, 1)
	intType   = vectorType(shader.Int, 1)
	boolType  = vectorType(shader.Bool, 1)
	vec3Type  = vectorType(shader.Float, 3)
	vec4Type  = vectorType(shader.Float, 4)
)

// makeTypes counts on the enums of similar types coming in runs.
func makeTypes() (numeric [3][5][5]*dataType, named map[string]*dataType) {
	named = map[string]*dataType{"void": {name: "void"}}
	add := func(name string, base shader.Base, columns, rows, glEnum int) {
		t := &dataType{
			name:    name,
			class:   numericClass,
			cells:   columns,
			enum:    uint32(glEnum),
			base:    base,
			rows:    rows,
			columns: columns,
		}
		numeric[base][columns][rows], named[name] = t, t
	}
	add("float", shader.Float, 1, 1, enum.FLOAT)
	add("int", shader.Int, 1, 1, enum.INT)
	add("bool", shader.Bool, 1, 1, enum.BOOL)
	oblong := enum.FLOAT_MAT2x3
	for n := 2; n <= 4; n++ {
		add(fmt.Sprint("vec", n), shader.Float, 1, n, enum.FLOAT_VEC2+n-2)
		add(fmt.Sprint("ivec", n), shader.Int, 1, n, enum.INT_VEC2+n-2)
		add(fmt.Sprint("bvec", n), shader.Bool, 1, n, enum.BOOL+n-1)
		add(fmt.Sprint("mat", n), shader.Float, n, n, enum.FLOAT_MAT2+n-2)
		for rows := 2; rows <= 4; rows++ {
			if name := fmt.Sprintf("mat%dx%d", n, rows); rows == n {
				named[name] = numeric[shader.Float][n][n]
			} else {
				add(name, shader.Float, n, rows, oblong)
				oblong++
			}
		}
	}
	targets := []shader.Target{shader.Texture1D, shader.Texture2D, shader.Texture3D, shader.TextureCube,
		shader.Texture1D, shader.Texture2D, shader.TextureRectangle, shader.TextureRectangle}
	for i, shape := range []string{"1D", "2D", "3D", "Cube", "1DShadow", "2DShadow", "2DRect", "2DRectShadow"} {
		named["sampler"+shape] = &dataType{
			name:       "sampler" + shape,
			class:      samplerClass,
			cells:      1,
			enum:       uint32(enum.SAMPLER_1D + i),
			hasSampler: true,
			sampler:    shader.Sampler{Target: targets[i], Shadow: shape[len(shape)-1] == 'w'},
		}
	}
	return numeric, named
}

func vectorType(base shader.Base, size int) *dataType { return numericTypes[base][1][size] }

func matrixType(columns, rows int) *dataType { return numericTypes[shader.Float][columns][rows] }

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

// isArithmetic reports whether the type is made of floats or of ints.
func (t *dataType) isArithmetic() bool { return t.class == numericClass && t.base != shader.Bool }

// withoutArray returns an array's element, or the type itself.
func (t *dataType) withoutArray() *dataType {
	if t.class == arrayClass {
		return t.element
	}
	return t
}

// part returns the type that an index gives and the number of such parts, or nil.
func (t *dataType) part() (*dataType, int) {
	switch {
	case t.isMatrix():
		return vectorType(t.base, t.rows), t.columns
	case t.isVector():
		return vectorType(t.base, 1), t.rows
	}
	return t.element, t.length
}

// floating returns the type that GLSL 1.20 converts this one to, which for most is itself.
func (t *dataType) floating() *dataType {
	if t.class == numericClass && t.base == shader.Int {
		return vectorType(shader.Float, t.rows)
	}
	return t
}

// is compares two types of one shader.
func (t *dataType) is(other *dataType) bool {
	return t == other || t.class == arrayClass && t.element == other.element && t.length == other.length
}

// matches compares two types of different shaders.
func (t *dataType) matches(other *dataType) bool {
	a, b := t.withoutArray(), other.withoutArray()
	return t.class == other.class && t.length == other.length && a.name == b.name && a.digest == b.digest
}

// appendCells appends the type of each cell.
func (t *dataType) appendCells(cells []shader.Type) []shader.Type {
	for range t.columns {
		cells = append(cells, shader.Type{Base: t.base, Size: int8(t.rows)})
	}
	for range t.length {
		cells = t.element.appendCells(cells)
	}
	for _, f := range t.fields {
		cells = f.typ.appendCells(cells)
	}
	if t.class == samplerClass {
		cells = append(cells, shader.Type{Base: shader.Int, Size: 1})
	}
	return cells
}

package glstate

import (
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A variable is a row of the table of state.
type variable struct {
	name   uint32 // its pname, or 0 if Get does not report it
	groups uint32 // the bits of PushAttrib that save it
	// normalized marks colours, normals and depths, which integer queries spread over their range.
	normalized bool

	read       func(s *State, out []float64) []float64
	memory     func(*State) []byte // what is saved
	inEachUnit bool
	flag       func(*State) *bool // for a capability of Enable
}

// rows finds a variable by its name: it holds one more than the place in the table.
var rows = func() (rows [0x9300]uint16) {
	for i, v := range table {
		if v.name != 0 {
			rows[v.name] = uint16(i + 1)
		}
	}
	return rows
}()

func lookUp(name uint32) *variable {
	if name >= uint32(len(rows)) || rows[name] == 0 {
		return nil
	}
	return &table[rows[name]-1]
}

// Get appends the value of a variable to out. Normalized says that it is a colour, a normal or a depth.
func (s *State) Get(name uint32, out []float64) (values []float64, normalized, found bool) {
	v := lookUp(name)
	if v == nil {
		return nil, false, false
	}
	return v.read(s, out), v.normalized, true
}

// Capability returns the flag that Enable sets, or nil if the enum names none.
func (s *State) Capability(name uint32) *bool {
	if v := lookUp(name); v != nil && v.flag != nil {
		return v.flag(s)
	}
	return nil
}

type number interface {
	int | uint32 | float32 | float64
}

// hidden describes state that is saved, and that has queries of its own or none.
func hidden[T comparable](groups uint32, field func(*State) *T) variable {
	return variable{groups: groups, memory: func(s *State) []byte { return raw.Of(field(s)) }}
}

// reported describes a query whose answer is worked out from state that another row saves.
func reported(name uint32, read func(*State, []float64) []float64) variable {
	return variable{name: name, read: read}
}

func scalar[T number](name, groups uint32, field func(*State) *T) variable {
	v := hidden(groups, field)
	v.name = name
	v.read = func(s *State, out []float64) []float64 { return append(out, float64(*field(s))) }
	return v
}

func vector[T number](name, groups uint32, field func(*State) []T) variable {
	return variable{
		name:   name,
		groups: groups,
		read:   func(s *State, out []float64) []float64 { return appendNumbers(out, field(s)...) },
		memory: func(s *State) []byte { return raw.Bytes(field(s)) },
	}
}

// mask describes a bit mask, which an integer query returns whole, sign bit included.
func mask(name, groups uint32, field func(*State) *uint32) variable {
	v := scalar(name, groups, field)
	v.read = func(s *State, out []float64) []float64 { return append(out, float64(int32(*field(s)))) }
	return v
}

func rectangle(name, groups uint32, field func(*State) *gpu.Rect) variable {
	v := hidden(groups, field)
	v.name = name
	v.read = func(s *State, out []float64) []float64 {
		r := field(s)
		return appendNumbers(out, r.X, r.Y, r.Width, r.Height)
	}
	return v
}

func boolean(name, groups uint32, field func(*State) *bool) variable {
	v := hidden(groups, field)
	v.name = name
	v.read = func(s *State, out []float64) []float64 { return appendBooleans(out, *field(s)) }
	return v
}

func capability(name, groups uint32, field func(*State) *bool) variable {
	v := boolean(name, groups|enum.ENABLE_BIT, field)
	v.flag = field
	return v
}

// unsaved keeps a capability out of every attribute group.
func (v variable) unsaved() variable {
	v.groups = 0
	return v
}

func (v variable) asNormalized() variable {
	v.normalized = true
	return v
}

// perUnit makes a variable of the active texture unit be saved for every unit.
func (v variable) perUnit() variable {
	v.inEachUnit = true
	return v
}

// series describes n variables that differ by an index.
func series(n int, row func(i int) variable) []variable {
	variables := make([]variable, n)
	for i := range variables {
		variables[i] = row(i)
	}
	return variables
}

func appendNumbers[T number](out []float64, values ...T) []float64 {
	for _, value := range values {
		out = append(out, float64(value))
	}
	return out
}

func appendBooleans(out []float64, values ...bool) []float64 {
	for _, value := range values {
		out = append(out, float64(when[uint8](value, 1)))
	}
	return out
}

package spirv

import (
	"encoding/binary"
	"iter"
	"slices"
)

// A Module is a shader that is being pruned.
type Module struct {
	header  []uint32
	globals []Instruction // all that precedes the function
	body    []Instruction // from OpFunction to OpFunctionEnd
	scratch scratch
}

// scratch is the memory that one pruning leaves for the next, because collecting it would cost more than the pruning.
type scratch struct {
	body        []Instruction
	definitions []Instruction
	values      []value
	worklist    []uint32
	// These sets are indexed by id.
	reachable, absent, used, defined, inStorage []bool
}

// zeroed resizes a scratch slice to n zeros, and returns it.
func zeroed[T bool | value | Instruction](s *[]T, n int) []T {
	*s = slices.Grow((*s)[:0], n)[:n]
	clear(*s)
	return *s
}

// Parse reads a compiled shader.
func Parse(code []byte) *Module {
	words := make([]uint32, len(code)/4)
	for i := range words {
		words[i] = binary.LittleEndian.Uint32(code[4*i:])
	}
	count := 0
	for range Instructions(words[HeaderWords:]) {
		count++
	}
	all := slices.AppendSeq(make([]Instruction, 0, count), Instructions(words[HeaderWords:]))
	start := slices.IndexFunc(all, func(i Instruction) bool { return i.Op() == OpFunction })
	return &Module{
		header:  slices.Clip(words[:HeaderWords]),
		globals: slices.Clip(all[:start]),
		body:    all[start:],
	}
}

// CopyFrom makes m a copy of a module. The two share the words of their instructions, which is safe because pruning
// replaces an instruction and never writes into one.
func (m *Module) CopyFrom(original *Module) {
	m.header = original.header
	m.globals = append(m.globals[:0], original.globals...)
	m.body = append(m.body[:0], original.body...)
}

// idBound returns one more than the greatest id.
func (m *Module) idBound() int { return int(m.header[BoundWord]) }

// Words encodes the module in its present state.
func (m *Module) Words() []uint32 {
	size := len(m.header)
	parts := [][]Instruction{m.globals, m.body}
	for _, part := range parts {
		for _, i := range part {
			size += len(i)
		}
	}
	words := append(make([]uint32, 0, size), m.header...)
	for _, part := range parts {
		for _, i := range part {
			words = append(words, i...)
		}
	}
	return words
}

// decorations yields each id that has some decoration, with the decoration's operand.
func (m *Module) decorations(decoration uint32) iter.Seq2[uint32, uint32] {
	return func(yield func(id, operand uint32) bool) {
		for _, i := range m.globals {
			if !i.Decorates(decoration) {
				continue
			}
			if !yield(i[1], i[3]) {
				return
			}
		}
	}
}

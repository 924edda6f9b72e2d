package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/gen/registry"
)

// A command has one layout on every platform. Compilers disagree on where a double or a pointer goes in a
// 32-bit structure, so those come last, each in 8 bytes of its own, and the padding is explicit.

const (
	opcodeSize = 4
	slotSize   = 8
)

// A field is the place of a parameter in a command.
type field struct {
	registry.Param
	offset         int
	size           int
	alignment      int
	isPointerSized bool // so it fills only half of its slot at 32 bits
}

// startsSlot reports whether a field is a double, a pointer or the like.
func (f field) startsSlot() bool { return f.alignment == slotSize }

// componentSizes has the types whose size is the same on every platform.
var componentSizes = map[string]int{
	"bool": 1, "int8": 1, "uint8": 1,
	"int16": 2, "uint16": 2,
	"int32": 4, "uint32": 4, "float32": 4,
	"int64": 8, "uint64": 8, "float64": 8,
}

// layOut returns the fields of a command in the order of their offsets, and its size.
func layOut(c *registry.Command) (fields []field, size int) {
	var narrow, wide []field
	for _, p := range c.Params {
		length := copiedLength(c, p)
		componentSize, hasFixedSize := componentSizes[exactTypes[p.Base]]
		isPointerSized := !hasFixedSize || p.Pointers > 0 && length == 0
		if isPointerSized {
			componentSize = slotSize
		}
		f := field{Param: p, size: componentSize * max(length, 1), alignment: componentSize, isPointerSized: isPointerSized}
		if f.startsSlot() {
			wide = append(wide, f)
		} else {
			narrow = append(narrow, f)
		}
	}
	fields = slices.Concat(narrow, wide)
	size = opcodeSize
	for i := range fields {
		fields[i].offset = roundUp(size, fields[i].alignment)
		size = fields[i].offset + fields[i].size
	}
	return fields, roundUp(size, slotSize)
}

func roundUp(n, multiple int) int { return (n + multiple - 1) / multiple * multiple }

// cStructure returns the members of a command after its opcode, and the assertions that C lays them out as layOut does.
func cStructure(c *registry.Command) (members, assertions string) {
	fields, size := layOut(c)
	checks := []string{fmt.Sprintf("sizeof *command == %d", size)}
	for _, f := range fields {
		if f.startsSlot() {
			members += " _Alignas(8)"
			checks = append(checks, fmt.Sprintf("offsetof(__typeof__(*command), %s) == %d", f.Name, f.offset))
		}
		if length := copiedLength(c, f.Param); length > 0 {
			members += fmt.Sprintf(" %s %s[%d];", f.Base, f.Name, length)
		} else {
			members += fmt.Sprintf(" %s %s;", f.C, f.Name)
		}
	}
	return members, fmt.Sprintf(`_Static_assert(%s, "the layout");`, strings.Join(checks, " && "))
}

// goStructure returns the fields of a command after its opcode, and its size.
func goStructure(c *registry.Command) (members string, size int) {
	fields, size := layOut(c)
	end := opcodeSize
	for i, f := range fields {
		if i > 0 && fields[i-1].isPointerSized {
			members += "_ restOfSlot\n"
		} else if f.startsSlot() && f.offset > end {
			members += fmt.Sprintf("_ [%d]byte\n", f.offset-end)
		}
		members += f.Name + " " + fieldType(c, f.Param) + "\n"
		end = f.offset + f.size
	}
	return members, size
}

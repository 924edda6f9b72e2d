package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/gen/registry"
)

// A command has one layout on every platform. Compilers disagree on where a double or a pointer goes in a
// 32-bit structure, so those come last, each in 8 bytes of its own, and the padding is explicit.

const slotSize = 8

// A field is the place of a parameter in a command.
type field struct {
	registry.Param
	offset, size int
	wide         bool // it starts a slot
	word         bool // it has the size of a pointer
}

var componentSizes = map[string]int{"bool": 1, "int8": 1, "uint8": 1, "int16": 2, "uint16": 2, "int32": 4, "uint32": 4, "float32": 4, "float64": 8,
	"int64": 8, "uint64": 8}

// layOut returns the fields of a command in the order of their offsets, and its size.
func layOut(c *registry.Command) (fields []field, size int) {
	alignments := map[string]int{}
	for _, p := range c.Params {
		f := field{Param: p}
		length := copiedLength(c, p)
		component, fixed := componentSizes[exactTypes[p.Base]]
		f.word = !fixed || p.Pointers > 0 && length == 0
		if f.word {
			component = slotSize
		}
		f.size = component * max(length, 1)
		f.wide = component == slotSize
		alignments[p.Name] = component
		fields = append(fields, f)
	}
	fields = slices.Concat(slices.DeleteFunc(slices.Clone(fields), func(f field) bool { return f.wide }),
		slices.DeleteFunc(fields, func(f field) bool { return !f.wide }))
	size = 4 // the opcode
	for i := range fields {
		fields[i].offset = roundUp(size, alignments[fields[i].Name])
		size = fields[i].offset + fields[i].size
	}
	return fields, roundUp(size, slotSize)
}

func roundUp(n, multiple int) int { return (n + multiple - 1) / multiple * multiple }

// cStructure returns the members of a command after its opcode, and the assertions that they lie as planned.
func cStructure(c *registry.Command) (members, assertions string) {
	fields, size := layOut(c)
	checks := []string{fmt.Sprintf("sizeof *command == %d", size)}
	for _, f := range fields {
		if f.wide {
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
	end := 4
	for i, f := range fields {
		if i > 0 && fields[i-1].word {
			members += "_ restOfSlot\n"
		} else if f.wide && f.offset > end {
			members += fmt.Sprintf("_ [%d]byte\n", f.offset-end)
		}
		members = members + f.Name + " " + fieldType(c, f.Param) + "\n"
		end = f.offset + f.size
	}
	return members, size
}

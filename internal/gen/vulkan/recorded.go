package main

import (
	"fmt"
	"slices"
	"strings"
)

// This file writes the commands of a command buffer. vk/internal/api/recorder.go describes their records.

func isRecorded(c command) bool { return strings.HasPrefix(c.Prototype.Name, "vkCmd") }

// isPlain reports whether a type holds no pointers, so that copying its bytes copies all of a value. The argument of a
// recorded command never has a pNext chain.
func (s *selection) isPlain(name string) bool {
	return !slices.ContainsFunc(s.types[name].Members, func(m declaration) bool {
		return m.Name != "pNext" && (strings.Contains(m.Text, "*") || !s.isPlain(m.Type))
	})
}

// replayCase is the C that makes the call of one record.
func (s *selection) replayCase(c command, opcode int) string {
	types := []string{"uintptr_t"}
	arguments := []string{"buffer"}
	for i, p := range c.Parameters[1:] {
		argument := fmt.Sprintf("(%s)w[%d]", s.cType(p), 2+i)
		if s.cType(p) == "float" {
			argument = fmt.Sprintf("float_of(w[%d])", 2+i)
		}
		types = append(types, s.cType(p))
		arguments = append(arguments, argument)
	}
	return fmt.Sprintf("\t\tcase %d: ((void (VULKAN_CALL *)(%s))(uintptr_t)w[1])(%s); break;\n", opcode, strings.Join(types, ", "), strings.Join(arguments, ", "))
}

func replayFunction(cases string) string {
	return `static float float_of(uint64_t bits) { return ((union { uint32_t bits; float value; }){(uint32_t)bits}).value; }

static void replay(uintptr_t buffer, uintptr_t records, size_t words) {
	for (const uint64_t *w = (const uint64_t *)records, *end = w + words; w < end; w += w[0] >> 32) {
		switch ((uint32_t)w[0]) {
` + cases + "\t\t}\n\t}\n}\n"
}

// recordingMethod is the Go side of a command. One whose arguments cannot be copied is replayed at once.
func (s *selection) recordingMethod(c command, opcode int) string {
	var parameters, before, stores, after string
	extra := "0"
	for i, p := range c.Parameters[1:] {
		name := parameterName(p.Name)
		goType := s.goType(p)
		if strings.HasPrefix(goType, "[") {
			goType = "*" + goType
		}
		parameters += name + " " + goType + ", "
		count := "1"
		if p.Length != "" {
			count = parameterName(p.Length)
		}
		value := "uint64(" + name + ")"
		switch {
		case goType == "float32":
			value = "uint64(math.Float32bits(" + name + "))"
		case !isPointer(p):
		case s.isPlain(p.Type):
			pointer := name
			if goType == "unsafe.Pointer" {
				pointer = "(*byte)(" + name + ")"
			}
			if s.isTagged(p.Type) {
				before += tagStatement(name, count)
			}
			before += fmt.Sprintf("bytes%d := bytesOf(%s, %s)\n", i, pointer, count)
			extra += fmt.Sprintf(" + wordsFor(bytes%d)", i)
			value = fmt.Sprintf("r.keep(bytes%d)", i)
		default:
			before += tagStatement(name, count)
			value = "uint64(address(unsafe.Pointer(" + name + ")))"
			after += "runtime.KeepAlive(" + name + ")\n"
		}
		stores += fmt.Sprintf("w[%d] = %s\n", i, value)
	}
	if after != "" {
		after = "r.Replay()\n" + after
	}
	start := fmt.Sprintf("r.add(%d, uintptr(r.commands.%s), %d, %s)", opcode, c.Prototype.Name, len(c.Parameters)-1, strings.TrimPrefix(extra, "0 + "))
	if stores != "" {
		start = fmt.Sprintf("w := (*[%d]uint64)(%s)", len(c.Parameters)-1, start)
	}
	return fmt.Sprintf("// %s records %s.\nfunc (r *Recorder) %[1]s(%[3]s) {\n%s%s\n%s%s}\n\n",
		c.Prototype.Name[2:], c.Prototype.Name, parameters, before, start, stores, after)
}

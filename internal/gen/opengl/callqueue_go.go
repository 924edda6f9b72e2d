package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/glvk/glvk/internal/gen/registry"
)

// decoder returns the Go function that runs a call queue.
func decoder(api *registry.API) string {
	var b strings.Builder
	b.WriteString(`package callqueue

import (
	"unsafe"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/host/cabi"
)

// Run runs size bytes of commands, and returns the result of the last that has one. Before each command it stores
// the offset of the next in resume, so that the caller can go on after a panic. The vertex commands that the
// translator runs use no pointer, and do not update it.
func Run(d *gl.Driver, commands unsafe.Pointer, size uintptr, resume *uintptr) (result uint64) {
	c := d.Context()
	for at := uintptr(0); at < size; {
		p := unsafe.Add(commands, at)
		if *(*uint32)(p)-1 < ` + strconv.Itoa(len(vertexOpcodes)) + ` {
			at = runVertices(d, commands, at, size)
			if at == size {
				break
			}
			p = unsafe.Add(commands, at)
		}
		switch *(*uint32)(p) {
		// The GL commands follow the pseudo command.
		case 0:
			at += runPseudoCommand(d, p)
`)
	for i, c := range api.Commands {
		if forwardingOf(c) == nil {
			emitCase(&b, c, i+1)
		}
	}
	b.WriteString("default:\npanic(\"the call queue is damaged\")\n}\n}\nreturn result\n}\n")
	return b.String()
}

// emitFields starts a command's case: it names the command's structure a, and steps past it.
func emitFields(b *strings.Builder, c *registry.Command, opcode int) {
	fields, size := goStructure(c)
	fmt.Fprintf(b, "case %d:\n", opcode)
	if fields != "" {
		fmt.Fprintf(b, "a := (*struct {\n_ opcode\n%s})(p)\n", fields)
	}
	if c.Is(registry.Copied) {
		b.WriteString("at += uintptr(a.copy_size)\n")
	}
	fmt.Fprintf(b, "at += %d\n", size)
}

func emitCase(b *strings.Builder, c *registry.Command, opcode int) {
	emitFields(b, c, opcode)
	b.WriteString("*resume = at\n")
	bound, unwrapping := bindToFields(c)
	toData := func(p registry.Param) string { return "gl.Address(" + p.Name + ")" }
	call := unwrapping.Replace(callOf(bound, "d", "c", toData))
	switch {
	case drawEndings[c.Name] != "":
		call += "\nif at == size {\nresult = uint64(d.ArraySources())\n}"
	case c.Result.Pointers > 0:
		call = "result = uint64(uintptr(unsafe.Pointer(" + call + ")))"
	case c.Result.Base == "GLboolean":
		call = "result = fromBool(" + call + ")"
	case !c.Result.Void():
		call = "result = uint64(" + call + ")"
	}
	if condition := invalidArguments(withoutArrays(bound)); condition != "" {
		fmt.Fprintf(b, "if %s {\ncabi.RaiseInvalidValue(d)\nbreak\n}\n", condition)
	}
	b.WriteString(call + "\n")
}

// fieldType returns the Go type of a parameter's field in a queued command.
func fieldType(c *registry.Command, p registry.Param) string {
	switch length := copiedLength(c, p); {
	case length > 0:
		return fmt.Sprintf("[%d]%s", length, exactTypes[p.Base])
	case p.Role == registry.Data, p.Base == "void" && p.Pointers == 1:
		return "uintptr" // it may be a small offset, which no Go pointer may hold
	}
	return exactType(p.Type)
}

// bindToFields renames a command's parameters to the fields of the structure a. A field that holds an array's
// elements is no pointer, so the replacer removes its pointer conversion from a call.
func bindToFields(c *registry.Command) (*registry.Command, *strings.Replacer) {
	bound := *c
	bound.Params = slices.Clone(c.Params)
	var replacements []string
	for i := range bound.Params {
		p := &bound.Params[i]
		p.Name = "a." + p.Name
		if p.Count != "" {
			p.Count = "a." + p.Count
		}
		if copiedLength(c, *p) > 0 {
			replacements = append(replacements,
				fmt.Sprintf("*(*%s)(unsafe.Pointer(%s))", fieldType(c, *p), p.Name), p.Name,
				"cabi.Unbounded("+p.Name+")", p.Name+"[:]")
		}
	}
	return &bound, strings.NewReplacer(replacements...)
}

// withoutArrays drops the parameters that the C entry point checks.
func withoutArrays(c *registry.Command) *registry.Command {
	rest := *c
	rest.Params = slices.DeleteFunc(slices.Clone(c.Params), func(p registry.Param) bool { return p.Role == registry.Array })
	return &rest
}

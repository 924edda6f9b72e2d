package main

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/gen/registry"
)

// encoders returns the C entry points and the table that names them.
func encoders(api *registry.API) string {
	var b strings.Builder
	b.WriteString("#include <GL/gl.h>\n#include <GL/glext.h>\n#include <string.h>\n\n#include \"arrays.h\"\n#include \"functiontable.h\"\n#include \"hooks.h\"\n")
	emitParamCount(&b, api)
	var table []string
	list := func(name, function string) { table = append(table, fmt.Sprintf("    {\"gl%s\", %s}", name, function)) }
	for i, c := range api.Commands {
		if form := forwardingOf(c); form != nil {
			target := api.Commands[vertexOpcodes[form.command]-1]
			emitForwarder(&b, c, form, len(target.Params))
		} else {
			emitEncoder(&b, c, i+1)
		}
		if isVertexCommand(c) {
			emitVertexCommand(&b, c)
		}
		list(c.Name, c.Name)
		// A loader asks for the later core name first, and glXGetProcAddress never returns NULL to make it try another.
		for _, named := range append([]*registry.Command{c}, c.Aliases...) {
			if named.LaterName != "" {
				list(named.LaterName, c.Name)
			}
		}
		for _, alias := range c.Aliases {
			if len(alias.Params) <= len(c.Params) {
				list(alias.Name, c.Name)
			} else {
				emitAdapter(&b, alias)
				list(alias.Name, alias.Name)
			}
		}
	}
	slices.Sort(table)
	table = slices.Compact(table)
	fmt.Fprintf(&b, "\nFUNCTION_TABLE(gl_functions,\n%s);\n", strings.Join(table, ",\n"))
	return b.String()
}

func emitParamCount(b *strings.Builder, api *registry.API) {
	b.WriteString("\nint param_count(GLenum pname) {\n    switch (pname) {\n")
	seen := map[uint64]bool{}
	for _, constant := range api.Constants {
		value, err := strconv.ParseUint(constant.Value, 0, 32)
		if err != nil || seen[value] {
			continue
		}
		seen[value] = true
		if count := enum.ParamCount(uint32(value)); count > 1 {
			fmt.Fprintf(b, "    case GL_%s: return %d;\n", constant.Name, count)
		}
	}
	b.WriteString("    default: return 1;\n    }\n}\n")
}

func cSignature(c *registry.Command) string {
	params := joinParams(c, ", ", func(p registry.Param) string {
		if p == copySize {
			return ""
		}
		return p.C + " " + p.Name
	})
	return fmt.Sprintf("static %s GLAPIENTRY %s(%s)", c.Result.C, c.Name, cmp.Or(params, "void"))
}

// emitAdapter writes an extension's function that has one more parameter than the core function.
func emitAdapter(b *strings.Builder, alias *registry.Command) {
	fmt.Fprintf(b, "\n%s {\n", cSignature(alias))
	arguments := joinParams(alias, ", ", func(p registry.Param) string {
		if p.Role == registry.Ignored {
			fmt.Fprintf(b, "    (void)%s;\n", p.Name)
			return ""
		}
		return p.Name
	})
	fmt.Fprintf(b, "    %s(%s);\n}\n", alias.Method, arguments)
}

// emitForwarder writes an entry point that passes its arguments to a vertex command, which has so many parameters.
// C converts their types.
func emitForwarder(b *strings.Builder, c *registry.Command, form *forwarding, params int) {
	fmt.Fprintf(b, "\n%s {\n", cSignature(c))
	var arguments []string
	for _, p := range c.Params {
		if p.Length == 0 {
			arguments = append(arguments, p.Name)
			continue
		}
		fmt.Fprintf(b, "    if (!%s) return call_queue_raise(GL_INVALID_VALUE);\n", p.Name)
		for i := range p.Length {
			// The application has often just stored the elements one by one, and a wider load would stall. volatile prevents one.
			arguments = append(arguments, fmt.Sprintf("((const volatile %s *)%s)[%d]", p.Base, p.Name, i))
		}
	}
	if len(arguments) < params {
		arguments = append(arguments, form.defaultArgument)
	}
	fmt.Fprintf(b, "    %s(%s);\n}\n", form.command, strings.Join(arguments, ", "))
}

// emitEncoder writes the function that queues a command. That is the entry point, except for a vertex command.
func emitEncoder(b *strings.Builder, c *registry.Command, opcode int) {
	line := func(format string, arguments ...any) {
		if format != "" {
			fmt.Fprintf(b, "    "+format+"\n", arguments...)
		}
	}
	size := "sizeof *command"
	var array registry.Param // of a Copied command
	if c.Is(registry.Copied) {
		size += " + copy_size"
		array = c.Params[len(c.Params)-2] // copySize comes last
	}
	place := "call_queue_reserve(" + size + ", " + callerDetail(c) + ")"
	if isVertexCommand(c) {
		writer := *c
		writer.Name = "write_" + c.Name
		writer.Params = append([]registry.Param{{Name: "place", Type: registry.Type{C: "void *"}}}, c.Params...)
		fmt.Fprintf(b, "\nINLINE\n%s {\n", cSignature(&writer))
		place = "place"
	} else {
		fmt.Fprintf(b, "\n%s {\n", cSignature(c))
	}

	line(hookBefore[c.Name])
	if c.Is(registry.Keeps) {
		line("note_pointer();")
	}
	for _, p := range c.Params {
		if copiedLength(c, p) > 0 {
			line("if (!%s) return call_queue_raise(GL_INVALID_VALUE);", p.Name)
		}
	}
	if c.Is(registry.Copied) {
		line("GLuint copy_size = call_queue_copy_size(%s, count, %d * sizeof *%[1]s);", array.Name, array.Each)
	}

	members, assertions := cStructure(c)
	line("struct { OPCODE;%s } *command = %s;", members, place)
	line("%s", assertions)
	line("command->code = %d;", opcode)
	for _, p := range c.Params {
		line(cStore(c, p), p.Name)
	}
	if c.Is(registry.Copied) {
		line("if (copy_size) command->%s = memcpy(command + 1, %[1]s, count * %d * sizeof *%[1]s);", array.Name, array.Each)
	}
	line("call_queue_commit(command, %s);", size)

	line(runOrDefer(c))
	if c.Is(registry.Shared) {
		line("after_object_change();")
	}
	line(hookAfter[c.Name])
	b.WriteString("}\n")
}

// runOrDefer returns the statement that runs a command once it is queued, or lets it wait.
func runOrDefer(c *registry.Command) string {
	switch {
	case c.Is(registry.Copied):
		return "if (!copy_size || queue_writer.is_synchronous) call_queue_run();"
	case drawEndings[c.Name] != "":
		return drawEndings[c.Name]
	case c.Result.Pointers > 0 || c.Result.Base == "GLsync":
		return "return (" + c.Result.C + ")(uintptr_t)call_queue_run();"
	case !c.Result.Void():
		return "return call_queue_run();"
	case !isDeferred(c):
		return "call_queue_run();"
	case isVertexCommand(c):
		return ""
	}
	return "call_queue_defer();"
}

// emitVertexCommand writes the entry point of a vertex command. Its only call is a tail call to its slow path, so it
// needs no stack frame.
func emitVertexCommand(b *strings.Builder, c *registry.Command) {
	_, size := layOut(c)
	arguments := joinParams(c, ", ", func(p registry.Param) string { return p.Name })
	slowPath := *c
	slowPath.Name += "_slowly"

	fmt.Fprintf(b, "\nCOLD\n%s {\n", cSignature(&slowPath))
	fmt.Fprintf(b, "    write_%s(call_queue_reserve(%d, DIRECT_CALLER), %s);\n}\n", c.Name, size, arguments)

	fmt.Fprintf(b, "\nINLINE\n%s {\n", cSignature(c))
	fmt.Fprintf(b, "    if (!call_queue_has_room(%d)) return %s(%s);\n", size, slowPath.Name, arguments)
	fmt.Fprintf(b, "    write_%s(queue_writer.next, %s);\n}\n", c.Name, arguments)
}

// cStore returns the format of the statement that fills a parameter's field. C takes any non-zero
// GLboolean for true, and Go only 1.
func cStore(c *registry.Command, p registry.Param) string {
	switch {
	case p.Base == "GLboolean" && p.Role == registry.Scalar:
		return "command->%s = %[1]s != 0;"
	case p.Base == "GLboolean" && p.Role == registry.Array:
		return "command->%s[0] = %[1]s[0] != 0;"
	case p.Role == registry.Array && p.Length <= maxParamCount:
		// The application has often just stored the elements one by one, and a wider load would stall. volatile prevents one.
		return fmt.Sprintf(`_Pragma("GCC unroll 4") `+"for (int i = 0; i < %d; i++) command->%%s[i] = ((const volatile %s *)%%[1]s)[i];", p.Length, p.Base)
	case p.Role == registry.Array:
		return "memcpy(command->%s, %[1]s, sizeof command->%[1]s);"
	case copiedLength(c, p) > 0:
		return "for (int i = param_count(pname); i--;) command->%s[i] = %[1]s[i];"
	}
	return "command->%s = %[1]s;"
}

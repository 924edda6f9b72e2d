package main

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/gen/registry"
)

// The window system has a part in these commands (shim/bridge/context.h), or they decide whether a draw may
// wait in the stream (shim/bridge/arrays.h).
var (
	hookBefore = map[string]string{
		"Viewport": "before_viewport(x, y, width, height);", "Clear": "before_clear();",
		"BindBuffer": "note_buffer(target, buffer);", "EnableClientState": "note_enabled_array();",
		"Enable": "if (capability >= GL_VERTEX_ARRAY) note_enabled_array();", "InterleavedArrays": "forget_arrays();",
		"Begin": "forget_arrays();", "CallList": "forget_arrays();", "CallLists": "forget_arrays();",
		"PopClientAttrib": "forget_arrays();", "BindVertexArray": "forget_arrays();", "DeleteVertexArrays": "forget_arrays();",
		"EnableVertexAttribArray": "note_enabled_array();", "DeleteBuffers": "forget_arrays();",
	}
	hookAfter = map[string]string{
		"Flush": "after_flush();", "Finish": "after_flush();", "DebugMessageCallback": "note_callback(callback, userParam);",
		"Enable": "if (concerns_callback(capability)) stream_run();",
	}
	// draws gives what runs the stream after a draw, unless that reads only buffer objects.
	draws = map[string]string{
		"DrawArrays": "after_draw_arrays();", "DrawElements": "after_draw_elements();", "DrawRangeElements": "after_draw_elements();",
		"DrawArraysInstancedARB": "after_draw_arrays();", "DrawElementsInstancedARB": "after_draw_elements();",
	}
)

// encoders returns the C entry points and the table that names them.
func encoders(api *registry.API) string {
	var b strings.Builder
	b.WriteString("#include <GL/gl.h>\n#include <GL/glext.h>\n#include <string.h>\n\n#include \"arrays.h\"\n#include \"hooks.h\"\n#include \"functions.h\"\n")
	emitParamCount(&b, api)
	var table []string
	list := func(name, function string) { table = append(table, fmt.Sprintf("    {\"gl%s\", %s}", name, function)) }
	for i, c := range api.Commands {
		if form := shortFormOf(c); form != nil {
			emitShortForm(&b, c, form, len(api.Commands[vertexOpcodes[form.command]-1].Params))
		} else {
			emitEncoder(&b, c, i+1)
		}
		list(c.Name, c.Name)
		// Loaders ask for that name first, and GLX never answers NULL.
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
		if count := enum.ParamCount(uint32(value)); err == nil && count > 1 && !seen[value] {
			seen[value] = true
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

// emitAdapter writes an extension's function that has a parameter more than the core's.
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

// emitShortForm writes a command that hands its arguments to another with some parameters, which C converts.
func emitShortForm(b *strings.Builder, c *registry.Command, form *shortForm, params int) {
	fmt.Fprintf(b, "\n%s {\n", cSignature(c))
	var arguments []string
	for _, p := range c.Params {
		if p.Length == 0 {
			arguments = append(arguments, p.Name)
			continue
		}
		fmt.Fprintf(b, "    if (!%s) return stream_raise(GL_INVALID_VALUE);\n", p.Name)
		for i := range p.Length {
			// The program has often just written the elements one by one, and a wider load would stall.
			arguments = append(arguments, fmt.Sprintf("((const volatile %s *)%s)[%d]", p.Base, p.Name, i))
		}
	}
	if len(arguments) < params {
		arguments = append(arguments, form.missing)
	}
	fmt.Fprintf(b, "    %s(%s);\n}\n", form.command, strings.Join(arguments, ", "))
}

// beginsPrimitives matches the commands for which the doctor judges normals.
var beginsPrimitives = regexp.MustCompile(`^(Begin$|Rect|CallList|EvalMesh|(Multi)?Draw(Arrays|Elements|Range))`)

// callerDetail says how much the doctor learns of where a command is called (shim/bridge/callers.h).
func callerDetail(c *registry.Command) string {
	switch {
	case beginsPrimitives.MatchString(c.Name):
		return "OWN_CALLERS"
	case setsAttribute(c):
		return "NEAREST_CALLER"
	default:
		return "OWN_CALLER"
	}
}

func emitEncoder(b *strings.Builder, c *registry.Command, opcode int) {
	line := func(format string, arguments ...any) {
		if format != "" {
			fmt.Fprintf(b, "    "+format+"\n", arguments...)
		}
	}
	size := "sizeof *command"
	if c.Is(registry.Copied) {
		size += " + copy_size"
	}
	place := "stream_reserve(" + size + ", " + callerDetail(c) + ")"
	if vertexOpcodes[c.Name] != 0 {
		defer emitVertexCommand(b, c)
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
			line("if (!%s) return stream_raise(GL_INVALID_VALUE);", p.Name)
		}
	}
	array := c.Params[max(len(c.Params)-2, 0):]
	if c.Is(registry.Copied) {
		line("GLuint copy_size = stream_copy_size(%s, count, %d * sizeof *%[1]s);", array[0].Name, array[0].Each)
	}
	members, assertions := cStructure(c)
	line("struct { OPCODE;%s } *command = %s;", members, place)
	line("%s", assertions)
	line("command->code = %d;", opcode)
	for _, p := range c.Params {
		line(cStore(c, p), p.Name)
	}
	if c.Is(registry.Copied) {
		line("if (copy_size) command->%s = memcpy(command + 1, %[1]s, count * %d * sizeof *%[1]s);", array[0].Name, array[0].Each)
	}
	line("stream_commit(command, %s);", size)
	switch {
	case c.Is(registry.Copied):
		line("if (!copy_size || stream.is_eager) stream_run();")
	case draws[c.Name] != "":
		line(draws[c.Name])
	case c.Result.Pointers > 0 || c.Result.Base == "GLsync":
		line("return (%s)(uintptr_t)stream_run();", c.Result.C)
	case !c.Result.Void():
		line("return stream_run();")
	case !isDeferred(c):
		line("stream_run();")
	case vertexOpcodes[c.Name] == 0:
		line("stream_defer();")
	}
	if c.Is(registry.Shared) {
		line("after_object_change();")
	}
	line(hookAfter[c.Name])
	b.WriteString("}\n")
}

// emitVertexCommand writes an entry point that makes no call but a last one, and so needs no stack frame.
func emitVertexCommand(b *strings.Builder, c *registry.Command) {
	_, size := goStructure(c)
	late := *c
	arguments := joinParams(c, ", ", func(p registry.Param) string { return p.Name })
	late.Name += "_after_run"
	fmt.Fprintf(b, "\nSELDOM\n%s {\n    write_%s(stream_reserve(%d, NEAREST_CALLER), %s);\n}\n", cSignature(&late), c.Name, size, arguments)
	fmt.Fprintf(b, "\nINLINE\n%s {\n    if (!stream_has_room(%d)) return %s(%s);\n    write_%s(stream.next, %[4]s);\n}\n",
		cSignature(c), size, late.Name, arguments, c.Name)
}

// cStore returns the format of the statement that fills a parameter's field. C takes any non-zero
// GLboolean for true, and Go only 1.
func cStore(c *registry.Command, p registry.Param) string {
	switch {
	case p.Base == "GLboolean" && p.Role == registry.Scalar:
		return "command->%s = %[1]s != 0;"
	case p.Base == "GLboolean" && p.Role == registry.Array:
		return "command->%s[0] = %[1]s[0] != 0;"
	case p.Role == registry.Array && p.Length <= mostParams:
		// The program has often just written the elements one by one, and a wider load would stall.
		return fmt.Sprintf(`_Pragma("GCC unroll 4") `+"for (int i = 0; i < %d; i++) command->%%s[i] = ((const volatile %s *)%%[1]s)[i];", p.Length, p.Base)
	case p.Role == registry.Array:
		return "memcpy(command->%s, %[1]s, sizeof command->%[1]s);"
	case copiedLength(c, p) > 0:
		return "for (int i = param_count(pname); i--;) command->%s[i] = %[1]s[i];"
	}
	return "command->%s = %[1]s;"
}

package main

import (
	"fmt"
	"strings"

	"github.com/glvk/glvk/internal/gen/registry"
)

// emitEntryPoints writes the exported methods of gl.Context. Each records itself in a display list
// if one is open, fails between Begin and End, and calls a hand-written method.
func emitEntryPoints(api *registry.API) map[string]string {
	var b strings.Builder
	b.WriteString("package gl\n\nimport \"slices\"\n")
	for _, c := range api.Commands {
		if !c.Is(registry.ByHand) {
			emitEntryPoint(&b, c)
		}
	}
	return map[string]string{"gl/commands_gen.go": b.String(), "gl/commandnames_gen.go": commandNames(api)}
}

// commandNames returns a constant for each command that can fail, and the table of their names for error messages.
func commandNames(api *registry.API) string {
	var constants, names strings.Builder
	for _, helper := range []string{"LookAt", "ShowNormals", "TexImage"} {
		fmt.Fprintf(&constants, "command%s\n", helper)
		fmt.Fprintf(&names, "command%s: %[1]q,\n", helper)
	}
	for _, c := range api.Commands {
		if canFail(c) {
			fmt.Fprintf(&constants, "command%s\n", c.Name)
			fmt.Fprintf(&names, "command%s: \"gl%[1]s\",\n", c.Name)
		}
	}
	return "package gl\n\nconst (\nnoCommand command = iota\n" + constants.String() + ")\n\n" +
		"var commandNames = [...]string{\nnoCommand: \"a GL command\",\n" + names.String() + "}\n"
}

// setsAttribute reports whether a command specifies a vertex or one of its attributes.
func setsAttribute(c *registry.Command) bool {
	return c.Is(registry.SelfCompiled) && c.Is(registry.Numeric) && c.Is(registry.Inside)
}

// canFail reports whether a command can raise a GL error.
func canFail(c *registry.Command) bool { return !setsAttribute(c) || c.Has("target") || c.Has("index") }

// methodParams returns the parameters that a command's Go method has.
func methodParams(c *registry.Command) []registry.Param {
	var kept []registry.Param
	for _, p := range c.Params {
		if methodType(c.Method, p) != "" {
			kept = append(kept, p)
		}
	}
	return kept
}

// zeroValues gives what a command that fails returns, by the type of its result.
var zeroValues = map[string]string{
	"bool":    "false",
	"Enum":    "0",
	"uint32":  "0",
	"int":     "0",
	"uintptr": "0",
	"string":  `""`,
	"[]byte":  "nil",
	"Data":    "Data{}",
}

func emitEntryPoint(b *strings.Builder, c *registry.Command) {
	params := methodParams(c)
	var declared []string
	for i, p := range params {
		if i+1 < len(params) && methodType(c.Method, params[i+1]) == methodType(c.Method, p) {
			declared = append(declared, p.Name)
		} else {
			declared = append(declared, p.Name+" "+methodType(c.Method, p))
		}
	}
	result := methodResult(c)
	fmt.Fprintf(b, "\n// %s is gl%[1]s.\nfunc (c *Context) %[1]s(%s) %s {\n", c.Name, strings.Join(declared, ", "), result)

	if canFail(c) {
		fmt.Fprintf(b, "c.command = command%s\n", c.Name)
	}
	if c.Is(registry.Compiled) {
		b.WriteString(recording(c))
	}
	if !c.Is(registry.Inside) {
		failure := zeroValues[result]
		if strings.HasSuffix(c.Name, "Location") && result != "" {
			failure = "-1"
		}
		condition := "c.refused()"
		if c.Is(registry.SelfCompiled) {
			condition = "!c.recording && " + condition // its method records it, and the error arises when the list runs
		}
		fmt.Fprintf(b, "if %s {\nreturn %s\n}\n", condition, failure)
	}
	if result != "" {
		b.WriteString("return ")
	}
	b.WriteString(body(c) + "\n}\n")
}

// recording returns the code that puts a command in the open display list, with a copy of all the
// memory that it points to.
func recording(c *registry.Command) string {
	var saves, args []string
	replay := "%s"
	for _, p := range methodParams(c) {
		switch {
		case p.Role == registry.Slice && c.Has("pname"):
			saves = append(saves, fmt.Sprintf("%s := saveParams(pname, %[1]s)\n", p.Name))
		case p.Role == registry.Slice:
			saves = append(saves, fmt.Sprintf("%s := slices.Clone(%[1]s)\n", p.Name))
		case p.Role == registry.Data:
			saves = append(saves, fmt.Sprintf("saved, ok := %s\nif !ok {\nreturn\n}\n", saveData(c, p)))
			replay = "c.replayPixels(saved, func(" + p.Name + " Data) { %s })"
		}
		args = append(args, p.Name)
	}
	record := "c.record(func(c *Context) { " + fmt.Sprintf(replay, "c."+c.Name+"("+strings.Join(args, ", ")+")") + " })"
	// Proxies and client state are never recorded.
	condition := "c.recording"
	switch {
	case strings.Contains(c.Name, "TexImage") && len(saves) > 0:
		condition += " && !isProxy(target)"
	case c.Name == "Enable" || c.Name == "Disable":
		condition += " && !c.isArray(capability)"
	}
	if len(saves) == 0 {
		return "if " + condition + " && " + record + " {\nreturn\n}\n"
	}
	return "if " + condition + " {\n" + strings.Join(saves, "") + "if " + record + " {\nreturn\n}\n}\n"
}

// saveData returns the call that copies a command's pixels for a display list.
func saveData(c *registry.Command, data registry.Param) string {
	if c.Has("imageSize") {
		return "c.saveBytes(imageSize, " + data.Name + ")"
	}
	shape := "2, width, height, 1"
	switch {
	case c.Name == "PolygonStipple":
		shape = "2, 32, 32, 1"
	case c.Has("depth"):
		shape = "3, width, height, depth"
	case !c.Has("height"):
		shape = "1, width, 1, 1"
	}
	layout := "COLOR_INDEX, BITMAP"
	if c.Has("format") {
		layout = "format, xtype"
	}
	return fmt.Sprintf("c.savePixels(%s, %s, %s)", shape, layout, data.Name)
}

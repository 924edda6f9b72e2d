package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/gen/registry"
)

// emitCompat writes go-gl's functions, each a call of a method of the current context.
func emitCompat(api *registry.API) map[string]string {
	var b strings.Builder
	b.WriteString(`package gl

import (
	"unsafe"

	"github.com/glvk/glvk/internal/core/host/cabi"
	"github.com/glvk/glvk/internal/core/host/current"
)
`)
	for _, command := range api.Commands {
		emitCompatFunction(&b, command)
		for _, alias := range command.Aliases {
			emitCompatFunction(&b, alias)
		}
	}
	return map[string]string{"compat/gl/commands_gen.go": b.String()}
}

func emitCompatFunction(b *strings.Builder, c *registry.Command) {
	var params []string
	for _, p := range c.Params {
		params = append(params, p.Name+" "+goGLType(p.Type))
	}
	result := goGLType(c.Result)
	fmt.Fprintf(b, "\n// %s is gl%[1]s on the current context.\nfunc %[1]s(%s) %s {\n", c.Name, strings.Join(params, ", "), result)
	if condition := invalidArguments(c); condition != "" {
		zero := ""
		if result == "bool" {
			zero = "false"
		}
		fmt.Fprintf(b, "if %s {\ncabi.RaiseInvalidValue(current.Driver())\nreturn %s\n}\n", condition, zero)
	}
	// go-gl makes a GLhandleARB as wide as a pointer, and package gl takes 32 bits.
	narrowed := *c
	narrowed.Params = slices.Clone(c.Params)
	for i, p := range c.Params {
		if p.Base == "GLhandle" && p.Pointers == 0 {
			narrowed.Params[i].Name = "uint32(" + p.Name + ")"
		}
	}
	call := callOf(&narrowed, "current.Driver()", "current.Context()", func(p registry.Param) string {
		if p.Base == "void" {
			return "cabi.Data(" + p.Name + ")"
		}
		return "cabi.Data(unsafe.Pointer(" + p.Name + "))"
	})
	if c.Is(registry.TwoForms) {
		call = strings.Replace(call, "cabi.", "cabi.Go", 1)
	}
	if c.Result.Base == "GLhandle" {
		call = "uintptr(" + call + ")"
	}
	if result != "" {
		call = "return " + call
	}
	fmt.Fprintf(b, "%s\n}\n", call)
}

// invalidArguments returns the condition under which a command's arguments cannot be converted to slices and arrays:
// a negative count or a null vector. It returns "" if they always can.
func invalidArguments(c *registry.Command) string {
	if c.Is(registry.ByHand) {
		return ""
	}
	var conditions []string
	for _, p := range c.Params {
		switch p.Role {
		case registry.Count:
			conditions = append(conditions, p.Name+" < 0")
		case registry.Array:
			conditions = append(conditions, p.Name+" == nil")
		}
	}
	return strings.Join(conditions, " || ")
}

// callOf returns the call of a command's method, given variables with its parameters' names and
// go-gl's types. The function data returns the expression that converts a parameter to a gl.Data.
func callOf(c *registry.Command, driver, context string, data func(registry.Param) string) string {
	var args []string
	if c.Is(registry.Adapted) {
		for _, p := range c.Params {
			args = append(args, p.Name)
		}
		return fmt.Sprintf("cabi.%s(%s, %s)", c.Method, driver, strings.Join(args, ", "))
	}
	for _, p := range c.Params {
		switch wanted := methodType(c.Method, p); {
		case wanted == "": // the method has no such parameter
		case p.Role == registry.Array:
			args = append(args, fmt.Sprintf("*(*%s)(unsafe.Pointer(%s))", wanted, p.Name))
		case p.Role == registry.Text:
			args = append(args, "cabi.Text("+p.Name+")")
		case p.Role == registry.Slice && p.Each > 1:
			args = append(args, fmt.Sprintf("cabi.Vectors(%s, %s, %d)", p.Name, p.Count, p.Each))
		case p.Role == registry.Slice && p.Count != "":
			args = append(args, fmt.Sprintf("cabi.Slice(%s, %s)", p.Name, p.Count))
		case p.Role == registry.Slice:
			args = append(args, fmt.Sprintf("cabi.Unbounded(%s)", p.Name))
		case p.Role == registry.Data:
			args = append(args, data(p))
		case wanted == "int" && goGLType(p.Type) != "int":
			args = append(args, "int("+p.Name+")")
		case p.Name == "internalformat" && strings.HasPrefix(c.Method, "TexImage"):
			args = append(args, "int("+p.Name+")") // an enum in EXT_texture3D, an integer in the core
		default:
			args = append(args, p.Name)
		}
	}
	call := fmt.Sprintf("%s.%s(%s)", context, c.Method, strings.Join(args, ", "))
	if methodResult(c) == "int" {
		return "int32(" + call + ")"
	}
	return call
}

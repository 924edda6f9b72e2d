package main

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/gen/registry"
)

// Most commands come in families, such as Normal3{b,s,i,f,d}[v], and one hand-written method serves
// each family.
var (
	// typeSuffix follows the name of a family. A vendor's suffix stays in the name of the method.
	typeSuffix = regexp.MustCompile(`([1-4]N?)?(Boolean|Integer|Integer64|Float|Double|u?[bsi]|f|d)v?(ARB)?$`)
	// In these the digit is part of the family's name: Map1 and Map2 have different methods.
	numberedFamilies = []string{"EvalCoord", "MapGrid", "Map"}
	uniformShape     = regexp.MustCompile(`(Matrix)?(\d)(?:x(\d))?`)

	// defaultArguments gives, by position, the arguments that the shorter forms of a numeric family leave out.
	defaultArguments = map[string][]string{
		"Vertex":        {"", "", "0", "1"},
		"RasterPos":     {"", "", "0", "1"},
		"WindowPos":     {"", "", "0"},
		"Color":         {"", "", "", "1"},
		"TexCoord":      {"", "0", "0", "1"},
		"MultiTexCoord": {"", "", "0", "0", "1"},
		"VertexAttrib":  {"", "", "0", "0", "1"},
	}
	// fromInteger names the conversions of table 2.9 of the specification.
	fromInteger = map[string]string{
		"GLbyte":   "fromByte",
		"GLshort":  "fromShort",
		"GLint":    "fromInt",
		"GLubyte":  "fromUnsignedByte",
		"GLushort": "fromUnsignedShort",
		"GLuint":   "fromUnsignedInt",
	}
)

// familyOf returns the name of a command without its types.
func familyOf(c *registry.Command) string {
	parts := typeSuffix.FindStringSubmatch(c.Name)
	if parts == nil {
		return c.Name
	}
	family := strings.TrimSuffix(c.Name, parts[0])
	if slices.Contains(numberedFamilies, family) {
		family += parts[1]
	}
	return family + parts[3]
}

func unexported(name string) string {
	return strings.ToLower(name[:1]) + strings.TrimSuffix(name[1:], "EXT")
}

// body returns the statement with which an entry point calls its hand-written method.
func body(c *registry.Command) string {
	var args []string
	for _, p := range methodParams(c) {
		if methodType(c.Method, p) == "int" && exactTypes[p.Base] == "int32" {
			args = append(args, "saturate("+p.Name+")")
		} else {
			args = append(args, p.Name)
		}
	}
	call := func(name string, args []string) string {
		return "c." + unexported(name) + "(" + strings.Join(args, ", ") + ")"
	}
	last := len(args) - 1

	switch family := familyOf(c); {
	case c.Is(registry.Numeric):
		return call(family, numericArguments(c, family))
	case c.Is(registry.Matrix) && strings.Contains(family, "Transpose"):
		return call(strings.Replace(family, "Transpose", "", 1), []string{"toMatrix(m).Transposed()"})
	case c.Is(registry.Matrix):
		return call(family, []string{"toMatrix(m)"})
	case c.Is(registry.Setter):
		read := "scalarParams"
		if strings.HasSuffix(c.Name, "fv") {
			read = "floatParams"
		} else if strings.HasSuffix(c.Name, "v") {
			read = "vectorParams"
		}
		return fmt.Sprintf("if p := new(parameter); %s(c, p, pname, %s) {\n%s\n}", read, args[last], call(family, append(args[:last:last], "p")))
	case c.Is(registry.Generic):
		return unexported(family) + "(c, " + strings.Join(args, ", ") + ")"
	case c.Is(registry.Getter):
		return fmt.Sprintf("deliver(c, %s, %s)", args[last], call(family, args[:last]))
	case c.Is(registry.Uniform):
		return uniformCall(c, args)
	}
	switch c.Name {
	case "EdgeFlagv":
		return "c.edgeFlag(flag[0])"
	case "BindFramebufferEXT", "BindRenderbufferEXT":
		return call(c.Name+"EXT", args)
	}
	return call(c.Name, args)
}

func uniformCall(c *registry.Command, args []string) string {
	shape := uniformShape.FindStringSubmatch(c.Name)
	columns := "1"
	rows := shape[2]
	transpose := "false"
	values := args[len(args)-1]
	if shape[1] != "" {
		columns = shape[2]
		rows = cmp.Or(shape[3], shape[2])
		transpose = "transpose"
	}
	if !strings.HasSuffix(c.Name, "v") {
		values = "[]float32{" + strings.Join(args[1:], ", ") + "}"
	}
	if strings.HasSuffix(c.Name, "i") {
		values = "[]int32{" + strings.ReplaceAll(strings.Join(args[1:], ", "), "saturate", "int32") + "}"
	}
	return fmt.Sprintf("setUniform(c, location, %s, %s, %s, %s)", columns, rows, transpose, values)
}

// numericArguments returns the arguments of a numeric family's method: each component as a float32, and then the defaults.
func numericArguments(c *registry.Command, family string) []string {
	var args []string
	for _, p := range c.Params {
		conversion := "float32(%s)"
		switch {
		case methodType(c.Method, p) == "int":
			conversion = "saturate(%s)"
		case p.Base == "GLenum" || p.Base == "GLfloat" || p.Name == "index" && p.Base == "GLuint":
			conversion = "%s"
		case c.Is(registry.Normalized) && fromInteger[p.Base] != "":
			conversion = fromInteger[p.Base] + "(%s)"
		}
		if p.Role == registry.Scalar {
			args = append(args, fmt.Sprintf(conversion, p.Name))
		}
		for i := range p.Length {
			args = append(args, fmt.Sprintf(conversion, fmt.Sprintf("%s[%d]", p.Name, i)))
		}
	}
	if defaults := defaultArguments[family]; len(defaults) > len(args) {
		args = append(args, defaults[len(args):]...)
	}
	return args
}

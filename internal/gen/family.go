package main

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/glvk/glvk/internal/registry"
)

// Most commands come in families, such as Normal3{b,s,i,f,d}[v], and one hand-written method serves
// each family.
var (
	// The method of a numeric family takes float32s.
	numericFamily = regexp.MustCompile(`^(Vertex|Normal|Color|SecondaryColor|TexCoord|MultiTexCoord|RasterPos|WindowPos|` +
		`Index|FogCoord|EvalCoord[12]|Rect|Translate|Rotate|Scale|MapGrid[12])[1-4]?(u?[bsi]|f|d)v?$`)
	matrixFamily = regexp.MustCompile(`^(Load|Mult)(Transpose)?Matrix[fd]$`)
	// The method of a setter family takes a parameter, and that of a getter family returns an answer.
	setterFamily = regexp.MustCompile(`^(Fog|Light|LightModel|Material|PixelStore|PixelTransfer|PointParameter|Tex(Env|Gen|Parameter))[ifd]v?$`)
	getterFamily = regexp.MustCompile(`^(Get|Get[A-Z]\w+?)(Boolean|Integer|Float|Double|u?i|f|d)v$`)
	// These families have a generic function instead of a method.
	genericFamily = regexp.MustCompile(`^(Map[12])[fd]$`)

	// missing gives the components that the shorter forms of a numeric family leave out.
	missing = map[string][]string{
		"Vertex": {"", "", "0", "1"}, "RasterPos": {"", "", "0", "1"}, "WindowPos": {"", "", "0"},
		"Color": {"", "", "", "1"}, "TexCoord": {"", "0", "0", "1"}, "MultiTexCoord": {"", "", "0", "0", "1"},
	}
	normalizedFamilies = map[string]bool{"Normal": true, "Color": true, "SecondaryColor": true}
	// fromInteger names the conversions of table 2.9 of the specification.
	fromInteger = map[string]string{
		"GLbyte": "fromByte", "GLshort": "fromShort", "GLint": "fromInt",
		"GLubyte": "fromUnsignedByte", "GLushort": "fromUnsignedShort", "GLuint": "fromUnsignedInt",
	}
)

func unexported(name string) string {
	return strings.ToLower(name[:1]) + strings.TrimSuffix(name[1:], "EXT")
}

// body returns the statement with which an entry point reaches its hand-written method.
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

	if m := numericFamily.FindStringSubmatch(c.Name); m != nil {
		return call(m[1], numericArguments(c, m[1]))
	}
	if m := matrixFamily.FindStringSubmatch(c.Name); m != nil {
		return call(m[1]+"Matrix", []string{map[string]string{"": "toMatrix(m)", "Transpose": "toMatrix(m).Transposed()"}[m[2]]})
	}
	if m := setterFamily.FindStringSubmatch(c.Name); m != nil {
		read := "scalarParams"
		if strings.HasSuffix(c.Name, "fv") {
			read = "floatParams"
		} else if strings.HasSuffix(c.Name, "v") {
			read = "vectorParams"
		}
		return fmt.Sprintf("if p := new(parameter); %s(c, p, pname, %s) {\n%s\n}", read, args[last], call(m[1], append(args[:last:last], "p")))
	}
	if m := genericFamily.FindStringSubmatch(c.Name); m != nil {
		return unexported(m[1]) + "(c, " + strings.Join(args, ", ") + ")"
	}
	if m := getterFamily.FindStringSubmatch(c.Name); m != nil && c.Params[len(c.Params)-1].Role == registry.Slice {
		return fmt.Sprintf("deliver(c, %s, %s)", args[last], call(m[1], args[:last]))
	}
	switch c.Name {
	case "EdgeFlagv":
		return "c.edgeFlag(flag[0])"
	case "GetClipPlane":
		return "deliver(c, equation, c.getClipPlane(plane))"
	case "BindFramebufferEXT", "BindRenderbufferEXT":
		return call(c.Name+"EXT", args)
	}
	return call(c.Name, args)
}

func numericArguments(c *registry.Command, family string) []string {
	var args []string
	for _, p := range c.Params {
		conversion := "float32(%s)"
		switch {
		case methodType(c.Method, p) == "int":
			conversion = "saturate(%s)"
		case p.Base == "GLenum" || p.Base == "GLfloat":
			conversion = "%s"
		case normalizedFamilies[family] && fromInteger[p.Base] != "":
			conversion = fromInteger[p.Base] + "(%s)"
		}
		if p.Role == registry.Scalar {
			args = append(args, fmt.Sprintf(conversion, p.Name))
		}
		for i := range p.Length {
			args = append(args, fmt.Sprintf(conversion, fmt.Sprintf("%s[%d]", p.Name, i)))
		}
	}
	if defaults := missing[family]; len(defaults) > len(args) {
		args = append(args, defaults[len(args):]...)
	}
	return args
}

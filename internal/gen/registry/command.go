package registry

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A Command is one C function.
type Command struct {
	Name   string // without "gl"
	Result Type
	Params []Param
	Traits
	// Method names the method of gl.Context that does the work.
	Method string
	// Aliases are the extensions' functions for the same method. Their parameters may differ.
	Aliases []*Command
	// LaterName is what a later version of OpenGL calls an extension's function, or empty.
	LaterName string
}

// Type is a C type.
type Type struct {
	Base     string // such as "GLfloat" or "void"
	Const    bool
	Pointers int
	C        string // as it is declared
}

// A Param is a parameter of a C function.
type Param struct {
	Type
	Name string // valid in both C and Go
	Role Role
	// Group names the constants that an enum may be; see [Constant.Groups].
	Group string
	// Length is the number of elements of an Array.
	Length int
	// Count names the parameter that has a Slice's length. If empty, the other arguments decide it.
	Count string
	// Each is the number of a Slice's elements for one unit of its Count, such as 4 for glUniform4fv.
	Each int
}

// Role says what a C parameter becomes in the Go method.
type Role int

// The roles.
const (
	Scalar   Role = iota
	Array         // an array, by value
	Slice         // a slice
	Data          // a gl.Data
	Text          // a string
	Count         // nothing: it is the length of a Slice
	Ignored       // nothing: it has no effect
	Indirect      // a pointer to pointers, which package cabi adapts by hand
)

type xmlCommand struct {
	Proto  xmlDeclaration   `xml:"proto"`
	Params []xmlDeclaration `xml:"param"`
	Alias  xmlName          `xml:"alias"`
}

type xmlDeclaration struct {
	Name   string `xml:"name"`
	Length string `xml:"len,attr"`
	Group  string `xml:"group,attr"`
	Markup string `xml:",innerxml"`
}

var (
	markup = regexp.MustCompile(`<name>.*|</?ptype>`)
	// The memory of these commands may be an offset into a buffer object, whatever its C type.
	takesData = regexp.MustCompile(`^(Bitmap|(Get)?PolygonStipple|(Get)?PixelMap.*|EdgeFlagPointerEXT)$`)
	// renamed replaces the names of parameters that Go reserves or that the generated code uses.
	renamed = map[string]string{
		"type":   "xtype",
		"func":   "xfunc",
		"range":  "xrange",
		"map":    "xmap",
		"string": "xstring",
		"c":      "index",
		"cap":    "capability",
		"len":    "length",
	}
)

func (d xmlDeclaration) parseType() Type {
	c := strings.TrimSpace(markup.ReplaceAllString(d.Markup, ""))
	base := strings.TrimSpace(strings.NewReplacer("const", "", "*", "").Replace(c))
	return Type{
		Base:     withoutVendor(base),
		Const:    strings.HasPrefix(c, "const"),
		Pointers: strings.Count(c, "*"),
		C:        c,
	}
}

func (x *xmlCommand) parse() *Command {
	command := &Command{Name: strings.TrimPrefix(x.Proto.Name, "gl"), Result: x.Proto.parseType()}
	for _, d := range x.Params {
		p := Param{Type: d.parseType(), Name: cmp.Or(renamed[d.Name], d.Name), Group: d.Group}
		length, err := strconv.Atoi(d.Length)
		switch {
		case p.Name == "count" && strings.HasSuffix(command.Name, "PointerEXT"):
			p.Role = Ignored
		case p.Pointers == 0:
			p.Role = Scalar
		case p.Pointers == 2:
			p.Role = Indirect
		case p.Base == "GLchar" && p.Const:
			p.Role = Text
		case p.Base == "void" || takesData.MatchString(command.Name):
			p.Role = Data
		case err == nil && p.Const:
			p.Role = Array
			p.Length = length
		default:
			p.Role = Slice
			p.Count, p.Each = d.parseCount()
		}
		command.Params = append(command.Params, p)
	}
	for i, p := range command.Params {
		if slices.ContainsFunc(command.Params, func(q Param) bool { return q.Count == p.Name }) {
			command.Params[i].Role = Count
		}
	}
	return command
}

// countNames holds the names that the registry gives to the length of an array.
var countNames = []string{"n", "size", "drawcount", "primcount", "count"}

// parseCount reads a length such as "count*4". It returns "" if no single parameter gives the length.
func (d xmlDeclaration) parseCount() (name string, each int) {
	length := strings.TrimSuffix(strings.TrimPrefix(d.Length, "COMPSIZE("), ")")
	name, factor, _ := strings.Cut(length, "*")
	if !slices.Contains(countNames, name) {
		return "", 0
	}
	each, _ = strconv.Atoi(cmp.Or(factor, "1"))
	return name, each
}

// commands returns the required commands, each with its aliases, and the names of all the others.
func (r *xmlRegistry) commands(required map[string]bool, table *table) (commands []*Command, absent []string, err error) {
	var aliases []*Command
	for _, x := range r.Commands {
		name := strings.TrimPrefix(x.Proto.Name, "gl")
		method, listed := table.methodOf(name)
		if !required[x.Proto.Name] {
			absent = append(absent, name)
			continue
		}
		if !listed {
			return nil, nil, fmt.Errorf("commands.txt lacks %s", name)
		}
		command := x.parse()
		if name == "DebugMessageControlKHR" { // the registry gives the length of its array only for the plain name
			command.Params[3].Role = Count
			command.Params[4].Count = command.Params[3].Name
		}
		later := strings.TrimPrefix(x.Alias.Name, "gl")
		isCoreName := later == withoutVendor(later)
		if isCoreName && !required[x.Alias.Name] {
			command.LaterName = later
		}
		command.Method = method
		command.Traits = table.traits[method]
		if method != name {
			aliases = append(aliases, command)
		} else {
			commands = append(commands, command)
		}
	}
	for _, alias := range aliases {
		command := commands[slices.IndexFunc(commands, func(c *Command) bool { return c.Name == alias.Method })]
		command.Aliases = append(command.Aliases, alias)
	}
	slices.SortFunc(commands, func(a, b *Command) int { return cmp.Compare(a.Name, b.Name) })
	return commands, absent, nil
}

// Has reports whether the command has a parameter of this name.
func (c *Command) Has(name string) bool {
	return slices.ContainsFunc(c.Params, func(p Param) bool { return p.Name == name })
}

// Void reports whether the type is that of no result.
func (t Type) Void() bool { return t.Base == "void" && t.Pointers == 0 }

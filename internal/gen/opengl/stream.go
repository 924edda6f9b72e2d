package main

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/gen/registry"
)

// A command in the stream is a structure, laid out alike in C and Go (stream_layout.go): a 32-bit opcode, then
// one field for each parameter, padded to a multiple of 8 bytes. Opcode 0 is no GL command, and the
// others count from 1, the vertex commands first.
func emitStream(whole *registry.API) map[string]string {
	api := new(*whole)
	api.Commands = slices.Clone(whole.Commands)
	slices.SortStableFunc(api.Commands, func(a, b *registry.Command) int {
		return cmp.Compare(cmp.Or(vertexOpcodes[a.Name], math.MaxInt), cmp.Or(vertexOpcodes[b.Name], math.MaxInt))
	})
	for i, c := range api.Commands {
		if c.Is(registry.Copied) {
			api.Commands[i] = new(*c)
			api.Commands[i].Params = append(slices.Clone(c.Params), copySize)
		}
	}
	return map[string]string{
		"shim/bridge/commands_gen.c":           encoders(api),
		"shim/internal/stream/commands_gen.go": decoder(api),
	}
}

// copySize is a field that no argument fills: the number of bytes of the copy that follows a command.
var copySize = registry.Param{Name: "copy_size", Role: registry.Ignored, Type: registry.Type{Base: "GLuint", C: "GLuint"}}

// vertexOpcodes lists the commands that the translator runs itself.
var vertexOpcodes = map[string]int{
	"Vertex3f": vertex.Vertex3f, "Normal3f": vertex.Normal3f, "TexCoord2f": vertex.TexCoord2f,
	"MultiTexCoord2f": vertex.MultiTexCoord2f, "Color4f": vertex.Color4f, "Color4ub": vertex.Color4ub,
}

// A shortForm says which commands are written as one of those, with the same result.
type shortForm struct {
	names   *regexp.Regexp
	command string
	missing string // the argument that a form may leave out
}

var shortForms = []shortForm{
	{regexp.MustCompile(`^Vertex[23][sifd]v?$`), "Vertex3f", "0"},
	{regexp.MustCompile(`^Normal3[fd]v?$`), "Normal3f", ""},
	{regexp.MustCompile(`^TexCoord[12][sifd]v?$`), "TexCoord2f", "0"},
	{regexp.MustCompile(`^MultiTexCoord[12][sifd]v?$`), "MultiTexCoord2f", "0"},
	{regexp.MustCompile(`^Color[34][fd]v?$`), "Color4f", "1"},
	{regexp.MustCompile(`^Color[34]ubv?$`), "Color4ub", "255"},
}

// shortFormOf returns the form as which a command is written, or nil if it has an opcode of its own.
func shortFormOf(c *registry.Command) *shortForm {
	for i := range shortForms {
		if form := &shortForms[i]; form.names.MatchString(c.Name) && form.command != c.Name {
			return form
		}
	}
	return nil
}

// mostParams is the greatest length of a vector such as Lightfv's.
const mostParams = 4

// copiedLength returns how many elements a pointer parameter has room for in the stream, or 0 if the
// stream holds the argument itself.
func copiedLength(c *registry.Command, p registry.Param) int {
	if p.Role == registry.Slice && c.Is(registry.Setter) {
		return mostParams
	}
	return p.Length
}

// isDeferred reports whether a command may wait in the stream after its entry point returns.
func isDeferred(c *registry.Command) bool {
	usesClientMemory := slices.ContainsFunc(c.Params, func(p registry.Param) bool {
		return p.Pointers > 0 && copiedLength(c, p) == 0
	})
	return c.Result.Void() && !c.Is(registry.Now) && (!usesClientMemory || c.Is(registry.Keeps))
}

func joinParams(c *registry.Command, separator string, format func(registry.Param) string) string {
	var parts []string
	for _, p := range c.Params {
		if part := format(p); part != "" {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, separator)
}

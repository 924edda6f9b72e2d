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

// emitCallQueue writes both ends of the call queue: the C entry points and the Go decoder.
//
// A queued command is a structure with the same layout in C and Go (callqueue_layout.go): a 32-bit opcode, then
// one field for each parameter, padded to a multiple of 8 bytes. Opcode 0 is the pseudo command. The GL commands
// count from 1, the vertex commands first.
func emitCallQueue(original *registry.API) map[string]string {
	api := new(*original)
	api.Commands = slices.Clone(original.Commands)
	sortKey := func(c *registry.Command) int { return cmp.Or(vertexOpcodes[c.Name], math.MaxInt) }
	slices.SortStableFunc(api.Commands, func(a, b *registry.Command) int { return cmp.Compare(sortKey(a), sortKey(b)) })
	for i, c := range api.Commands {
		if c.Is(registry.Copied) {
			api.Commands[i] = new(*c)
			api.Commands[i].Params = append(slices.Clone(c.Params), copySize)
		}
	}
	return map[string]string{
		"shim/bridge/commands_gen.c":              encoders(api),
		"shim/internal/callqueue/commands_gen.go": decoder(api),
	}
}

// copySize is an extra field of a Copied command: the size in bytes of the array that is copied after it.
var copySize = registry.Param{Name: "copy_size", Role: registry.Ignored, Type: registry.Type{Base: "GLuint", C: "GLuint"}}

// vertexOpcodes lists the commands that the translator runs itself.
var vertexOpcodes = map[string]int{
	"Vertex3f":        vertex.Vertex3f,
	"Normal3f":        vertex.Normal3f,
	"TexCoord2f":      vertex.TexCoord2f,
	"MultiTexCoord2f": vertex.MultiTexCoord2f,
	"Color4f":         vertex.Color4f,
	"Color4ub":        vertex.Color4ub,
}

func isVertexCommand(c *registry.Command) bool { return vertexOpcodes[c.Name] != 0 }

// A forwarding says which commands are queued as one of those, because the result is the same.
type forwarding struct {
	names           *regexp.Regexp
	command         string
	defaultArgument string // the last argument, for a form that leaves it out
}

var forwardings = []forwarding{
	{names: regexp.MustCompile(`^Vertex[23][sifd]v?$`), command: "Vertex3f", defaultArgument: "0"},
	{names: regexp.MustCompile(`^Normal3[fd]v?$`), command: "Normal3f"},
	{names: regexp.MustCompile(`^TexCoord[12][sifd]v?$`), command: "TexCoord2f", defaultArgument: "0"},
	{names: regexp.MustCompile(`^MultiTexCoord[12][sifd]v?$`), command: "MultiTexCoord2f", defaultArgument: "0"},
	{names: regexp.MustCompile(`^Color[34][fd]v?$`), command: "Color4f", defaultArgument: "1"},
	{names: regexp.MustCompile(`^Color[34]ubv?$`), command: "Color4ub", defaultArgument: "255"},
}

// forwardingOf returns how a command is forwarded, or nil if it has an opcode of its own.
func forwardingOf(c *registry.Command) *forwarding {
	for i := range forwardings {
		if form := &forwardings[i]; form.names.MatchString(c.Name) && form.command != c.Name {
			return form
		}
	}
	return nil
}

// maxParamCount is the greatest length of a vector such as Lightfv's.
const maxParamCount = 4

// copiedLength returns how many elements a pointer parameter has room for in the call queue, or 0 if
// the queue holds the argument itself.
func copiedLength(c *registry.Command, p registry.Param) int {
	if p.Role == registry.Slice && c.Is(registry.Setter) {
		return maxParamCount
	}
	return p.Length
}

// isDeferred reports whether a command may wait in the call queue after its entry point returns.
func isDeferred(c *registry.Command) bool {
	usesClientMemory := slices.ContainsFunc(c.Params, func(p registry.Param) bool {
		return p.Pointers > 0 && copiedLength(c, p) == 0
	})
	return c.Result.Void() && !c.Is(registry.Now) && (!usesClientMemory || c.Is(registry.Keeps))
}

// joinParams formats each parameter, and joins the results that are not empty.
func joinParams(c *registry.Command, separator string, format func(registry.Param) string) string {
	var parts []string
	for _, p := range c.Params {
		if part := format(p); part != "" {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, separator)
}

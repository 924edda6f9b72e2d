package main

import (
	"regexp"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/registry"
)

// A command in the stream is a structure, laid out alike in C and Go: a 32-bit opcode, then one field
// for each parameter, padded to a multiple of 8 bytes. Opcode 0 raises an error, and the
// others count from 1, the frequent commands first.
func emitStream(whole *registry.API) map[string]string {
	api := new(*whole)
	api.Commands = slices.Concat(
		slices.DeleteFunc(slices.Clone(whole.Commands), func(c *registry.Command) bool { return !frequent.MatchString(c.Name) }),
		slices.DeleteFunc(slices.Clone(whole.Commands), func(c *registry.Command) bool { return frequent.MatchString(c.Name) }))
	return map[string]string{
		"shim/bridge/commands_gen.c":           encoders(api),
		"shim/internal/stream/commands_gen.go": decoder(api),
	}
}

// mostParams is the greatest length of a vector such as Lightfv's.
const mostParams = 4

var (
	// These make up nearly all of a stream.
	frequent = regexp.MustCompile(`^(Vertex[23][fd]|Vertex2i|Normal3[fd]|Color[34](f|ub)|TexCoord2[fd])v?$`)
	// These only remember their pointer.
	keepsPointer = regexp.MustCompile(`^([A-Za-z]+Pointer|InterleavedArrays)$`)
	// These have no pointer or result of their own, but read client arrays or promise progress.
	runsAtOnce = regexp.MustCompile(`^(ArrayElement|DrawArrays|LockArraysEXT|Flush|Finish)$`)
)

// copiedLength returns how many elements a pointer parameter has room for in the stream, or 0 if the
// stream holds the argument itself.
func copiedLength(c *registry.Command, p registry.Param) int {
	if p.Role == registry.Slice && setterFamily.MatchString(c.Name) {
		return mostParams
	}
	return p.Length
}

// isDeferred reports whether a command may wait in the stream after its entry point returns.
func isDeferred(c *registry.Command) bool {
	usesClientMemory := slices.ContainsFunc(c.Params, func(p registry.Param) bool {
		return p.Pointers > 0 && copiedLength(c, p) == 0
	})
	return c.Result.Void() && !runsAtOnce.MatchString(c.Name) && (!usesClientMemory || keepsPointer.MatchString(c.Name))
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

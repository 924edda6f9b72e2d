// Package fullscreen holds the shaders of the renderer's own draws, each of which covers its target.
package fullscreen

import (
	"embed"
	"encoding/binary"
)

//go:embed *.spv
var compiled embed.FS

// A Shader is named after its file.
type Shader string

// The shaders.
const (
	// Copy gives every sample of a pixel the colour that a single-sampled image has there.
	Copy Shader = "copy"
	// ResolveDepth takes the depth of sample 0, and keeps the fragments whose stencil has a given bit.
	ResolveDepth Shader = "resolvedepth"
)

// Modules returns the SPIR-V of both stages.
func (s Shader) Modules() (vertex, fragment []uint32) { return words("cover"), words(string(s)) }

func words(name string) []uint32 {
	code, _ := compiled.ReadFile(name + ".spv") // what is embedded can be read
	words := make([]uint32, len(code)/4)
	for i := range words {
		words[i] = binary.LittleEndian.Uint32(code[4*i:])
	}
	return words
}

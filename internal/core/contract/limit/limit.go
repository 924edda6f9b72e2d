// Package limit states glvk's own limits. Those of textures and framebuffers are the device's.
package limit

import "github.com/glvk/glvk/internal/core/contract/gpu"

// The limits, each of which a Get command reports.
const (
	Lights             = 8
	ClipPlanes         = 6
	ModelviewStack     = 64
	ProjectionStack    = 32
	TextureStack       = 16
	ProgramMatrixStack = 4
	AttribStack        = 32
	NameStack          = 128
	ListNesting        = 64
	EvalOrder          = 30
)

// EvalMaps is the number of evaluator maps of each dimension.
const EvalMaps = 9

// emulatedSize bounds the points and lines that glvk makes of triangles, where a device has none so large.
const emulatedSize = 64

// PointSize returns the size of the largest point.
func PointSize(info *gpu.Info) float32 {
	if !info.Features.LargePoints {
		return emulatedSize
	}
	return info.MaxPointSize
}

// LineWidth returns the width of the widest line.
func LineWidth(info *gpu.Info) float32 { return max(info.MaxLineWidth, emulatedSize) }

package translate

import (
	"math"
	"unsafe"

	"github.com/glvk/glvk/internal/core/gpu"
	"github.com/glvk/glvk/internal/core/numeric"
	"github.com/glvk/glvk/internal/core/vertex"
)

// This file is the innermost loop of a C program's immediate mode. It moves floats in pairs, and uses pointers
// where a check of bounds would cost as much as the work.

// longestCommand is the size in bytes of Color4f.
const longestCommand = 24

func word(p unsafe.Pointer, offset uintptr) *uint32 { return (*uint32)(unsafe.Add(p, offset)) }

//go:nocheckptr
func pair(p unsafe.Pointer, offset uintptr) *uint64 { return (*uint64)(unsafe.Add(p, offset)) }

func pairOf(first, second uint32) uint64 { return uint64(first) | uint64(second)<<32 }

// The places of the current values.
const (
	normalAt    = vertex.Normal * vec4Bytes
	colorAt     = vertex.Color * vec4Bytes
	texCoord0At = vertex.TexCoord0 * vec4Bytes
	texCoord1At = vertex.TexCoord1 * vec4Bytes

	oneBits = 0x3f800000
)

// Run does what the commands at the start of a stream say, and returns the rest. It stops at any other
// command, and at a vertex that must go through Vertex. Its loop makes no call, so all stays in registers.
func (t *Translator) Run(commands vertex.Commands) (rest vertex.Commands) {
	const firstUnit = 0x84c0 // GL_TEXTURE0
	p, last := &t.packer, 4*len(commands)-longestCommand
	if p.limit != 0 && t.primitive.watchful && !t.fits(t.Current) {
		return commands
	}
	stream, current, at := unsafe.Pointer(unsafe.SliceData(commands)), unsafe.Pointer(t.Current), 0
	object := math.Float32bits(t.streams.data.position)
	if p.stride == litVertex && p.normal == 4 && last > 4*litPair {
		at = p.runLit(stream, last, current, pairOf(0, object))
	}
	// The word after z is the object, or in a full position w, which the object follows.
	next := p.next
	fourth := pairOf(0, object)
	if p.layout.Object != 3 {
		fourth = pairOf(0, oneBits)
	}
	for at <= last {
		c := unsafe.Add(stream, at)
		switch op := *word(c, 0); {
		case op == vertex.Vertex3f && next < p.limit:
			v := unsafe.Add(unsafe.Pointer(unsafe.SliceData(p.floats)), 4*next)
			next, at = next+p.stride, at+16
			*pair(v, 0), *pair(v, 8), *word(v, 16) = *pair(c, 4), uint64(*word(c, 12))|fourth, object
			if offset := 4 * uintptr(p.normal); offset != 0 {
				*pair(v, offset), *word(v, offset+8) = *pair(current, normalAt), *word(current, normalAt+8)
			}
			if offset := 4 * uintptr(p.color); offset != 0 {
				*pair(v, offset), *pair(v, offset+8) = *pair(current, colorAt), *pair(current, colorAt+8)
			}
			if !p.hasMore {
				continue
			}
			if offset := 4 * uintptr(p.texCoord0); offset != 0 {
				*pair(v, offset) = *pair(current, texCoord0At)
			}
			if offset := 4 * uintptr(p.texCoord1); offset != 0 {
				*pair(v, offset) = *pair(current, texCoord1At)
			}
			for _, move := range p.moves {
				*word(v, 4*uintptr(move[1])) = *word(current, 4*uintptr(move[0]))
			}
		case op == vertex.Normal3f:
			*pair(current, normalAt), *pair(current, normalAt+8), at = *pair(c, 4), pairOf(*word(c, 12), oneBits), at+16
		case op == vertex.TexCoord2f:
			*pair(current, texCoord0At), *pair(current, texCoord0At+8), at = *pair(c, 4), pairOf(0, oneBits), at+16
		case op == vertex.MultiTexCoord2f && *word(c, 4)-firstUnit < gpu.TextureUnits:
			offset := uintptr(vertex.TexCoord[(*word(c, 4)-firstUnit)%gpu.TextureUnits]) * vec4Bytes
			*pair(current, offset), *pair(current, offset+8), at = *pair(c, 8), pairOf(0, oneBits), at+16
		case op == vertex.Color4f:
			*pair(current, colorAt), *pair(current, colorAt+8), at = *pair(c, 4), *pair(c, 12), at+24
		case op == vertex.Color4ub:
			bytes := (*[4]byte)(unsafe.Add(c, 4))
			*pair(current, colorAt), *pair(current, colorAt+8), at = pairOfBytes(bytes[0], bytes[1]), pairOfBytes(bytes[2], bytes[3]), at+8
		default:
			last = -1
		}
	}
	p.next = next
	return commands[at>>2:]
}

const (
	litVertex = 7  // floats: a position, an object and a normal
	litPair   = 32 // bytes: Normal3f and Vertex3f
)

// runLit runs the commands of a smooth surface, for vertices that have nothing but a normal. It returns where it stopped.
func (p *packer) runLit(stream unsafe.Pointer, last int, current unsafe.Pointer, object uint64) (at int) {
	out, next, limit := unsafe.Pointer(unsafe.SliceData(p.floats)), p.next, p.limit
	xy, z := *pair(current, normalAt), *pair(current, normalAt+8)
	for last -= litPair; at <= last && next < limit; at, next = at+16, next+litVertex {
		if c := unsafe.Add(stream, at); *word(c, 0) == vertex.Normal3f {
			xy, z, at = *pair(c, 4), pairOf(*word(c, 12), oneBits), at+16
		}
		c, v := unsafe.Add(stream, at), unsafe.Add(out, 4*next)
		if *word(c, 0) != vertex.Vertex3f {
			break
		}
		*pair(v, 0), *pair(v, 8), *pair(v, 16), *word(v, 24) = *pair(c, 4), uint64(*word(c, 12))|object, xy, uint32(z)
	}
	*pair(current, normalAt), *pair(current, normalAt+8), p.next = xy, z, next
	return at
}

func pairOfBytes(first, second byte) uint64 {
	return pairOf(math.Float32bits(numeric.FromByte(first)), math.Float32bits(numeric.FromByte(second)))
}

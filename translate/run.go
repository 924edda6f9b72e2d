package translate

import (
	"math"
	"unsafe"

	"github.com/glvk/glvk/internal/core/base/numeric"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// This file is the innermost loop of a C program's immediate mode. It moves floats in pairs, and uses pointers
// where a check of bounds would cost as much as the work.

// longestCommand is the size in bytes of Color4f.
const longestCommand = 24

// A command is a view of the call queue. Its arguments may go on into the next one.
type command struct {
	op        uint32
	arguments [4]uint32
}

// pairs views four floats as two words.
type pairs = [2]uint64

func word(p unsafe.Pointer, index uint8) *uint32 { return (*uint32)(unsafe.Add(p, 4*uintptr(index))) }

//go:nocheckptr
func pairsAt(p unsafe.Pointer, index uint8) *pairs { return (*pairs)(unsafe.Add(p, 4*uintptr(index))) }

func pairOf(first, second uint32) uint64 { return uint64(first) | uint64(second)<<32 }

const oneBits = 0x3f800000

// Run does what the commands at the start of a call queue say, and returns the rest. It stops at any other
// command, and at a vertex that must go through Vertex. Its loop makes no call, so all stays in registers.
//
//go:nocheckptr
func (t *Translator) Run(commands vertex.Commands) (rest vertex.Commands) {
	const firstUnit = 0x84c0 // GL_TEXTURE0
	p := &t.packer
	last := 4*len(commands) - longestCommand
	if p.limit != 0 && t.primitive.needsCheck && !t.fits(t.Current) {
		return commands
	}
	queue := unsafe.Pointer(unsafe.SliceData(commands))
	current := (*[vertex.Slots]pairs)(unsafe.Pointer(t.Current))
	at := 0
	object := math.Float32bits(t.streams.data.position)
	if p.isLit && p.limit != 0 && last > 4*litPair {
		at = p.runLit(queue, last, &current[vertex.Normal], object)
	}
	for at <= last {
		c := (*command)(unsafe.Add(queue, at))
		given := (*pairs)(unsafe.Pointer(&c.arguments))
		switch {
		case c.op == vertex.Vertex3f && p.next < p.limit:
			v := unsafe.Add(unsafe.Pointer(unsafe.SliceData(p.floats)), 4*p.next)
			p.next += p.stride
			at += 16
			// The word after z is the object, or in a full position w, which the object follows.
			position := (*[4]uint32)(v)
			*position = c.arguments
			position[3] = oneBits
			*word(v, p.layout.Object) = object
			if p.normal != 0 {
				to := pairsAt(v, p.normal) // what follows is written later
				to[0], to[1] = current[vertex.Normal][0], current[vertex.Normal][1]
			}
			if p.color != 0 {
				to := pairsAt(v, p.color)
				to[0], to[1] = current[vertex.Color][0], current[vertex.Color][1]
			}
			if !p.hasMore {
				continue
			}
			if p.texCoord0 != 0 {
				pairsAt(v, p.texCoord0)[0] = current[vertex.TexCoord0][0]
			}
			if p.texCoord1 != 0 {
				pairsAt(v, p.texCoord1)[0] = current[vertex.TexCoord1][0]
			}
			for _, move := range p.moves {
				*word(v, move[1]) = *word(unsafe.Pointer(current), move[0])
			}
		case c.op == vertex.Normal3f:
			current[vertex.Normal][0] = given[0]
			current[vertex.Normal][1] = pairOf(c.arguments[2], oneBits)
			at += 16
		case c.op == vertex.TexCoord2f:
			current[vertex.TexCoord0][0] = given[0]
			current[vertex.TexCoord0][1] = pairOf(0, oneBits)
			at += 16
		case c.op == vertex.MultiTexCoord2f && c.arguments[0]-firstUnit < limit.TextureUnits:
			to := pairsAt(unsafe.Pointer(current), 4*uint8(vertex.TexCoord[c.arguments[0]%limit.TextureUnits]))
			to[0] = pairOf(c.arguments[1], c.arguments[2])
			to[1] = pairOf(0, oneBits)
			at += 16
		case c.op == vertex.Color4f:
			current[vertex.Color] = *given
			at += 24
		case c.op == vertex.Color4ub:
			bytes := (*[4]byte)(unsafe.Pointer(given))
			current[vertex.Color][0] = pairOfBytes(bytes[0], bytes[1])
			current[vertex.Color][1] = pairOfBytes(bytes[2], bytes[3])
			at += 8
		default:
			return commands[at>>2:]
		}
	}
	return commands[at>>2:]
}

const (
	litVertex = 7  // floats: a position, an object and a normal
	litPair   = 32 // bytes: Normal3f and Vertex3f
)

// runLit runs the commands of a smooth surface, for vertices that have nothing but a normal. It returns where it stopped.
//
//go:nocheckptr
func (p *packer) runLit(queue unsafe.Pointer, last int, current *pairs, object uint32) (at int) {
	first := unsafe.Pointer(unsafe.SliceData(p.floats))
	normal := (*[4]uint32)(unsafe.Pointer(current))
	c := (*command)(queue)
	v := (*[2][4]uint32)(unsafe.Add(first, 4*p.next))
	lastCommand := uintptr(queue) + uintptr(last-litPair)
	end := uintptr(first) + 4*uintptr(p.limit)
	for uintptr(unsafe.Pointer(c)) <= lastCommand && uintptr(unsafe.Pointer(v)) < end {
		if c.op == vertex.Normal3f {
			normal = &c.arguments
			c = (*command)(unsafe.Add(unsafe.Pointer(c), 16))
		}
		if c.op != vertex.Vertex3f {
			break
		}
		v[0] = c.arguments
		v[0][3] = object
		v[1] = *normal // the next vertex replaces its last word
		c = (*command)(unsafe.Add(unsafe.Pointer(c), 16))
		v = (*[2][4]uint32)(unsafe.Add(unsafe.Pointer(v), 4*litVertex))
	}
	if unsafe.Pointer(normal) != unsafe.Pointer(current) {
		current[0] = pairOf(normal[0], normal[1])
		current[1] = pairOf(normal[2], oneBits)
	}
	p.next = int(uintptr(unsafe.Pointer(v))-uintptr(first)) / 4
	return int(uintptr(unsafe.Pointer(c)) - uintptr(queue))
}

func pairOfBytes(first, second byte) uint64 {
	return pairOf(math.Float32bits(numeric.FromByte(first)), math.Float32bits(numeric.FromByte(second)))
}

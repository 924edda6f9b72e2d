package translate

import (
	"github.com/glvk/glvk/internal/core/base/raw"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
)

// A packer writes vertices into the stream that the device reads them from.
//
// It copies components one by one, because that is how they were just stored. A wider load would defeat store
// forwarding, and stall.
type packer struct {
	floats []float32
	next   int
	// A stretch is the memory between one prefetch and the next. On a GPU nothing is prefetched, and it is all the room.
	stretchEnd int
	// limit is stretchEnd, or 0 to send every vertex the slow way.
	limit int

	// stride is that of the vertices last written, and number is how many of them would precede next.
	stride int
	number uint32

	layout vertex.Layout
	// full holds the attributes that have needed all their components. They keep them, so that draws merge.
	full vertex.Set
	// The offsets of the usual attributes, or 0 for those that are absent.
	normal, color, texCoord0, texCoord1 uint8
	// isLit says that the primitive's vertices have only a position and a normal, and need no check.
	isLit bool
	// hasMore says that a vertex has more than a position, a normal and a colour.
	hasMore bool
	// moves lists all other components: where each is among the current values, and where it goes.
	moves [][2]uint8
}

// A vertexView is a part of the stream with room for any vertex. Masked offsets into it need no check.
type vertexView = [offsetMask + 1 + 4]float32

const offsetMask = 127

func (p *packer) setLayout(used, full vertex.Set) {
	p.layout = vertex.NewLayout(used&vertex.Shaded, full)
	p.full = full
	l := &p.layout
	p.normal = l.Offsets[vertex.Normal]
	p.color = l.Offsets[vertex.Color]
	p.texCoord0 = l.Offsets[vertex.TexCoord0]
	p.texCoord1 = l.Offsets[vertex.TexCoord1]
	p.moves = p.moves[:0]
	p.hasMore = l.Slots >= 1<<vertex.TexCoord0
	for slot := range (l.Slots &^ l.Short &^ (1<<vertex.TexCoord0 - 1)).All {
		for i := range l.Sizes[slot] {
			p.moves = append(p.moves, [2]uint8{4*uint8(slot) + i, l.Offsets[slot] + i})
		}
	}
}

// room returns the end of the room for vertices.
func (p *packer) room() int { return len(p.floats) - len(vertexView{}) }

// beginStretch lets Vertex go on for some way, and fetches the memory of the next stretch. A store to memory that
// is in another core's cache would hold up all that follow it.
func (p *packer) beginStretch() {
	const stretch = 512 // floats
	p.stretchEnd = min(p.next+stretch, p.room())
	ahead := p.floats[p.stretchEnd:]
	raw.Prefetch(raw.Bytes(ahead[:min(stretch, len(ahead))]))
}

func copy2(to *vertexView, offset uint8, from *gpu.Vec4) {
	at := uint(offset & offsetMask)
	to[at] = from[0]
	to[at+1] = from[1]
}

func copy3(to *vertexView, offset uint8, from *gpu.Vec4) {
	at := uint(offset & offsetMask)
	to[at] = from[0]
	to[at+1] = from[1]
	to[at+2] = from[2]
}

func copy4(to *vertexView, offset uint8, from *gpu.Vec4) {
	at := uint(offset & offsetMask)
	to[at] = from[0]
	to[at+1] = from[1]
	to[at+2] = from[2]
	to[at+3] = from[3]
}

func (p *packer) copyRest(to *vertexView, current *vertex.Attributes) {
	for _, move := range p.moves {
		to[move[1]&offsetMask] = current[move[0]>>2][move[0]&3]
	}
}

// fits reports whether the current values need no more than the primitive's route and the layout have.
func (t *Translator) fits(current *vertex.Attributes) bool {
	short := t.packer.layout.Short
	return (short&(1<<vertex.TexCoord0) == 0 || !vertex.HasDepth(&current[vertex.TexCoord0])) &&
		(short&(1<<vertex.TexCoord1) == 0 || !vertex.HasDepth(&current[vertex.TexCoord1])) &&
		(!t.primitive.drawsAllEdges || current[vertex.EdgeFlag][0] != 0)
}

// LitVertex is Vertex for a smooth surface, whose vertices have nothing but a normal. It is small enough to be inlined,
// and does nothing and reports false in any other case.
func (t *Translator) LitVertex(x, y, z, nx, ny, nz float32) bool {
	p := &t.packer
	if !p.isLit || p.next >= p.limit {
		return false
	}
	v := (*[litVertex]float32)(p.floats[p.next:])
	// In this order the compiler cannot join two of the normal's loads into a wide one.
	v[4] = nx
	v[0] = x
	v[5] = ny
	v[1] = y
	v[6] = nz
	v[2] = z
	v[3] = t.streams.data.position
	p.next += litVertex
	return true
}

// Vertex appends a position with the current values. One comparison tells it both that the vertex is
// wanted and that there is room.
func (t *Translator) Vertex(x, y, z, w float32) {
	p := &t.packer
	current := t.Current
	if p.next >= p.limit || w != 1 && p.layout.Short&(1<<vertex.Position) != 0 || t.primitive.needsCheck && !t.fits(current) {
		t.slowVertex(x, y, z, w)
		return
	}
	v := (*vertexView)(p.floats[p.next:])
	p.next += p.stride
	v[0] = x
	v[1] = y
	v[2] = z
	v[3] = w
	v[p.layout.Object&offsetMask] = t.streams.data.position
	if p.normal != 0 {
		copy3(v, p.normal, &current[vertex.Normal])
	}
	if p.color != 0 {
		copy4(v, p.color, &current[vertex.Color])
	}
	if !p.hasMore {
		return
	}
	if p.texCoord0 != 0 {
		copy2(v, p.texCoord0, &current[vertex.TexCoord0])
	}
	if p.texCoord1 != 0 {
		copy2(v, p.texCoord1, &current[vertex.TexCoord1])
	}
	p.copyRest(v, current)
}

// prepareVertices makes room for some vertices of a stride, at a multiple of it from the stream's start.
func (t *Translator) prepareVertices(stride, count int) {
	p := &t.packer
	if stride != p.stride {
		p.stride = stride
		p.number = uint32(p.next+stride-1) / uint32(stride)
		p.next = int(p.number) * stride
	}
	if p.next+count*stride > p.room() {
		t.replaceVertexStream()
	}
}

func (t *Translator) replaceVertexStream() {
	p := &t.packer
	s := &t.streams.vertices
	t.replaceStream(s, 0)
	p.floats = raw.View[float32](s.bytes[:gpu.StreamSize])
	p.next = 0
	p.number = 0
	p.stretchEnd = p.room()
	if t.Device.HostReads {
		p.beginStretch()
	}
}

// widen makes some attributes keep all their components from now on. No packed primitive is pending.
func (t *Translator) widen(slots vertex.Set) {
	if p := &t.packer; slots&p.layout.Short != 0 {
		t.endDraw(&t.Stats.Breaks.Primitive)
		p.setLayout(t.setup.Used, p.full|slots)
	}
}

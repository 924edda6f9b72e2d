package gl

import (
	"iter"
	"reflect"

	"github.com/glvk/glvk/internal/core/base/garbage"
	"github.com/glvk/glvk/internal/core/base/refcount"
	"github.com/glvk/glvk/internal/core/object/framebuffer"
	"github.com/glvk/glvk/internal/core/object/texture"
)

// An objectStore holds the objects that contexts can share, by name. It knows no context.
type objectStore struct {
	lists            names[list]
	buffers          names[buffer]
	textures         names[texture.Object]
	renderbuffers    names[framebuffer.Renderbuffer]
	framebuffers     names[framebuffer.Object]
	syncObjects      names[syncObject]
	glsl             names[glslObject]
	assemblyPrograms names[assemblyProgram]
}

// isUnused reports whether no name of any kind has been taken.
func (s *objectStore) isUnused() bool { return reflect.ValueOf(s).Elem().IsZero() }

// labelsOf returns the labels of a kind of object, or nil if the store has no such kind, and whether a name is of that kind.
func (s *objectStore) labelsOf(kind Enum, name uint32) (_ *labels, exists bool) {
	switch kind {
	case BUFFER:
		return &s.buffers.labels, s.buffers.lookUp(name) != nil
	case TEXTURE:
		return &s.textures.labels, s.textures.lookUp(name) != nil
	case RENDERBUFFER:
		return &s.renderbuffers.labels, s.renderbuffers.lookUp(name) != nil
	case FRAMEBUFFER:
		return &s.framebuffers.labels, s.framebuffers.lookUp(name) != nil
	case DISPLAY_LIST:
		return &s.lists.labels, s.lists.inUse(name)
	case SHADER, PROGRAM:
		o := s.glsl.lookUp(name)
		return &s.glsl.labels, o != nil && (o.kind == 0) == (kind == PROGRAM)
	}
	return nil, false
}

// release frees all that the objects have of the device. No draw may be pending.
func (s *objectStore) release(device *texture.Device) {
	dropAll(device, s.framebuffers.all)
	dropAll(device, s.renderbuffers.all)
	dropAll(device, s.textures.all)
	for _, l := range s.lists.all {
		l.Release()
	}
	for _, b := range s.buffers.all {
		b.resident.Release()
		b.dropReads()
		garbage.Note(cap(b.data))
	}
}

// dropAll ends the references that names hold.
func dropAll[T refcount.Object[*texture.Device]](device *texture.Device, objects iter.Seq2[uint32, T]) {
	for _, object := range objects {
		refcount.Drop(device, object)
	}
}

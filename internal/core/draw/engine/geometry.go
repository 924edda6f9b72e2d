package engine

import (
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/translate"
)

// DrawArrays follows a Prepare that has succeeded, as do DrawInstances and DrawMesh.
func (e *Engine) DrawArrays(mode vertex.Mode, arrays *vertex.Arrays, elements *vertex.Elements) {
	e.flushIfFull() // instances that are drawn one by one have one Prepare
	e.translator.DrawArrays(mode, arrays, elements, &e.state.Current)
}

// DrawInstances reports false, and draws nothing, if the instances must be drawn one by one.
func (e *Engine) DrawInstances(mode vertex.Mode, arrays *vertex.Arrays, perInstance vertex.Set, elements *vertex.Elements, instances int) bool {
	return e.translator.DrawInstances(mode, arrays, perInstance, elements, instances, &e.state.Current)
}

// DrawMesh draws a part of a display list.
func (e *Engine) DrawMesh(mesh *translate.Mesh) { e.translator.DrawMesh(mesh, &e.state.Current, nil) }

// ReplaceBuffer says that all the bytes of a buffer object are new, or are about to be.
func (e *Engine) ReplaceBuffer(r *vertex.Resident, data []byte, isStatic bool) {
	if r.OnDevice() {
		e.group.handOver()
	}
	r.Replace(data, isStatic)
}

// WriteBuffer says that some of its bytes have changed.
func (e *Engine) WriteBuffer(r *vertex.Resident, offset, size int) {
	if r.OnDevice() {
		e.group.handOver()
	}
	r.Write(e.translator.Device.Geometry, offset, size)
}

// Geometry is a display list or the device's side of a buffer object.
type Geometry interface {
	OnDevice() bool
	Release()
}

// ReleaseGeometry frees it after the draws that use it.
func (e *Engine) ReleaseGeometry(g Geometry) {
	if g.OnDevice() {
		e.group.handOver()
	}
	g.Release()
}

// geometryMemory implements [gpu.Geometry] with buffers that the other contexts of the group can use at once.
type geometryMemory struct{ engine *Engine }

func (m geometryMemory) NewStream(size int) (gpu.Buffer, []byte, error) {
	return m.engine.renderer.NewStream(size)
}

func (m geometryMemory) NewBuffer(data []byte) (gpu.Buffer, error) {
	defer m.engine.flushForSharers()
	return m.engine.renderer.NewBuffer(data)
}

func (m geometryMemory) WriteBuffer(b gpu.Buffer, offset int, data []byte) error {
	defer m.engine.flushForSharers()
	return m.engine.renderer.WriteBuffer(b, offset, data)
}

package vertex

import "github.com/glvk/glvk/internal/core/contract/gpu"

// A Device is all that a translator knows of where its vertices go: memory, and a few facts.
type Device struct {
	gpu.Geometry
	gpu.GeometryFeatures
	Placer
	// DefersAll sends every primitive through host memory, where it can be examined. It then has all its
	// attributes in every vertex, so this also serves a device without ConstantInputs.
	DefersAll bool
}

// A Placer stands in for the device's vertex program, where outlines need its result on the CPU.
type Placer interface {
	// Place returns the position in clip coordinates, and the point that the user's planes clip, in their own coordinates.
	Place(attributes []gpu.Vec4) (clip, planes gpu.Vec4)
}

// Keep returns memory of the device that holds some bytes until it is released, or nil if there is no room.
func (d *Device) Keep(data []byte) gpu.Buffer { return keep(d.Geometry, data) }

func keep(device gpu.Geometry, data []byte) gpu.Buffer {
	if device != nil {
		if buffer, err := device.NewBuffer(data); err == nil {
			return buffer
		}
	}
	return nil
}

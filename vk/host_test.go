package vk

import (
	"testing"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/test/validated"
	"github.com/glvk/glvk/vk/internal/api"
)

func TestHostImagesOfOtherFormats(t *testing.T) {
	host := newRig(t, openDevice(t, "all"))
	h := host.device
	guest, err := Adopt(validated.Settings(t), Host{h.Instance(), uintptr(h.adapter.handle), uintptr(h.handle), uintptr(h.queue.handle), h.adapter.queueFamily})
	host.must(err)
	t.Cleanup(guest.Close)
	r := newRig(t, guest)
	for _, format := range []api.Format{textureFormat, api.FormatB8G8R8A8Srgb, api.FormatA2B10G10R10UnormPack32, api.FormatR16G16B16A16Sfloat} {
		host.must(host.begin())
		own, err := host.newImage(complete(gpu.ImageSpec{Width: side, Height: side, TopDown: true}), format)
		host.must(err)
		plane := gpu.Plane{Image: own}
		host.must(host.Clear(&gpu.Target{Color: plane, Width: side, Height: side}, gpu.Clear{Rect: everything, Color: true, ColorValue: colorOf(blue)}))
		host.must(host.Flush())

		borrowed, err := guest.Borrow(HostImage{uint64(own.handle), uint32(format), uint32(own.defaultUsage.layout), side, side})
		r.must(err)
		target := &gpu.Target{Color: gpu.Plane{Image: borrowed}, Width: side, Height: side}
		r.must(r.Draw(target, quad(gpu.Rect{Width: 2, Height: 2}, 0, red)))
		r.must(r.Write(gpu.Region{Plane: target.Color, Rect: gpu.Rect{X: 5, Y: 6, Width: 1, Height: 1}, Depth: 1}, green[:]))
		r.expect(target.Color, 1, 1, red)
		borrowed.Release()

		host.expect(plane, 1, 1, red)
		host.expect(plane, 5, 6, green)
		host.expect(plane, 7, 7, blue)
		own.Release()
	}
}

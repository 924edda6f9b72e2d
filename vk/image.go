package vk

import (
	"sync"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

// An image is a VkImage with its memory and views.
type image struct {
	resource
	device *Device
	id     uint64 // unlike a handle, never used again
	spec   gpu.ImageSpec
	handle api.Image
	format api.Format
	memory allocation
	// defaultUsage has the layout in which each operation finds and leaves the image.
	defaultUsage usage

	// history is kept only for the buffers of a window on a tiler.
	history history

	// asSource is made from sourcePool when a full-screen draw first reads the image.
	asSource   api.DescriptorSet
	sourcePool api.DescriptorPool

	mutex sync.Mutex
	views map[viewKey]api.ImageView
}

// A viewKey names either levels to sample or, with no levels, one plane to draw to.
type viewKey struct {
	level, levels, layer int
	encodes              bool // the plane is drawn to as sRGB
	stencil              bool // it is sampled in place of the depth
}

func (im *image) Spec() gpu.ImageSpec { return im.spec }

func (r *renderer) NewImage(spec gpu.ImageSpec) (gpu.Image, error) {
	if err := r.begin(); err != nil {
		return nil, err
	}
	im, err := r.newImage(spec, r.device.formatFor(spec))
	if err != nil && r.makeRoom() {
		im, err = r.newImage(spec, r.device.formatFor(spec))
	}
	if err != nil {
		return nil, err
	}
	return im, nil
}

// newImage makes an image, and has the submission clear it and give it its default layout.
func (r *renderer) newImage(spec gpu.ImageSpec, format api.Format) (*image, error) {
	im, err := r.device.createImage(spec, format)
	if err != nil {
		return nil, err
	}
	r.open.weight += int(im.memory.size)
	r.open.holdForSetup(&im.resource)
	c := r.open.setupCommands()
	if spec.Format.Compressed() {
		c.restoreLayout(im, everyLevel, undefined) // no command clears it
		return im, nil
	}
	c.transition(im, everyLevel, undefined, copyDst)
	c.zero(im)
	c.restoreLayout(im, everyLevel, copyDst)
	return im, nil
}

func (d *Device) createImage(spec gpu.ImageSpec, format api.Format) (*image, error) {
	im := &image{device: d, id: d.imageIDs.Add(1), spec: spec, format: format, defaultUsage: colorAttachment}
	info := api.ImageCreateInfo{
		ImageType:   api.ImageType2D,
		Format:      format,
		Tiling:      api.ImageTilingOptimal,
		Extent:      api.Extent3D{Width: uint32(spec.Width), Height: uint32(spec.Height), Depth: 1},
		MipLevels:   uint32(spec.Levels),
		ArrayLayers: 1,
		Samples:     uint32(spec.Samples),
	}
	drawable := spec.Format.Traits().Drawable
	if spec.Format.IsDepth() {
		info.Usage = api.ImageUsageDepthStencilAttachment
		im.defaultUsage = depthAttachment
	} else if drawable {
		info.Usage = api.ImageUsageColorAttachment
	}
	info.Usage |= api.ImageUsageTransferSrc | api.ImageUsageTransferDst
	if spec.Sampled {
		info.Usage |= api.ImageUsageSampled
		im.defaultUsage = sampled
	}
	if spec.Format.IsDepth() && spec.Samples > 1 && !d.can.dynamicRendering {
		info.Usage |= api.ImageUsageSampled // a shader resolves it
	}
	switch spec.Shape {
	case gpu.Volume:
		info.ImageType = api.ImageType3D
		info.Extent.Depth = uint32(spec.Depth)
		info.Flags = api.Bool(drawable && d.can.sliceViews) * api.ImageCreate2DArrayCompatible
	case gpu.Cube:
		info.ArrayLayers = 6
		info.Flags = api.ImageCreateCubeCompatible
	}
	if spec.SRGB && spec.Format.Compressed() {
		// Blocks are never converted or drawn to, so they need no second format.
		info.Format = im.srgbFormat()
	} else if spec.SRGB {
		info.Flags |= api.ImageCreateMutableFormat
	}
	if info.Flags&api.ImageCreateMutableFormat != 0 && d.can.formatLists {
		// With the list, a GPU can still keep the image compressed.
		api.Chain(&info.Next, &api.ImageFormatListCreateInfo{
			ViewFormatCount: 2,
			ViewFormats:     &[]api.Format{format, im.srgbFormat()}[0],
		})
	}
	// A driver's own arithmetic may overflow on an image that no heap could hold.
	if err := d.memory.checkSize(uint64(spec.Format.Size(spec.Width, spec.Height, 1)) * uint64(spec.Depth*spec.Samples)); err != nil {
		return nil, err
	}
	if err := d.vk.CreateImage(d.handle, &info, &im.handle); err != nil {
		return nil, d.creationError(err)
	}
	im.own(func() {
		im.history.forgetResolved()
		d.vk.DestroyDescriptorPool(d.handle, im.sourcePool)
		im.destroyViews()
		d.vk.DestroyImage(d.handle, im.handle)
		d.memory.free(im.memory)
		if spec.Sampled {
			d.texturesDestroyed.Add(1)
		}
	})
	var needs api.MemoryRequirements
	d.vk.GetImageMemoryRequirements(d.handle, im.handle, &needs)
	var err error
	im.memory, err = d.memory.allocate(&needs, imageMemory)
	if err == nil {
		err = d.vk.BindImageMemory(d.handle, im.handle, im.memory.block.handle, im.memory.offset)
	}
	if err != nil {
		im.Release()
		return nil, d.creationError(err)
	}
	return im, nil
}

// wrapImage describes a TopDown colour image that a swapchain or the host owns.
func (d *Device) wrapImage(handle api.Image, format api.Format, width, height int, rest usage) *image {
	spec := gpu.ImageSpec{Width: width, Height: height, Depth: 1, Levels: 1, Samples: 1, TopDown: true}
	im := &image{device: d, id: d.imageIDs.Add(1), spec: spec, handle: handle, format: format, defaultUsage: rest}
	im.own(im.destroyViews)
	return im
}

var viewTypes = [...]api.ImageViewType{gpu.TwoD: api.ImageViewType2D, gpu.Volume: api.ImageViewType3D, gpu.Cube: api.ImageViewTypeCube}

func (im *image) view(key viewKey) (api.ImageView, error) {
	im.mutex.Lock()
	defer im.mutex.Unlock()
	if view, ok := im.views[key]; ok {
		return view, nil
	}
	info := api.ImageViewCreateInfo{
		Image:            im.handle,
		Format:           im.format,
		ViewType:         viewTypes[im.spec.Shape],
		SubresourceRange: im.levelRange(key.level, max(key.levels, 1)),
	}
	if subresources := &info.SubresourceRange; key.levels == 0 {
		info.ViewType = api.ImageViewType2D
		subresources.BaseArrayLayer = uint32(key.layer)
		subresources.LayerCount = 1
	} else {
		subresources.AspectMask &^= api.ImageAspectStencil
		if key.stencil {
			subresources.AspectMask = api.ImageAspectStencil
		}
		info.Components = im.device.stored[im.spec.Format].swizzle
	}
	if key.encodes || key.levels > 0 && im.spec.SRGB {
		info.Format = im.srgbFormat()
	}
	var view api.ImageView
	if err := im.device.vk.CreateImageView(im.device.handle, &info, &view); err != nil {
		return 0, im.device.creationError(err)
	}
	if im.views == nil {
		im.views = map[viewKey]api.ImageView{}
	}
	im.views[key] = view
	return view, nil
}

func (im *image) destroyViews() {
	for _, view := range im.views {
		im.device.vk.DestroyImageView(im.device.handle, view)
	}
}

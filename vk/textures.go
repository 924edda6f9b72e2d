package vk

import (
	"github.com/glvk/glvk/internal/core/base/recent"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/vk/internal/api"
)

const (
	maxTextureSets = 4096
	maxSamplers    = 256
	// A pool has descriptors for this many simple sets, or a sixteenth as many full ones.
	descriptorsPerPool = 256
)

// textureSets caches a renderer's samplers and descriptor sets. Nothing is removed from it: when it
// is full or mostly stale the renderer starts another, and the submissions that use the old one keep it alive.
type textureSets struct {
	resource
	device       *Device
	samplers     map[gpu.Sampler]api.Sampler
	sets         map[textureSetKey]api.DescriptorSet
	numbers      map[textureKey]uint16
	recentImages recent.Cache[numberedImage]
	recentSets   recent.Cache[recentSet]
	pools        []api.DescriptorPool
	room         int // descriptors left in the last pool
	// destroyedBefore is the device's count of destroyed textures when the cache was started.
	destroyedBefore uint64
}

// A textureSetKey names the texture at each binding by its number, or has 0 for none.
type textureSetKey struct {
	layout   *layout
	bindings [limit.TextureImageUnits]uint16
	isUber   bool
}

type recentSet struct {
	key textureSetKey
	set api.DescriptorSet
}

// imageLevels names some levels of an image, and does not keep it alive.
type imageLevels struct {
	image         uint64
	level, levels int
}

type textureKey struct {
	imageLevels
	sampler api.Sampler
}

type numberedImage struct {
	imageLevels
	sampler gpu.Sampler
	number  uint16
}

// number gives each distinct texture a small number. An image is mostly sampled as it was the last time.
func (t *textureSets) number(texture *gpu.Texture, im *image) (uint16, error) {
	levels := imageLevels{image: im.id, level: texture.BaseLevel, levels: texture.Levels}
	cached := t.recentImages.Slot(recent.Hash(0).With(im.id))
	if cached.imageLevels == levels && cached.sampler == texture.Sampler {
		return cached.number, nil
	}
	sampler, err := t.sampler(texture.Sampler, im)
	if err != nil {
		return 0, err
	}
	key := textureKey{levels, sampler}
	if t.numbers[key] == 0 {
		t.numbers[key] = uint16(len(t.numbers) + 1)
	}
	*cached = numberedImage{imageLevels: levels, sampler: texture.Sampler, number: t.numbers[key]}
	return cached.number, nil
}

func (d *Device) newTextureSets() *textureSets {
	t := &textureSets{
		device:       d,
		samplers:     map[gpu.Sampler]api.Sampler{},
		sets:         map[textureSetKey]api.DescriptorSet{},
		numbers:      map[textureKey]uint16{},
		recentImages: make(recent.Cache[numberedImage], 512),
		recentSets:   make(recent.Cache[recentSet], 1024),
	}
	t.destroyedBefore = d.texturesDestroyed.Load()
	t.own(func() {
		for _, pool := range t.pools {
			d.vk.DestroyDescriptorPool(d.handle, pool)
		}
		for _, sampler := range t.samplers {
			d.vk.DestroySampler(d.handle, sampler)
		}
	})
	return t
}

func (t *textureSets) isFull() bool {
	return max(len(t.sets), len(t.numbers)) >= maxTextureSets || len(t.samplers) >= maxSamplers
}

// isMostlyStale reports whether half of the textures that the cache knows may be gone.
func (t *textureSets) isMostlyStale() bool {
	destroyed := t.device.texturesDestroyed.Load() - t.destroyedBefore
	return 2*destroyed > uint64(len(t.numbers))
}

func (r *renderer) bindTextures(textures []gpu.BoundTexture) error {
	b := &r.bound
	layout := r.bound.layout
	// A draw that samples nothing leaves the last textures where they are.
	if b.textureLayout == layout && len(textures) == 0 && !b.pipeline.isUber {
		return nil
	}
	if r.textureSets != nil && r.textureSets.isFull() {
		r.textureSets.Release()
		r.textureSets = nil
	}
	if r.textureSets == nil {
		r.textureSets = r.device.newTextureSets()
	}
	r.open.hold(&r.textureSets.resource)
	set, err := r.textureSet(textures, layout)
	if err != nil {
		b.textureLayout = nil
		return err
	}
	if b.textureLayout == layout && b.textureSet == set {
		return nil
	}
	b.textureLayout = layout
	b.textureSet = set
	r.open.main.CmdBindDescriptorSets(api.PipelineBindPointGraphics, layout.pipeline, textureSet, 1, &b.textureSet, 0, nil)
	return nil
}

// bindingOf returns where the bound pipeline finds a texture.
func (r *renderer) bindingOf(texture *gpu.BoundTexture) int {
	if r.bound.pipeline.isUber {
		return texture.Binding*bindingsPerUnit + kindOf(texture.Image.(*image), &texture.Sampler)
	}
	return texture.Binding
}

func (r *renderer) textureSet(textures []gpu.BoundTexture, layout *layout) (set api.DescriptorSet, err error) {
	t := r.textureSets
	key := textureSetKey{layout: layout, isUber: r.bound.pipeline.isUber}
	var hash recent.Hash
	for i := range textures {
		im := textures[i].Image.(*image)
		r.open.hold(&im.resource)
		number, err := t.number(&textures[i].Texture, im)
		if err != nil {
			return 0, err
		}
		key.bindings[r.bindingOf(&textures[i])] = number
		hash = hash.With(uint64(number))
	}
	cached := t.recentSets.Slot(hash)
	if cached.key == key {
		return cached.set, nil
	}
	set, ok := t.sets[key]
	if !ok {
		set, err = r.writeTextureSet(textures, layout)
		if err != nil {
			return 0, err
		}
		t.sets[key] = set
	}
	*cached = recentSet{key, set}
	return set, nil
}

func (r *renderer) writeTextureSet(textures []gpu.BoundTexture, layout *layout) (api.DescriptorSet, error) {
	set, err := r.textureSets.allocate(layout)
	if err != nil {
		return 0, err
	}
	var bound [limit.TextureImageUnits]gpu.Texture
	for i := range textures {
		bound[r.bindingOf(&textures[i])] = textures[i].Texture
	}
	writes := make([]api.WriteDescriptorSet, layout.textures)
	for i := range writes {
		kind := flatBinding
		if r.bound.pipeline.isUber {
			kind = i % bindingsPerUnit
		}
		descriptor, err := r.descriptor(bound[i], kind)
		if err != nil {
			return 0, err
		}
		writes[i] = api.WriteDescriptorSet{
			DstSet:          set,
			DstBinding:      uint32(i),
			DescriptorCount: 1,
			DescriptorType:  api.DescriptorTypeCombinedImageSampler,
			ImageInfo:       &descriptor,
		}
	}
	r.device.vk.UpdateDescriptorSets(r.device.handle, uint32(len(writes)), &writes[0], 0, nil)
	return set, nil
}

func (t *textureSets) allocate(layout *layout) (api.DescriptorSet, error) {
	if t.room < layout.textures {
		size := api.DescriptorPoolSize{Type: api.DescriptorTypeCombinedImageSampler, DescriptorCount: descriptorsPerPool}
		pool, err := t.device.newDescriptorPool(descriptorsPerPool, size)
		if err != nil {
			return 0, err
		}
		t.pools = append(t.pools, pool)
		t.room = descriptorsPerPool
	}
	t.room -= layout.textures
	return t.device.newDescriptorSet(t.pools[len(t.pools)-1], layout.textureSet)
}

var placeholderSpecs = [bindingsPerUnit]gpu.ImageSpec{
	flatBinding:   {Depth: 1},
	volumeBinding: {Depth: 1, Shape: gpu.Volume},
	cubeBinding:   {Depth: 6, Shape: gpu.Cube},
	shadowBinding: {Depth: 1, Format: gpu.DepthStencil},
}

// descriptor fills a binding. Vulkan wants an image even in those that the ubershader does not sample, so
// one without a texture gets a placeholder of a kind.
func (r *renderer) descriptor(texture gpu.Texture, binding int) (info api.DescriptorImageInfo, err error) {
	im, ok := texture.Image.(*image)
	if !ok {
		if r.placeholders[binding] == nil {
			spec := placeholderSpecs[binding]
			spec.Width = 1
			spec.Height = 1
			spec.Levels = 1
			spec.Samples = 1
			spec.Sampled = true
			r.placeholders[binding], err = r.newImage(spec, r.device.formatFor(spec))
			if err != nil {
				return info, err
			}
		}
		im = r.placeholders[binding]
		texture = gpu.Texture{Levels: 1, Sampler: gpu.Sampler{Shadow: binding == shadowBinding}}
	}
	info.ImageLayout = sampled.layout
	info.Sampler, err = r.textureSets.sampler(texture.Sampler, im)
	if err == nil {
		info.ImageView, err = im.view(viewKey{level: texture.BaseLevel, levels: texture.Levels})
	}
	return info, err
}

func kindOf(im *image, sampler *gpu.Sampler) int {
	switch {
	case im.spec.Shape == gpu.Volume:
		return volumeBinding
	case im.spec.Shape == gpu.Cube:
		return cubeBinding
	case !im.isColor() && sampler.Shadow:
		return shadowBinding
	}
	return flatBinding
}

package vk

import (
	"math"

	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/vk/internal/api"
)

var fixedBorderColors = map[gpu.Vec4]api.BorderColor{
	{0, 0, 0, 0}: api.BorderColorFloatTransparentBlack,
	{0, 0, 0, 1}: api.BorderColorFloatOpaqueBlack,
	{1, 1, 1, 1}: api.BorderColorFloatOpaqueWhite,
}

// sampler returns the nearest sampler to s that the device allows with an image.
func (t *textureSets) sampler(s gpu.Sampler, im *image) (api.Sampler, error) {
	d := t.device
	if im.isColor() {
		s.Shadow = false
	} else if !s.Shadow && !d.can.depthFilter {
		s.MagLinear = false
		s.MinLinear = false
		s.MipLinear = false
		s.Anisotropy = 0
	}
	if sampler, ok := t.samplers[s]; ok {
		return sampler, nil
	}
	// A key with a NaN in it would never be found again.
	for _, value := range [...]*float32{
		&s.MinLOD, &s.MaxLOD, &s.LODBias, &s.Anisotropy, &s.BorderColor[0], &s.BorderColor[1], &s.BorderColor[2], &s.BorderColor[3],
	} {
		if math.IsNaN(float64(*value)) {
			*value = 0
			return t.sampler(s, im)
		}
	}
	sampler, err := d.newSampler(s)
	if err == nil {
		t.samplers[s] = sampler
	}
	return sampler, err
}

func (d *Device) newSampler(s gpu.Sampler) (api.Sampler, error) {
	anisotropy := min(s.Anisotropy, d.info.MaxAnisotropy)
	info := api.SamplerCreateInfo{
		MagFilter:        api.Filter(api.Bool(s.MagLinear)),
		MinFilter:        api.Filter(api.Bool(s.MinLinear)),
		MipmapMode:       api.SamplerMipmapMode(api.Bool(s.MipLinear)),
		AddressModeU:     api.SamplerAddressMode(s.Wrap[0]),
		AddressModeV:     api.SamplerAddressMode(s.Wrap[1]),
		AddressModeW:     api.SamplerAddressMode(s.Wrap[2]),
		MipLodBias:       min(max(s.LODBias, -d.info.MaxLODBias), d.info.MaxLODBias),
		AnisotropyEnable: api.Bool(anisotropy > 1),
		MaxAnisotropy:    max(anisotropy, 1),
		CompareEnable:    api.Bool(s.Shadow),
		CompareOp:        api.CompareOp(s.Compare),
		MinLod:           s.MinLOD,
		MaxLod:           max(s.MinLOD, s.MaxLOD),
	}
	if d.can.cubeSeams {
		info.Flags = api.SamplerCreateNonSeamlessCubeMapEXT
	}
	var fixed bool
	info.BorderColor, fixed = fixedBorderColors[s.BorderColor]
	if !fixed && d.can.borderColor {
		info.BorderColor = api.BorderColorFloatCustomEXT
		api.Chain(&info.Next, &api.SamplerCustomBorderColorCreateInfoEXT{CustomBorderColor: s.BorderColor})
	}
	var sampler api.Sampler
	err := d.vk.CreateSampler(d.handle, &info, &sampler)
	return sampler, d.creationError(err)
}

package engine

import (
	"math"

	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/texture"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/shader"
)

// Textures returns what the methods of a texture need.
func (e *Engine) Textures() *texture.Device { return e.textures }

// textureEngine implements [texture.Engine], which would show the renderer to any holder of an Engine.
type textureEngine struct{ *Engine }

func (e textureEngine) InOrder() gpu.Renderer {
	e.hasTextureWork = true
	return e.changeImages()
}

func (e textureEngine) Ahead() gpu.Renderer {
	e.hasTextureWork = true
	e.Invalidate(SharedImages)
	return e.renderer
}

func (e textureEngine) Release(image gpu.Image) {
	e.group.handOver()
	image.Release()
}

// publishTextureWork follows work on a texture that the program did not ask for, and so will not flush.
func (e *Engine) publishTextureWork() {
	if e.hasTextureWork {
		e.flushForSharers()
	}
}

func (e *Engine) sampleForFixedFunction() {
	for unit := range min(e.state.UnitsInUse, limit.TextureUnits) {
		binding := &noTexture
		if target, isEnabled := texture.TargetOf(e.state.Units[unit].Target()); isEnabled {
			binding = e.sampleUnit(unit, target, unit)
		}
		if old := &e.surroundings.Textures[unit]; !samplesAlike(binding, old) {
			*old = *binding
			e.Invalidate(DrawState)
		}
	}
}

var noTexture texture.Binding

// samplesAlike reports whether one shader, with the same uniforms, samples two textures.
func samplesAlike(a, b *texture.Binding) bool {
	if a.Sampling != b.Sampling || a.Base != b.Base {
		return false
	}
	isScaled := a.Sampling>>gpu.UnitScaled&1 != 0
	return !isScaled || a.Scale == b.Scale && a.Offset == b.Offset && a.Low == b.Low && a.High == b.High
}

var samplerTargets = [...]texture.Target{
	shader.Texture1D:        texture.Line,
	shader.Texture2D:        texture.TwoD,
	shader.Texture3D:        texture.Volume,
	shader.TextureCube:      texture.Cube,
	shader.TextureRectangle: texture.Rectangle,
}

// sampleForPrograms adds the textures of the programs to those of fixed function. It refuses too many.
func (e *Engine) sampleForPrograms() bool {
	var taken vertex.Set
	for i := range e.surroundings.Sampled {
		taken = taken.With(e.surroundings.Sampled[i].Binding)
	}
	for _, stage := range e.stages.current {
		if stage == nil {
			continue
		}
		for i := range stage.Samplers {
			sampler := &stage.Samplers[i]
			binding := stage.Binding(i)
			if taken.Has(binding) {
				e.onError(Refusal(enum.INVALID_OPERATION))
				return false
			}
			taken = taken.With(binding)
			sampled := e.sampleUnit(stage.Unit(sampler), samplerTargets[sampler.Target], binding)
			if stage.Sample(i, sampled) {
				e.Invalidate(DrawState)
			}
		}
	}
	return true
}

// sampleUnit says how a unit's texture is read. Unless that is incomplete, the next draws have it at a binding.
func (e *Engine) sampleUnit(unit int, target texture.Target, binding int) *texture.Binding {
	e.hasTextureWork = false
	sampled, err := e.bound.Textures[unit][target].Sample(e.textures, e.drawnImages)
	if e.check(err) {
		e.publishTextureWork()
	}
	if sampled.Texture.Image == nil {
		return &noTexture
	}
	list := append(e.surroundings.Sampled, gpu.BoundTexture{Texture: sampled.Texture, Binding: binding})
	e.surroundings.Sampled = list
	bound := &list[len(list)-1].Texture
	e.adjustSampler(bound, unit)
	if features := &e.info.Features; !features.LODBias || !features.ShadowSamplers {
		return e.moveToShader(&bound.Sampler, sampled)
	}
	return sampled
}

// moveToShader takes from a sampler what the device cannot do. It returns a binding, valid until the next call, with
// which the shader does that.
func (e *Engine) moveToShader(s *gpu.Sampler, sampled *texture.Binding) *texture.Binding {
	b := &e.shaderSampled
	*b = *sampled
	if s.LODBias != 0 && !e.info.Features.LODBias {
		b.Sampling |= 1<<gpu.UnitBiased | 1<<gpu.UnitScaled
		b.Scale[3] = s.LODBias
		s.LODBias = 0
	}
	if s.Shadow && !e.info.Features.ShadowSamplers {
		b.Sampling -= uint32(gpu.SampleShadow-gpu.SampleTwoD) << gpu.UnitKind
		b.Sampling |= (8 + uint32(s.Compare)) << gpu.UnitCompare
		*s = gpu.Sampler{Wrap: s.Wrap, BorderColor: s.BorderColor, MinLOD: s.MinLOD, MaxLOD: s.MaxLOD, LODBias: s.LODBias}
	}
	return b
}

// adjustSampler adds the unit's bias and the player's settings to a texture's own.
func (e *Engine) adjustSampler(t *gpu.Texture, unit int) {
	s := &t.Sampler
	bias := s.LODBias + e.state.Units[unit].LODBias
	if t.Levels > 1 { // without mipmaps it would only move the point where magnification begins
		bias += e.settings.LODBias
	}
	if bias == 0 || math.IsNaN(float64(bias)) { // a NaN must not reach a map key
		s.LODBias = 0
	} else {
		s.LODBias = min(max(bias, -e.info.MaxLODBias), e.info.MaxLODBias)
	}
	if e.settings.Anisotropy > 0 && s.MinLinear && s.MagLinear && t.Levels > 1 {
		s.Anisotropy = max(s.Anisotropy, min(float32(e.settings.Anisotropy), e.info.MaxAnisotropy))
	}
}

// isTexturing reports whether fragments may sample a texture.
func (e *Engine) isTexturing() bool {
	for i := range e.state.Units {
		if e.state.Units[i].Target() != 0 {
			return true
		}
	}
	return e.HasProgram(shader.Fragment)
}

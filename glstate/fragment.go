package glstate

import (
	"math"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/core/contract/enum"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// deriveFragmentOperations covers chapter 4. A test passes when the framebuffer lacks its buffer.
func (s *State) deriveFragmentOperations(in *Surroundings, out *Derived) {
	pipeline := &out.Pipeline
	dynamic := &out.Dynamic
	clamped := Clamps(s.Color.ClampFragment, s.FloatBuffers)
	pipeline.Shader.Features |= when(!clamped, gpu.UnclampedFragmentColors)
	pipeline.Shader.Features |= when(!Clamps(s.ClampVertex, s.FloatBuffers), gpu.UnclampedVertexColors)
	pipeline.Shader.SetColorOutputs(in.Outputs)
	if s.multisampling(in) {
		s.deriveCoverage(in, pipeline)
	}
	if c := &s.Color; c.AlphaTest && c.AlphaFunc != enum.ALWAYS {
		pipeline.Shader.Modes |= uint64(enum.ALWAYS-c.AlphaFunc) << gpu.ModeAlphaTest
		out.Fragment.AlphaReference = c.AlphaRef * 255
		if clamped {
			out.Fragment.AlphaReference = float32(math.Round(float64(matrix.Clamp01(c.AlphaRef)) * 255))
		}
	}
	if s.Stencil.Enabled && in.Stencil {
		dynamic.StencilTest = true
		dynamic.StencilFront = s.Stencil.Faces[0].derive()
		dynamic.StencilBack = dynamic.StencilFront
		if in.Pixels == gpu.NoPixels {
			dynamic.StencilBack = s.backStencil().derive()
		}
	}
	if s.Depth.Enabled && in.Depth {
		dynamic.DepthTest = true
		dynamic.DepthWrite = s.Depth.Mask
		dynamic.DepthCompare = gpu.Compare(s.Depth.Func - enum.NEVER)
	}
	if in.Color {
		pipeline.ColorMask = s.ColorMask()
	}
	switch c := &s.Color; {
	case pipeline.ColorMask == 0:
	case c.LogicOpEnabled && c.LogicOp == enum.COPY:
	case c.LogicOpEnabled && in.Info.Features.LogicOp:
		pipeline.LogicOp = uint8(c.LogicOp - enum.CLEAR + 1)
	case c.LogicOpEnabled && s.FloatBuffers: // it has no effect on floats
	case c.LogicOpEnabled:
		pipeline.Shader.Modes |= uint64(c.LogicOp-enum.CLEAR+1) << gpu.ModeLogicOp
	case c.Blend:
		s.deriveBlend(in, out)
	}
}

func (s *State) backStencil() *stencilFace {
	if s.Stencil.TwoSide {
		return &s.Stencil.Faces[1]
	}
	return &s.Stencil.Back
}

// Clamps reports whether a mode of ClampColor clamps, for buffers that hold floats or do not.
func Clamps(mode uint32, floats bool) bool {
	return mode == enum.TRUE || mode == enum.FIXED_ONLY_ARB && !floats
}

// VertexColor returns a colour as it leaves the vertex stage.
func (s *State) VertexColor(color gpu.Vec4) gpu.Vec4 { return s.clamped(s.ClampVertex, color) }

// fragmentColor returns a colour of the state as fragments take it.
func (s *State) fragmentColor(color gpu.Vec4) gpu.Vec4 {
	return s.clamped(s.Color.ClampFragment, color)
}

func (s *State) clamped(mode uint32, color gpu.Vec4) gpu.Vec4 {
	if Clamps(mode, s.FloatBuffers) {
		return matrix.ClampColor(color)
	}
	return color
}

// ColorMask returns a bit for each channel that is written, red lowest.
func (s *State) ColorMask() (mask uint8) {
	for channel, written := range s.Color.Mask {
		mask |= when[uint8](written, 1<<channel)
	}
	return mask
}

// deriveCoverage follows section 4.1.3.
func (s *State) deriveCoverage(in *Surroundings, pipeline *gpu.Pipeline) {
	m := &s.Multisample
	pipeline.AlphaToCoverage = m.AlphaToCoverage
	// The shader can make alpha 1 by itself, unless coverage needs it afterwards.
	pipeline.AlphaToOne = m.AlphaToOne && m.AlphaToCoverage && in.Info.Features.AlphaToOne
	pipeline.Shader.Features |= when(m.AlphaToOne && !m.AlphaToCoverage, gpu.OpaqueAlpha)
	if m.Coverage {
		all := uint16(1<<in.Samples - 1)
		covered := uint16(1<<int(m.Value*float32(in.Samples)+0.5) - 1)
		pipeline.SamplesOff = all &^ covered
		if m.Invert {
			pipeline.SamplesOff = covered
		}
	}
}

func (f *stencilFace) derive() gpu.Stencil {
	return gpu.Stencil{
		Compare:     gpu.Compare(f.Func - enum.NEVER),
		Fail:        stencilOp(f.Fail),
		DepthFail:   stencilOp(f.DepthFail),
		Pass:        stencilOp(f.Pass),
		Reference:   uint8(min(max(f.Ref, 0), math.MaxUint8)),
		CompareMask: uint8(f.ValueMask),
		WriteMask:   uint8(f.WriteMask),
	}
}

func stencilOp(op uint32) gpu.StencilOp {
	switch op {
	case enum.ZERO:
		return gpu.SetZero
	case enum.REPLACE:
		return gpu.Replace
	case enum.INCR:
		return gpu.Increment
	case enum.DECR:
		return gpu.Decrement
	case enum.INVERT:
		return gpu.Invert
	case enum.INCR_WRAP:
		return gpu.IncrementWrap
	case enum.DECR_WRAP:
		return gpu.DecrementWrap
	}
	return gpu.Keep
}

func (s *State) deriveBlend(in *Surroundings, out *Derived) {
	c := &s.Color
	factor := func(factor uint32) gpu.BlendFactor {
		if factor >= enum.CONSTANT_COLOR {
			out.Dynamic.BlendColor = c.BlendColor
			if !s.FloatBuffers {
				out.Dynamic.BlendColor = matrix.ClampColor(c.BlendColor)
			}
		}
		if !in.Alpha {
			return blendFactor(factor).OverOpaque()
		}
		return blendFactor(factor)
	}
	blend := gpu.Blend{
		SrcColor: factor(c.SrcRGB),
		DstColor: factor(c.DstRGB),
		ColorOp:  blendOp(c.EquationRGB),
		SrcAlpha: factor(c.SrcAlpha),
		DstAlpha: factor(c.DstAlpha),
		AlphaOp:  blendOp(c.EquationAlpha),
	}
	if blend != (gpu.Blend{SrcColor: gpu.One, SrcAlpha: gpu.One}) {
		blend.Enabled = true
		out.Pipeline.Blend = blend
	}
}

func blendFactor(factor uint32) gpu.BlendFactor {
	switch {
	case factor <= enum.ONE:
		return gpu.BlendFactor(factor)
	case factor >= enum.CONSTANT_COLOR:
		return gpu.ConstantColor + gpu.BlendFactor(factor-enum.CONSTANT_COLOR)
	}
	return blendFactors[factor-enum.SRC_COLOR]
}

// blendFactors is in the order of the enums from SRC_COLOR.
var blendFactors = [...]gpu.BlendFactor{
	gpu.SrcColor,
	gpu.OneMinusSrcColor,
	gpu.SrcAlpha,
	gpu.OneMinusSrcAlpha,
	gpu.DstAlpha,
	gpu.OneMinusDstAlpha,
	gpu.DstColor,
	gpu.OneMinusDstColor,
	gpu.SrcAlphaSaturate,
}

func blendOp(equation uint32) gpu.BlendOp {
	switch equation {
	case enum.FUNC_SUBTRACT:
		return gpu.Subtract
	case enum.FUNC_REVERSE_SUBTRACT:
		return gpu.ReverseSubtract
	case enum.MIN:
		return gpu.Min
	case enum.MAX:
		return gpu.Max
	}
	return gpu.Add
}

// Package profile describes the OpenGL that a context offers: its API, version, extensions, limits and rules.
//
// Code that differs between versions asks a [Profile] for the rule, and never for the version.
package profile

import (
	"slices"

	"github.com/glvk/glvk/internal/core/contract/extension"
	"github.com/glvk/glvk/internal/core/contract/gpu"
	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/contract/settings"
)

// API is a family of versions.
type API uint8

// The families.
const (
	OpenGL API = iota
	OpenGLES
)

// A Profile does not change once a context has taken commands.
type Profile struct {
	API API
	// These begin the strings VERSION and SHADING_LANGUAGE_VERSION. The second is empty if there are no shaders.
	Version, LanguageVersion string
	Extensions               []string
	Limits
	Rules
}

// Limits holds those that depend on the device. Package limit has the others.
type Limits struct {
	MaxUniformComponents int
	MaxSamples           int
	MaxDrawBuffers       int
}

// Rules holds the points on which the versions differ. The zero value is OpenGL 2.1.
type Rules struct {
	// Strict refuses all that the specification does, even where the drivers of its time did not.
	Strict bool
	// NoFixedFunction makes a draw without a program do nothing.
	NoFixedFunction bool
	// OneShaderPerStage refuses to attach a second shader of a kind.
	OneShaderPerStage bool
	// NoTransposedUniforms refuses a matrix by rows.
	NoTransposedUniforms bool
	// AttribZeroIsCurrent gives generic attribute 0 a current value like any other.
	AttribZeroIsCurrent bool

	// BindMakesNames lets BindFramebuffer and BindRenderbuffer take a name that was never generated.
	BindMakesNames bool
	// AttachmentsNeedOneSize makes a framebuffer with images of two sizes incomplete.
	AttachmentsNeedOneSize bool
	// NoLuminanceAttachments does so for an image of alpha or luminance.
	NoLuminanceAttachments bool
	// BuffersNeedAttachments does so for a draw or read buffer that is empty. ARB_ES2_compatibility removed this rule.
	BuffersNeedAttachments bool
	// SurfaceChoosesSRGB says that there is no FRAMEBUFFER_SRGB to enable: whatever is sRGB encodes.
	SurfaceChoosesSRGB bool

	// PixelsChooseFormat gives a texture the format of its pixels, and restricts the formats of uploads and reads.
	PixelsChooseFormat bool
	// NoTextureBorders refuses a border.
	NoTextureBorders bool

	// Unless they are nil, these list all that Enable takes, and all else that Get takes.
	capabilities, variables []uint32
}

// HasCapability is false for a capability that only this profile lacks.
func (r *Rules) HasCapability(capability uint32) bool {
	return r.capabilities == nil || slices.Contains(r.capabilities, capability)
}

// HasVariable is false for a pname of Get that only this profile lacks.
func (r *Rules) HasVariable(pname uint32) bool {
	return r.HasCapability(pname) || slices.Contains(r.variables, pname)
}

// Desktop returns the profile of OpenGL that some settings choose on a device.
func Desktop(info *gpu.Info, s *settings.Settings) Profile {
	p := Profile{
		API:             OpenGL,
		Version:         extension.Version,
		LanguageVersion: "1.20",
		Limits:          limitsOf(info),
		Rules:           Rules{Strict: s.Strict},
	}
	extensions := extension.All()
	if s.OldVersion {
		p.Version = extension.OldVersion
		p.LanguageVersion = ""
		p.BuffersNeedAttachments = true
		extensions = extension.Old()
	}
	if s.ShortExtensions {
		extensions = extension.Short
	}
	p.Extensions = offered(info, s, slices.Concat(extensions, s.WindowExtensions))
	return p
}

func limitsOf(info *gpu.Info) Limits {
	const keptForSamplers = limit.UniformVectors - limit.UniformComponents
	l := Limits{
		MaxUniformComponents: min(limit.UniformComponents, info.Features.ProgramUniforms-keptForSamplers),
		MaxDrawBuffers:       info.MaxColorOutputs,
	}
	if len(info.SampleCounts) > 0 {
		l.MaxSamples = slices.Max(info.SampleCounts)
	}
	return l
}

// offered deletes the extensions that the player hides, and those for which a device has neither the feature nor a fallback.
func offered(info *gpu.Info, s *settings.Settings, extensions []string) []string {
	return slices.DeleteFunc(extensions, func(name string) bool {
		if slices.Contains(s.HiddenExtensions, name) {
			return true
		}
		switch name {
		case "GL_EXT_texture_filter_anisotropic":
			return info.MaxAnisotropy < 2
		case "GL_ARB_depth_clamp", "GL_NV_depth_clamp":
			return !info.Features.DepthClamp
		}
		return false
	})
}

package glvk

import (
	"cmp"
	"errors"
	"fmt"
	"log/slog"

	"github.com/glvk/glvk/internal/core/contract/settings"
)

// Options adjusts a new context. A field left at zero takes its value from the GLVK_ variable named
// beside it, and without that has its default.
type Options struct {
	// Device is the number of a Vulkan device or a part of its name (GLVK_DEVICE). The default is the one
	// that the Vulkan loader's variables select, or else a discrete GPU, an integrated one, or software.
	Device string
	// Samples asks for multisampling (GLVK_MSAA). The count is rounded up to one that the device
	// supports, or else down to its highest.
	Samples int
	// Anisotropy is the least anisotropy with which mipmapped textures are filtered (GLVK_ANISOTROPY).
	Anisotropy int
	// NoVSync lets a window show frames faster than its display refreshes (GLVK_VSYNC=0).
	NoVSync bool
	// MaxFPS limits the frames that a window shows in a second, whatever the vsync (GLVK_MAX_FPS).
	MaxFPS int
	// GLVersion is the version that the context reports: "2.1", the default, or "1.5" with only the extensions that
	// need no shaders (GLVK_GL_VERSION).
	GLVersion string
	// Strict refuses the shaders and calls that the specification refuses, and that old drivers accepted (GLVK_STRICT).
	Strict bool
	// Logger receives diagnostics. The default is [slog.Default].
	Logger *slog.Logger

	// Doctor logs bad normals and GL errors, with their places and remedies (GLVK_DOCTOR).
	Doctor bool
	// DoctorReport turns the doctor on, and names an HTML file for its findings and their pictures (GLVK_DOCTOR_REPORT).
	DoctorReport string
	// ShowNormals draws normals as the lighting sees them (GLVK_SHOW_NORMALS).
	ShowNormals bool
	// ForceNormalize acts as if GL_NORMALIZE were always on (GLVK_FORCE_NORMALIZE).
	ForceNormalize bool
	// PerPixel lights each fragment instead of each vertex (GLVK_PER_PIXEL).
	PerPixel bool
	// HUD draws frame times and batching over each frame (GLVK_HUD).
	HUD bool
}

// resolve reads the settings from the environment, and overrides them with a constructor's options.
func resolve(options []Options) (settings.Settings, error) {
	s, err := settings.FromEnvironment()
	if err != nil || len(options) == 0 {
		return s, err
	}
	o := options[0]
	switch {
	case len(options) > 1:
		return s, errors.New("more than one Options value is given")
	case o.Samples < 0:
		return s, fmt.Errorf("the option Samples is %d, but cannot be negative", o.Samples)
	case o.MaxFPS < 0:
		return s, fmt.Errorf("the option MaxFPS is %d, but cannot be negative", o.MaxFPS)
	case o.Anisotropy < 0:
		return s, fmt.Errorf("the option Anisotropy is %d, but cannot be negative", o.Anisotropy)
	}
	if o.GLVersion != "" {
		if err := s.SetVersion(o.GLVersion); err != nil {
			return s, fmt.Errorf("the option GLVersion: %w", err)
		}
	}
	s.Device = cmp.Or(o.Device, s.Device)
	if o.Samples != 0 {
		s.Samples = o.Samples
		s.ForcedSamples = 0
	}
	s.Anisotropy = cmp.Or(o.Anisotropy, s.Anisotropy)
	s.NoVSync = o.NoVSync || s.NoVSync
	s.MaxFPS = cmp.Or(o.MaxFPS, s.MaxFPS)
	s.Strict = o.Strict || s.Strict
	s.Logger = o.Logger
	s.Doctor = o.Doctor || s.Doctor
	s.ShowNormals = o.ShowNormals || s.ShowNormals
	s.ForceNormalize = o.ForceNormalize || s.ForceNormalize
	s.PerPixel = o.PerPixel || s.PerPixel
	s.HUD = o.HUD || s.HUD
	if o.DoctorReport != "" {
		if err := s.SetDoctorReport(o.DoctorReport); err != nil {
			return s, fmt.Errorf("the option DoctorReport: %w", err)
		}
	}
	return s, nil
}

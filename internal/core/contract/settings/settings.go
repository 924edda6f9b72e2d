// Package settings lists every switch of glvk: its field, its flag of "glvk run" and its
// environment variable.
package settings

import (
	"fmt"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/glvk/glvk/internal/doctor/callsite"

	"github.com/glvk/glvk/internal/core/contract/extension"
)

// Settings holds the switches. The zero value is the default.
type Settings struct {
	// Logger receives diagnostics. Nil stands for [slog.Default].
	Logger *slog.Logger
	Device string
	// Host is nil for a Go program.
	Host callsite.Host

	NoVSync bool
	// MaxFPS is 0 if there is no limit.
	MaxFPS int
	// Samples is what a Go program asks for, and ForcedSamples what the player does.
	Samples, ForcedSamples int
	Anisotropy             int
	LODBias                float32
	ClampToEdge            bool

	// VendorName and RendererName, unless they are empty, replace glvk's own names.
	VendorName, RendererName string
	HiddenExtensions         []string
	ShortExtensions          bool
	// WindowExtensions are those of the window system that GL_EXTENSIONS lists too.
	WindowExtensions []string
	// OldVersion reports OpenGL 1.5, and only the extensions that go with it.
	OldVersion bool
	// Strict refuses what the specification refuses, and old drivers accepted.
	Strict bool
	// NoPrivileges concerns only the launcher.
	NoPrivileges bool

	Doctor, ShowNormals, ForceNormalize, PerPixel, HUD bool
	// DoctorReport is the path of the doctor's page, or empty.
	DoctorReport string

	Validate, NoBatching bool
	// These two are for tests, which compare the fast ways to draw with the general ones.
	OnlyUbershaders, OnlyDeferredVertices bool
	// Disable names optional Vulkan features to treat as absent.
	Disable []string
}

// Log returns the logger to use.
func (s *Settings) Log() *slog.Logger {
	if s.Logger == nil {
		return slog.Default()
	}
	return s.Logger
}

// A Setting describes one switch.
type Setting struct {
	Flag     string // without dashes; empty if there is only the variable
	Argument string // what the flag's value stands for; empty if the flag alone sets the variable to 1
	Variable string
	Help     string
	// Set parses a value of the variable.
	Set func(s *Settings, value string) error
}

// Table lists the switches in the order of the manual.
var Table = []Setting{
	{
		Flag:     "device",
		Argument: "NAME",
		Variable: "GLVK_DEVICE",
		Help:     "use the Vulkan device with this number, or with this in its name",
		Set:      func(s *Settings, value string) error { s.Device = value; return nil },
	},
	{
		Flag:     "vsync",
		Argument: "0|1",
		Variable: "GLVK_VSYNC",
		Help:     "0 lifts the frame limit",
		Set:      truth(func(s *Settings, on bool) { s.NoVSync = !on }),
	},
	{
		Flag:     "max-fps",
		Argument: "N",
		Variable: "GLVK_MAX_FPS",
		Help:     "show at most N frames a second, whatever the vsync",
		Set:      count(1000, func(s *Settings, n int) { s.MaxFPS = n }),
	},
	{
		Flag:     "msaa",
		Argument: "N",
		Variable: "GLVK_MSAA",
		Help:     "draw windows with N samples a pixel",
		Set:      count(64, func(s *Settings, n int) { s.ForcedSamples = n }),
	},
	{
		Flag:     "anisotropy",
		Argument: "N",
		Variable: "GLVK_ANISOTROPY",
		Help:     "filter mipmapped textures with an anisotropy of at least N",
		Set:      count(64, func(s *Settings, n int) { s.Anisotropy = n }),
	},
	{
		Flag:     "lod-bias",
		Argument: "B",
		Variable: "GLVK_LOD_BIAS",
		Help:     "add B to the level of detail of mipmapped textures; below 0 is sharper",
		Set:      (*Settings).setLODBias,
	},
	{
		Flag:     "clamp-to-edge",
		Argument: "",
		Variable: "GLVK_CLAMP_TO_EDGE",
		Help:     "treat GL_CLAMP as GL_CLAMP_TO_EDGE, for skies with seams",
		Set:      truth(func(s *Settings, on bool) { s.ClampToEdge = on }),
	},
	{
		Flag:     "doctor",
		Argument: "",
		Variable: "GLVK_DOCTOR",
		Help:     "report bad normals and GL errors, with their remedies",
		Set:      truth(func(s *Settings, on bool) { s.Doctor = on }),
	},
	{
		Flag:     "doctor-report",
		Argument: "FILE",
		Variable: "GLVK_DOCTOR_REPORT",
		Help:     "run the doctor, and write its findings with pictures to this HTML page",
		Set:      (*Settings).SetDoctorReport,
	},
	{
		Flag:     "show-normals",
		Argument: "",
		Variable: "GLVK_SHOW_NORMALS",
		Help:     "draw normals as the lighting sees them",
		Set:      truth(func(s *Settings, on bool) { s.ShowNormals = on }),
	},
	{
		Flag:     "force-normalize",
		Argument: "",
		Variable: "GLVK_FORCE_NORMALIZE",
		Help:     "act as if GL_NORMALIZE were always on",
		Set:      truth(func(s *Settings, on bool) { s.ForceNormalize = on }),
	},
	{
		Flag:     "per-pixel",
		Argument: "",
		Variable: "GLVK_PER_PIXEL",
		Help:     "light each fragment instead of each vertex",
		Set:      truth(func(s *Settings, on bool) { s.PerPixel = on }),
	},
	{
		Flag:     "hud",
		Argument: "",
		Variable: "GLVK_HUD",
		Help:     "show frame times and batching",
		Set:      truth(func(s *Settings, on bool) { s.HUD = on }),
	},
	{
		Flag:     "gl-version",
		Argument: "1.5|2.1",
		Variable: "GLVK_GL_VERSION",
		Help:     "1.5 hides shaders and all that came with them, for a program that does better on its older path",
		Set:      (*Settings).SetVersion,
	},
	{
		Flag:     "short-extensions",
		Argument: "",
		Variable: "GLVK_SHORT_EXTENSIONS",
		Help:     "keep GL_EXTENSIONS under 1 KB, for games that copy it into a small buffer",
		Set:      truth(func(s *Settings, on bool) { s.ShortExtensions = on }),
	},
	{
		Flag:     "hide-extensions",
		Argument: "NAMES",
		Variable: "GLVK_HIDE_EXTENSIONS",
		Help:     "leave these names, separated by commas, out of GL_EXTENSIONS",
		Set:      (*Settings).hideExtensions,
	},
	{
		Flag:     "vendor",
		Argument: "NAME",
		Variable: "GLVK_VENDOR",
		Help:     "report this as GL_VENDOR",
		Set:      func(s *Settings, value string) error { s.VendorName = value; return nil },
	},
	{
		Flag:     "renderer",
		Argument: "NAME",
		Variable: "GLVK_RENDERER",
		Help:     "report this as GL_RENDERER",
		Set:      func(s *Settings, value string) error { s.RendererName = value; return nil },
	},
	{
		Flag:     "strict",
		Argument: "",
		Variable: "GLVK_STRICT",
		Help:     "refuse what the specification refuses, even where old drivers accepted it",
		Set:      truth(func(s *Settings, on bool) { s.Strict = on }),
	},
	{
		Flag:     "no-privileges",
		Argument: "",
		Variable: "GLVK_NO_PRIVILEGES",
		Help:     "run set-user-ID and set-group-ID programs without their privileges, so that they use glvk",
		Set:      truth(func(s *Settings, on bool) { s.NoPrivileges = on }),
	},
	{
		Flag:     "",
		Argument: "",
		Variable: "GLVK_VALIDATE",
		Help:     "run under the Vulkan validation layer",
		Set:      truth(func(s *Settings, on bool) { s.Validate = on }),
	},
	{
		Flag:     "",
		Argument: "",
		Variable: "GLVK_BATCHING",
		Help:     "0 gives every primitive a Vulkan draw of its own",
		Set:      truth(func(s *Settings, on bool) { s.NoBatching = !on }),
	},
	{
		Flag:     "",
		Argument: "",
		Variable: "GLVK_DISABLE",
		Help:     "treat these optional Vulkan features, separated by commas, as absent",
		Set:      func(s *Settings, value string) error { s.Disable = strings.Split(value, ","); return nil },
	},
}

// SetVersion chooses the version of OpenGL to report.
func (s *Settings) SetVersion(version string) error {
	if version != extension.Version && version != extension.OldVersion {
		return fmt.Errorf("%q is neither %s nor %s", version, extension.OldVersion, extension.Version)
	}
	s.OldVersion = version == extension.OldVersion
	return nil
}

// SetDoctorReport turns the doctor on. It insists on the extension, so that "--doctor-report ./game" does not overwrite the game.
func (s *Settings) SetDoctorReport(path string) (err error) {
	if extension := strings.ToLower(filepath.Ext(path)); extension != ".html" && extension != ".htm" {
		return fmt.Errorf("%q does not end in .html", path)
	}
	s.Doctor = true
	s.DoctorReport, err = filepath.Abs(path)
	return err
}

func (s *Settings) setLODBias(value string) error {
	const most = 16
	bias, err := strconv.ParseFloat(value, 32)
	isInRange := bias >= -most && bias <= most
	if err != nil || !isInRange {
		return fmt.Errorf("%q is not a number from %d to %d", value, -most, most)
	}
	s.LODBias = float32(bias)
	return nil
}

// hideExtensions takes names with or without their "GL_".
func (s *Settings) hideExtensions(list string) error {
	offered := slices.Concat(extension.All(), extension.ES)
	var hidden []string
	for name := range strings.FieldsSeq(strings.ReplaceAll(list, ",", " ")) {
		name = "GL_" + strings.TrimPrefix(name, "GL_")
		if !slices.Contains(offered, name) {
			return fmt.Errorf("glvk has no extension %q", name)
		}
		hidden = append(hidden, name)
	}
	s.HiddenExtensions = hidden
	return nil
}

func truth(store func(*Settings, bool)) func(*Settings, string) error {
	return func(s *Settings, value string) error {
		on, err := strconv.ParseBool(value)
		if err != nil {
			return fmt.Errorf("%q is neither 0 nor 1", value)
		}
		store(s, on)
		return nil
	}
}

func count(most int, store func(*Settings, int)) func(*Settings, string) error {
	return func(s *Settings, value string) error {
		n, err := strconv.Atoi(value)
		if err != nil || n < 0 || n > most {
			return fmt.Errorf("%q is not a whole number from 0 to %d", value, most)
		}
		store(s, n)
		return nil
	}
}

// FromEnvironment reads the GLVK_ variables. An empty one counts as unset. The error names the first
// bad variable; the settings then hold all the good ones.
func FromEnvironment() (Settings, error) {
	var s Settings
	var first error
	for _, setting := range Table {
		value := os.Getenv(setting.Variable)
		if value == "" {
			continue
		}
		if err := setting.Set(&s, value); err != nil && first == nil {
			first = fmt.Errorf("%s: %w", setting.Variable, err)
		}
	}
	return s, first
}

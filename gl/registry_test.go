package gl_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/extension"
	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/gen/registry"
)

func loadRegistry(t *testing.T) *registry.API {
	t.Helper()
	api, err := registry.Load(registry.DefaultPath)
	if err != nil {
		t.Fatal(err)
	}
	return api
}

// An entry point compiles only if a hand-written method stands behind it.
func TestEveryAdvertisedCommandHasAMethod(t *testing.T) {
	api := loadRegistry(t)
	context := reflect.TypeFor[*gl.Context]()
	for _, command := range api.Commands {
		if _, found := context.MethodByName(command.Method); !found {
			t.Errorf("gl%s has no method", command.Name)
		}
	}
	if len(api.Commands) < 450 {
		t.Errorf("the registry has only %d commands", len(api.Commands))
	}
}

func TestEveryAdvertisedQueryAnswers(t *testing.T) {
	c := newDry(t)
	out := make([]int32, 64)
	c.BindBuffer(gl.ARRAY_BUFFER, 1)
	c.BindRenderbufferEXT(gl.RENDERBUFFER, 1)
	c.BeginQuery(gl.SAMPLES_PASSED, 1)
	c.EndQuery(gl.SAMPLES_PASSED)
	// The registry puts each constant in the groups of the parameters that take it.
	queries := map[string]func(gl.Enum){
		"GetPName":                  func(e gl.Enum) { c.GetIntegerv(e, out) },
		"EnableCap":                 func(e gl.Enum) { c.IsEnabled(e) },
		"GetPointervPName":          func(e gl.Enum) { c.GetPointerv(e) },
		"HintTarget":                func(e gl.Enum) { c.GetIntegerv(e, out) },
		"PixelStoreParameter":       func(e gl.Enum) { c.GetIntegerv(e, out) },
		"PixelTransferParameter":    func(e gl.Enum) { c.GetIntegerv(e, out) },
		"LightModelParameter":       func(e gl.Enum) { c.GetIntegerv(e, out) },
		"FogParameter":              func(e gl.Enum) { c.GetIntegerv(e, out) },
		"LightParameter":            func(e gl.Enum) { c.GetLightiv(gl.LIGHT7, e, out) },
		"TextureGenParameter":       func(e gl.Enum) { c.GetTexGeniv(gl.Q, e, out) },
		"MapTarget":                 func(e gl.Enum) { c.GetMapiv(e, gl.COEFF, out) },
		"PixelMap":                  func(e gl.Enum) { c.GetPixelMapuiv(e, gl.Slice(out)) },
		"BufferPNameARB":            func(e gl.Enum) { c.GetBufferParameteriv(gl.ARRAY_BUFFER, e, out) },
		"QueryParameterName":        func(e gl.Enum) { c.GetQueryiv(gl.SAMPLES_PASSED, e, out) },
		"QueryObjectParameterName":  func(e gl.Enum) { c.GetQueryObjectiv(1, e, out) },
		"RenderbufferParameterName": func(e gl.Enum) { c.GetRenderbufferParameteriv(gl.RENDERBUFFER, e, out) },
		"StringName":                func(e gl.Enum) { c.GetString(e) },
		"GetTextureParameter": func(e gl.Enum) {
			c.GetTexParameteriv(gl.TEXTURE_2D, e, out)
			if c.GetError() != gl.NO_ERROR {
				c.GetTexLevelParameteriv(gl.TEXTURE_2D, 0, e, out)
			}
		},
	}
	asked := 0
	for _, constant := range loadRegistry(t).Constants {
		for _, group := range constant.Groups {
			if query := queries[group]; query != nil {
				query(constant.Number())
				asked++
				if c.GetError() != gl.NO_ERROR {
					t.Errorf("GL_%s has no answer as a %s", constant.Name, group)
				}
			}
		}
	}
	if asked < 500 {
		t.Errorf("the registry has only %d queries", asked)
	}
}

func TestExtensionStringFitsOldBuffers(t *testing.T) {
	whole := newDry(t).GetString(gl.EXTENSIONS)
	if len(whole) >= 4096 || !slices.Equal(strings.Fields(whole), extension.All()) || len(extension.All()) != 115 {
		t.Errorf("the extensions are %q", whole)
	}
	if short := newDry(t, settings.Settings{ShortExtensions: true}).GetString(gl.EXTENSIONS); len(short) >= 1024 || !strings.Contains(short, "GL_ARB_multitexture ") {
		t.Errorf("the short extensions are %q", short)
	}
}

package structure

import (
	"go/token"
	"path"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/glvk/glvk"

// layers lists folders from the bottom up. A package imports only from its own layer, and from those below.
var layers = [][]string{
	{"internal/core/base", "internal/doctor/callsite", "internal/doctor/normals"},
	{"internal/core/contract"},
	{"internal/shader"},
	{"shaders"},
	{"internal/core/object", "vk"},
	{"translate"},
	{"glstate"},
	{"internal/core/draw", "internal/doctor"},
	{"gl"},
	{"internal/core/host"},
}

// deviceFree lists the folders that know a device only through the contract, although vk lies below them.
var deviceFree = []string{"internal/core/object", "translate", "glstate", "internal/core/draw", "internal/doctor", "gl"}

func isWithin(folder string, parents ...string) bool {
	return slices.ContainsFunc(parents, func(parent string) bool {
		return folder == parent || strings.HasPrefix(folder, parent+"/")
	})
}

// layerOf puts all that is not listed on top: the public entry points, the shim and the programs.
func layerOf(folder string) int {
	for layer, parents := range layers {
		if isWithin(folder, parents...) {
			return layer
		}
	}
	return len(layers)
}

func TestImportsGoDownTheLayers(t *testing.T) {
	for _, file := range sourceFiles(t, ".go") {
		if file.isTest() {
			continue
		}
		folder := path.Dir(file.name)
		if isWithin(folder, "internal/core") && layerOf(folder) == len(layers) {
			t.Errorf("%s is in no layer", folder)
		}
		for _, spec := range file.parse(t, token.NewFileSet()).Imports {
			imported, isOurs := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), module)
			imported = strings.TrimPrefix(imported, "/")
			switch {
			case !isOurs:
			case layerOf(imported) > layerOf(folder):
				t.Errorf("%s imports %s, which lies above it", file.name, spec.Path.Value)
			case isWithin(imported, "vk", "shaders") && isWithin(folder, deviceFree...):
				t.Errorf("%s imports %s, and not only the contract", file.name, imported)
			case isWithin(folder, "vk") && (isWithin(imported, deviceFree...) || imported == "internal/core/contract/enum"):
				t.Errorf("%s imports %s, but vk knows nothing of GL", file.name, imported)
			}
		}
	}
}

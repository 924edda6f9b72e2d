package structure

import (
	"go/ast"
	"go/token"
	"path"
	"reflect"
	"testing"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A reach follows all that code in package gl can get from a value: fields, elements and the results of calls.
type reach struct {
	t    *testing.T
	seen map[reflect.Type]bool
}

func (r reach) follow(from reflect.Type, way string) {
	if r.seen[from] {
		return
	}
	r.seen[from] = true
	if from.Implements(reflect.TypeFor[gpu.Renderer]()) {
		r.t.Errorf("%s is a renderer", way)
		return
	}
	for method := range from.Methods() {
		r.follow(method.Type, way+"."+method.Name)
	}
	switch from.Kind() {
	case reflect.Array, reflect.Map, reflect.Pointer, reflect.Slice:
		r.follow(from.Elem(), way)
	case reflect.Func:
		for result := range from.Outs() {
			r.follow(result, way+"()")
		}
	case reflect.Struct:
		r.follow(reflect.PointerTo(from), way)
		for field := range from.Fields() {
			if field.IsExported() || field.Anonymous || field.PkgPath == module+"/gl" {
				r.follow(field.Type, way+"."+field.Name)
			}
		}
	}
}

func TestAContextCannotReachTheRenderer(t *testing.T) {
	reach{t, map[reflect.Type]bool{}}.follow(reflect.TypeFor[gl.Context](), "Context")
}

// NewDriver passes a renderer on, and Driver.Renderer is released.
func TestPackageGLNamesTheRendererOnlyWhereItIsReleased(t *testing.T) {
	for _, file := range sourceFiles(t, ".go") {
		if path.Dir(file.name) != "gl" || file.isTest() || file.name == "gl/deprecated.go" {
			continue
		}
		positions := token.NewFileSet()
		ast.Inspect(file.parse(t, positions), func(node ast.Node) bool {
			switch node := node.(type) {
			case *ast.FuncDecl:
				return node.Name.Name != "NewDriver"
			case *ast.SelectorExpr:
				if node.Sel.Name == "Renderer" || node.Sel.Name == "renderer" {
					t.Errorf("%s names the renderer", positions.Position(node.Pos()))
				}
			}
			return true
		})
	}
}

// Package signatures compares compat/gl with go-gl. It reads their source, since compiling go-gl takes minutes.
package signatures

import (
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"os/exec"
	"strings"
	"testing"
)

// exports describes each exported function and constant of a package, without parameter names.
func exports(t *testing.T, path string) map[string]string {
	const files = `{{range .GoFiles}}{{$.Dir}}/{{.}}{{"\n"}}{{end}}{{range .CgoFiles}}{{$.Dir}}/{{.}}{{"\n"}}{{end}}`
	listing, err := exec.Command("go", "list", "-f", files, path).Output()
	if err != nil {
		t.Fatalf("go list %s: %v", path, err)
	}
	positions := token.NewFileSet()
	var parsed []*ast.File
	for name := range strings.Lines(strings.TrimSpace(string(listing))) {
		file, err := parser.ParseFile(positions, strings.TrimSpace(name), nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		parsed = append(parsed, file)
	}
	// Signatures need no import but unsafe, so the others may fail.
	config := types.Config{IgnoreFuncBodies: true, FakeImportC: true, Importer: onlyUnsafe{}, Error: func(error) {}}
	checked, _ := config.Check("gl", positions, parsed, nil)
	described := map[string]string{}
	for _, name := range checked.Scope().Names() {
		if object := checked.Scope().Lookup(name); object.Exported() {
			described[name] = describe(object)
		}
	}
	return described
}

type onlyUnsafe struct{}

func (onlyUnsafe) Import(path string) (*types.Package, error) {
	if path == "unsafe" {
		return types.Unsafe, nil
	}
	return types.NewPackage(path, "other"), nil
}

func describe(object types.Object) string {
	switch object := object.(type) {
	case *types.Const:
		return object.Type().String() + " " + constant.ToInt(object.Val()).ExactString()
	case *types.Func:
		list := func(tuple *types.Tuple) string {
			var names []string
			for variable := range tuple.Variables() {
				names = append(names, strings.ReplaceAll(variable.Type().String(), "interface{}", "any"))
			}
			return "(" + strings.Join(names, ", ") + ")"
		}
		return list(object.Signature().Params()) + " " + list(object.Signature().Results())
	}
	return object.Type().Underlying().String()
}

func TestCompatHasTheSignaturesOfGoGL(t *testing.T) {
	ours := exports(t, "github.com/glvk/glvk/compat/gl")
	theirs := exports(t, "github.com/go-gl/gl/v2.1/gl")
	for name, got := range ours {
		want := theirs[name]
		if want == "" && strings.HasPrefix(got, "untyped") {
			continue // a constant that go-gl lacks cannot break a port
		}
		if got != want || strings.Contains(got, "invalid") {
			t.Errorf("%s is %q, but in go-gl %q", name, got, want)
		}
	}
	for _, name := range []string{"Init", "Ptr", "PtrOffset", "Str", "GoStr", "Normal3d", "GenBuffers", "RESCALE_NORMAL"} {
		if ours[name] == "" {
			t.Errorf("%s is missing", name)
		}
	}
	for name := range theirs {
		if base, isVariant := strings.CutSuffix(name, "WithOffset"); isVariant && ours[base] != "" && ours[name] == "" {
			t.Errorf("%s is missing, though %s is there", name, base)
		}
	}
}

package released

import (
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var release = flag.String("release", "", "a checkout of a release, whose names are to replace names.txt")

// plumbing matches the names that are public only because they were released so. No program needs more of them.
var plumbing = regexp.MustCompile(`^(glstate|shaders|translate|vk|gl\.Driver)\.`)

const module = "github.com/glvk/glvk"

func TestReleasedNamesAreUnchanged(t *testing.T) {
	if *release != "" {
		if err := os.WriteFile("names.txt", []byte(strings.Join(describeModule(t, *release), "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	promised, err := os.ReadFile("names.txt")
	if err != nil || len(promised) == 0 {
		t.Fatalf("there are no released names: %v", err)
	}
	offered := describeModule(t, "../../..")
	for line := range strings.Lines(string(promised)) {
		if _, found := slices.BinarySearch(offered, strings.TrimSuffix(line, "\n")); !found {
			t.Errorf("lost or changed: %s", line)
		}
	}
	for _, line := range offered {
		if plumbing.MatchString(line) && !strings.Contains(string(promised), line+"\n") {
			t.Errorf("new plumbing is exported, which could never be taken back: %s", line)
		}
	}
}

// describeModule returns a sorted line for each thing that a program can use.
func describeModule(t *testing.T, folder string) (lines []string) {
	public := []string{".", "./compat/gl", "./gl", "./glfwvk", "./glstate", "./shaders", "./translate", "./vk"}
	list := exec.Command("go", append([]string{"list", "-C", folder, "-export", "-f", "{{.ImportPath}} {{.Export}}"}, public...)...)
	list.Stderr = os.Stderr
	output, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(output)) {
		path, file, _ := strings.Cut(strings.TrimSpace(line), " ")
		p, err := importer.ForCompiler(token.NewFileSet(), "gc", func(string) (io.ReadCloser, error) { return os.Open(file) }).Import(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range p.Scope().Names() {
			if object := p.Scope().Lookup(name); object.Exported() {
				lines = append(lines, describe(strings.TrimPrefix(path, module+"/")+"."+name, object)...)
			}
		}
	}
	slices.Sort(lines)
	return lines
}

func describe(name string, object types.Object) []string {
	if constant, ok := object.(*types.Const); ok && object.Pkg().Name() == "gl" {
		return []string{fmt.Sprintf("%s %s = %s", name, spell(object.Type()), constant.Val())}
	}
	if _, ok := object.(*types.TypeName); !ok {
		return []string{name + " " + spell(object.Type())}
	}
	// A program may implement an interface, so that must not grow. A structure may.
	structure, isStructure := object.Type().Underlying().(*types.Struct)
	lines := []string{name + " type " + spell(object.Type().Underlying())}
	if isStructure {
		lines = append([]string{name + " type struct"}, describeFields(name, structure)...)
	}
	for method := range types.NewMethodSet(types.NewPointer(object.Type())).Methods() {
		if method.Obj().Exported() {
			lines = append(lines, name+"."+method.Obj().Name()+" "+spell(method.Type()))
		}
	}
	return lines
}

func describeFields(name string, structure *types.Struct) (lines []string) {
	for field := range structure.Fields() {
		if field.Exported() {
			lines = append(lines, name+"."+field.Name()+" "+spell(field.Type()))
		}
	}
	return lines
}

// spell leaves out the names of parameters. A program cannot name an internal type, so those all look alike.
func spell(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		if p := t.Obj().Pkg(); p != nil && (strings.Contains(p.Path(), "/internal/") || !t.Obj().Exported()) {
			return "internal"
		}
	case *types.Pointer:
		return "*" + spell(t.Elem())
	case *types.Slice:
		return "[]" + spell(t.Elem())
	case *types.Array:
		if element := spell(t.Elem()); element != "internal" {
			return fmt.Sprintf("[%d]%s", t.Len(), element)
		}
		return "[...]internal"
	case *types.Signature:
		return "func" + spell(t.Params()) + spell(t.Results()) + map[bool]string{true: " variadic"}[t.Variadic()]
	case *types.Tuple:
		var parts []string
		for v := range t.Variables() {
			parts = append(parts, spell(v.Type()))
		}
		return "(" + strings.Join(parts, ", ") + ")"
	}
	return types.TypeString(types.Unalias(t), (*types.Package).Name)
}

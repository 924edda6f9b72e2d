package main

import (
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

const (
	registryPath     = "/usr/share/vulkan/registry/vk.xml"
	userDirectory    = "../../vk"
	bindingDirectory = "../../vk/internal/api"
)

func TestConstantName(t *testing.T) {
	for name, want := range map[string]string{
		"VK_ACCESS_2_TRANSFER_READ_BIT":   "Access2TransferRead",
		"VK_FORMAT_R8G8B8A8_UNORM":        "FormatR8G8B8A8Unorm",
		"VK_INDEX_TYPE_UINT32":            "IndexTypeUint32",
		"VK_IMAGE_LAYOUT_PRESENT_SRC_KHR": "ImageLayoutPresentSrcKHR",
	} {
		if got := constantName(name); got != want {
			t.Errorf("%s becomes %s, want %s", name, got, want)
		}
	}
}

// The C compiler judges the committed binding by Khronos's own header.
func TestBindingAgreesWithTheHeader(t *testing.T) {
	used, err := selectUsed(registryPath, userDirectory)
	if err != nil {
		t.Fatal(err)
	}
	binding, sizes := checkBinding(t), types.SizesFor("gc", runtime.GOARCH)
	var program strings.Builder
	program.WriteString("#include <stdio.h>\n#include <vulkan/vulkan_core.h>\nint main(void) {\n")
	assert := func(expression string, value string) {
		fmt.Fprintf(&program, "if (%s != %s) puts(%[1]q);\n", expression, value)
	}
	for name := range used.usedConstants {
		assert(used.constants[name].Name, binding.Lookup(name).(*types.Const).Val().String()+"ULL")
	}
	for name := range used.usedTypes {
		object := binding.Lookup(strings.TrimPrefix(name, "Vk"))
		if object == nil || strings.HasPrefix(name, "VkXcb") {
			continue
		}
		assert("sizeof("+name+")", fmt.Sprint(sizes.Sizeof(object.Type())))
		if structure, ok := object.Type().Underlying().(*types.Struct); ok {
			var fields []*types.Var
			for field := range structure.Fields() {
				fields = append(fields, field)
			}
			for i, offset := range sizes.Offsetsof(fields) {
				assert(fmt.Sprintf("offsetof(%s, %s)", name, used.types[name].Members[i].Name), fmt.Sprint(offset))
			}
		}
	}
	judge := filepath.Join(t.TempDir(), "judge")
	compiler := exec.Command("cc", "-o", judge, "-xc", "-")
	compiler.Stdin = strings.NewReader(program.String() + "}\n")
	if output, err := compiler.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	if output, err := exec.Command(judge).Output(); err != nil || len(output) > 0 {
		t.Errorf("these differ (%v):\n%s", err, output)
	}
}

func checkBinding(t *testing.T) *types.Scope {
	positions := token.NewFileSet()
	var files []*ast.File
	for _, name := range []string{"constants_gen.go", "types_gen.go", "values.go"} {
		file, err := parser.ParseFile(positions, filepath.Join(bindingDirectory, name), nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, file)
	}
	binding, err := (&types.Config{Importer: importer.Default()}).Check("api", positions, files, nil)
	if err != nil {
		t.Fatal(err)
	}
	return binding.Scope()
}

func TestMissingRegistryNamesThePackage(t *testing.T) {
	if err := run(os.DevNull+"/vk.xml", userDirectory, t.TempDir()); err == nil || !strings.Contains(err.Error(), "libvulkan-dev") {
		t.Errorf("the error is %v", err)
	}
}

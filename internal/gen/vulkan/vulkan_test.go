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
	"slices"
	"strings"
	"testing"
)

const (
	registryPath     = "/usr/share/vulkan/registry/vk.xml"
	userDirectory    = "../../../vk"
	bindingDirectory = "../../../vk/internal/api"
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

// The C compiler judges the committed binding by Khronos's own header, at both widths. With -malign-double it
// lays structures out as for 32-bit Windows.
func TestBindingAgreesWithTheHeader(t *testing.T) {
	used, err := selectUsed(registryPath, userDirectory)
	if err != nil {
		t.Fatal(err)
	}
	type platform struct{ architecture, file, flags string }
	platforms := []platform{{runtime.GOARCH, "unpadded_gen.go", ""}}
	if runtime.GOARCH == "amd64" {
		platforms = append(platforms, platform{"386", "unpadded_gen.go", "-m32"}, platform{"386", "padded_gen.go", "-m32 -malign-double"})
	}
	for _, p := range platforms {
		compiler := exec.Command("cc", strings.Fields("-fsyntax-only -ffreestanding -xc - "+p.flags)...)
		compiler.Stdin = strings.NewReader(assertions(used, checkBinding(t, p.file), types.SizesFor("gc", p.architecture)))
		if output, err := compiler.CombinedOutput(); err != nil {
			t.Errorf("%v: %v\n%s", p, err, output)
		}
	}
}

func assertions(used *selection, binding *types.Scope, sizes types.Sizes) string {
	var program strings.Builder
	program.WriteString("#define VK_ENABLE_BETA_EXTENSIONS\n") // the portability subset is one
	program.WriteString("#include <vulkan/vulkan_core.h>\n")
	program.WriteString("#include <vulkan/vulkan_beta.h>\n")
	assert := func(expression string, value string) {
		// Some of the header's constants are variables, which a static assertion does not take.
		fmt.Fprintf(&program, "int line%d = 1 / (%s == %s);\n", program.Len(), expression, value)
	}
	for name := range used.usedConstants {
		assert(used.constants[name].Name, binding.Lookup(name).(*types.Const).Val().String()+"ULL")
	}
	for name := range used.usedTypes {
		object := binding.Lookup(strings.TrimPrefix(name, "Vk"))
		if object == nil || strings.HasSuffix(name, "SurfaceCreateInfoKHR") { // those need a window system's headers
			continue
		}
		assert("sizeof("+name+")", fmt.Sprint(sizes.Sizeof(object.Type())))
		if structure, ok := object.Type().Underlying().(*types.Struct); ok {
			fields := slices.Collect(structure.Fields())
			members := used.types[name].Members
			for i, offset := range sizes.Offsetsof(fields) {
				if fields[i].Name() != "_" {
					assert(fmt.Sprintf("offsetof(%s, %s)", name, members[0].Name), fmt.Sprint(offset))
					members = members[1:]
				}
			}
		}
	}
	return program.String()
}

func checkBinding(t *testing.T, padding string) *types.Scope {
	positions := token.NewFileSet()
	var files []*ast.File
	for _, name := range []string{"constants_gen.go", "types_gen.go", padding, "values.go"} {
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

package main

import (
	"fmt"
	"strings"

	"github.com/glvk/glvk/internal/gen/registry"
)

func emitConstants(api *registry.API) map[string]string {
	file := func(pkg string, withDuplicates bool) string {
		var b strings.Builder
		fmt.Fprintf(&b, "package %s\n\n// The constants of OpenGL 2.1 and of the extensions that glvk implements.\nconst (\n", pkg)
		for _, constant := range api.Constants {
			name := constant.Name
			if name[0] <= '9' { // an identifier cannot start with a digit
				name = "GL_" + name
			}
			if withDuplicates || !constant.Duplicate {
				fmt.Fprintf(&b, "%s = %s\n", name, constant.Value)
			}
		}
		return b.String() + ")\n"
	}
	return map[string]string{
		"gl/constants_gen.go":                          file("gl", false),
		"internal/core/contract/enum/constants_gen.go": file("enum", false),
		"compat/gl/constants_gen.go":                   file("gl", true),
	}
}

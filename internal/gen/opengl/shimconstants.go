package main

import (
	"fmt"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/core/object/debuglog"
	"github.com/glvk/glvk/internal/core/object/vertex"
	"github.com/glvk/glvk/internal/doctor/callsite"
	"github.com/glvk/glvk/internal/gen/registry"
)

// shimConstants lists the Go constants that the shim's C needs, so that each is stated once.
var shimConstants = []struct {
	name  string
	value int
}{
	{"GLVK_TEXTURE_UNITS", limit.TextureUnits},
	{"GLVK_MAX_DEBUG_MESSAGE_LENGTH", debuglog.MaxLength},
	{"GLVK_MAX_PARAM_COUNT", maxParamCount},
	{"GLVK_CALLER_DEPTH", callsite.Depth},
	{"GLVK_ARRAY_BUFFER_BOUND", int(vertex.ArrayBufferBound)},
	{"GLVK_ELEMENT_BUFFER_BOUND", int(vertex.ElementBufferBound)},
	{"GLVK_ENABLED_IN_BUFFERS", int(vertex.EnabledInBuffers)},
	{"GLVK_ALL_IN_BUFFERS", int(vertex.AllInBuffers)},
}

func emitShimConstants(*registry.API) map[string]string {
	var b strings.Builder
	b.WriteString("// The Go constants that internal/gen/opengl/shimconstants.go lists.\nenum {\n")
	for _, constant := range shimConstants {
		fmt.Fprintf(&b, "    %s = %d,\n", constant.name, constant.value)
	}
	b.WriteString("};\n")
	return map[string]string{"shim/core/constants_gen.h": b.String()}
}

package glsl

import "strings"

// The versions. ES 1.00 is 100.
const (
	es100   = 100
	glsl110 = 110
	glsl120 = 120
)

// The extensions.
const (
	textureRectangle    = "GL_ARB_texture_rectangle"
	drawBuffers         = "GL_ARB_draw_buffers"
	textureLod          = "GL_ARB_shader_texture_lod"
	drawInstanced       = "GL_ARB_draw_instanced"
	standardDerivatives = "GL_OES_standard_derivatives"
	texture3D           = "GL_OES_texture_3D"
)

// A language is the version and the extensions that a text has asked for.
type language struct {
	version      int
	enabled      map[string]bool
	allInvariant bool
	// uniformComponents is the one limit that depends on the device.
	uniformComponents int
}

func (l *language) es() bool { return l.version == es100 }

func (l *language) String() string {
	return map[int]string{es100: "GLSL ES 1.00", glsl110: "GLSL 1.10", glsl120: "GLSL 1.20"}[l.version]
}

// extensions lists those that the version can use.
func (l *language) extensions() []string {
	if l.es() {
		return []string{standardDerivatives, texture3D}
	}
	return []string{textureRectangle, drawBuffers, textureLod, drawInstanced}
}

func set(words string) map[string]bool {
	members := map[string]bool{}
	for w := range strings.FieldsSeq(words) {
		members[w] = true
	}
	return members
}

const (
	commonKeywords = `attribute const uniform varying break continue do for while if else in out inout true false discard return
		struct asm class union enum typedef template this packed goto switch default inline noinline volatile public static
		extern external interface long short double half fixed unsigned input output hvec2 hvec3 hvec4 dvec2 dvec3 dvec4
		fvec2 fvec3 fvec4 sampler2DRect sampler3DRect sampler2DRectShadow sizeof cast namespace using
		sampler1D sampler3D sampler1DShadow sampler2DShadow `
	laterKeywords = commonKeywords + "invariant lowp mediump highp precision "
)

// keywords holds the words that cannot be names in each version, besides its types.
var keywords = map[int]map[string]bool{
	glsl110: set(commonKeywords),
	glsl120: set(laterKeywords + "centroid"),
	es100:   set(laterKeywords + "flat superp"),
}

// typeNamed returns the built-in type that a word is the keyword of, or nil.
func (l *language) typeNamed(name string) *dataType {
	t := builtInTypes[name]
	switch {
	case t == nil:
	case t.isMatrix() && strings.Contains(name, "x") && l.version != glsl120,
		t.class == samplerClass && !l.hasSampler(t):
		return nil
	}
	return t
}

func (l *language) hasSampler(t *dataType) bool {
	if l.es() {
		return t.name == "sampler2D" || t.name == "samplerCube" || t.name == "sampler3D" && l.enabled[texture3D]
	}
	return !strings.Contains(t.name, "Rect") || l.enabled[textureRectangle]
}

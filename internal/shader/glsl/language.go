package glsl

import "strings"

// A version is one that #version can name.
type version struct {
	number int
	es     bool
	name   string
}

func (v *version) String() string { return v.name }

var versions = map[int]version{
	110: {number: 110, name: "GLSL 1.10"},
	120: {number: 120, name: "GLSL 1.20"},
	100: {number: 100, name: "GLSL ES 1.00", es: true},
}

// These are the versions of a text that has no #version.
const (
	defaultVersion   = 110
	defaultESVersion = 100
)

// toleratedVersion is the one whose features drivers allow in a text of the default version.
const toleratedVersion = 120

// The names of the extensions.
const (
	arbTextureRectangle    = "GL_ARB_texture_rectangle"
	arbDrawBuffers         = "GL_ARB_draw_buffers"
	arbShaderTextureLod    = "GL_ARB_shader_texture_lod"
	arbDrawInstanced       = "GL_ARB_draw_instanced"
	oesStandardDerivatives = "GL_OES_standard_derivatives"
	oesTexture3D           = "GL_OES_texture_3D"
)

// An extension is one that #extension can name, either in GLSL ES or in the desktop versions.
type extension struct {
	name             string
	es               bool
	enabledByDefault bool
}

var extensions = []extension{
	{name: arbTextureRectangle, enabledByDefault: true}, // as in the extension's first revisions
	{name: arbDrawBuffers},
	{name: arbShaderTextureLod},
	{name: arbDrawInstanced},
	{name: oesStandardDerivatives, es: true},
	{name: oesTexture3D, es: true},
}

// A language is the version and the extensions that a text has asked for.
type language struct {
	version
	// enabled has an entry for each extension that the version supports.
	enabled map[string]bool
	// allInvariant is set by "#pragma STDGL invariant(all)".
	allInvariant bool
}

func newLanguage(v version) language {
	l := language{version: v, enabled: map[string]bool{}}
	for _, e := range extensions {
		if e.es == v.es {
			l.enabled[e.name] = e.enabledByDefault
		}
	}
	return l
}

// keywords holds the words that cannot be names, each with the feature that reserves it. The name of a built-in type
// is a keyword wherever the type exists, so it is listed only if it is reserved elsewhere too.
var keywords = func() map[string]*feature {
	table := map[string]*feature{}
	reserve := func(f *feature, words string) {
		for w := range strings.FieldsSeq(words) {
			table[w] = f
		}
	}
	reserve(always, `attribute const uniform varying break continue do for while if else in out inout true false discard return
		struct sampler2DRect sampler2DRectShadow sampler1D sampler3D sampler1DShadow sampler2DShadow`)
	reserve(invariance, "invariant")
	reserve(centroidVaryings, "centroid")
	reserve(precisionKeywords, "lowp mediump highp precision")
	reserve(esReservedWords, "flat superp")
	return table
}()

// unusedKeywords are reserved for the future, and mean nothing.
var unusedKeywords = strings.Fields(`asm class union enum typedef template this packed goto switch default inline noinline
	volatile public static extern external interface long short double half fixed unsigned input output hvec2 hvec3 hvec4
	dvec2 dvec3 dvec4 fvec2 fvec3 fvec4 sampler3DRect sizeof cast namespace using`)

func (l *language) isKeyword(word string) bool {
	f := keywords[word]
	return f != nil && l.has(f)
}

// builtInType returns the type that a keyword names, or nil.
func (l *language) builtInType(word string) *dataType {
	entry, exists := builtInTypes[word]
	if !exists || !l.has(entry.needs) {
		return nil
	}
	return entry.typ
}

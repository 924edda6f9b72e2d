package glsl

import (
	"cmp"

	"github.com/glvk/glvk/internal/core/contract/limit"
	"github.com/glvk/glvk/internal/shader"
)

// Options describe the context that compiles.
type Options struct {
	// ES is set for an OpenGL ES context, in which version 100 is the default and the only one.
	// Other contexts accept that version too.
	ES bool
	// UniformComponents is the device's limit for one stage, or 0 for [limit.UniformComponents].
	UniformComponents int
	// Strict refuses what the specification does, and drivers tolerate.
	Strict bool
}

// A Shader is a compiled text. It is immutable, so programs may share it.
type Shader struct {
	language
	kind shader.Kind
	// globals includes the built-in variables that the text names.
	globals []*variable
	// initializers holds the code that initializes globals before main runs.
	initializers statementList
	functions    []*function
}

// Compile returns a shader, or nil if the text has an error, and the info log.
//
// Drivers give all of GLSL 1.20 to a text in 1.10. A few such texts would then mean something else, so only one that
// is refused gets another try.
func Compile(kind shader.Kind, source string, o Options) (s *Shader, log string) {
	messages := &infoLog{strict: o.Strict}
	var tokens []token
	var declared language
	messages.try(func() {
		tokens, declared = preprocess(messages, kind, source, o)
		s = parse(messages, kind, tokens, declared, o)
	})
	if s != nil || o.Strict || declared.number != defaultVersion {
		return s, messages.text.String()
	}
	later := declared
	later.version = versions[toleratedVersion]
	laterMessages := &infoLog{}
	laterMessages.warnf(messages.errorAt, "the text is read as %s, since in %s: %s", &later.version, &declared.version, messages.errorMessage)
	laterMessages.try(func() { s = parse(laterMessages, kind, tokens, later, o) })
	if s == nil && !messages.errorAt.isBefore(laterMessages.errorAt) {
		return nil, messages.text.String()
	}
	return s, laterMessages.text.String()
}

func parse(log *infoLog, kind shader.Kind, tokens []token, l language, o Options) *Shader {
	p := &parser{
		cursor:            cursor{infoLog: log, tokens: tokens},
		Shader:            &Shader{language: l, kind: kind},
		uniformComponents: cmp.Or(o.UniformComponents, limit.UniformComponents),
		folder:            newLowering(log, kind),
		symbols:           map[string]*symbol{},
		builtIns:          map[string]*variable{},
		signatures:        map[string]*function{},
	}
	p.translationUnit()
	return p.Shader
}

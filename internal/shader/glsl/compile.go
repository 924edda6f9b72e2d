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
func Compile(kind shader.Kind, source string, o Options) (s *Shader, log string) {
	messages := &infoLog{}
	messages.try(func() { s = compile(messages, kind, source, o) })
	return s, messages.text.String()
}

func compile(log *infoLog, kind shader.Kind, source string, o Options) *Shader {
	if len(source) > shader.MaxSource {
		log.failf(startOfText, "the text is longer than the limit of %d bytes", shader.MaxSource)
	}
	initial := versions[defaultVersion]
	if o.ES {
		initial = versions[defaultESVersion]
	}
	tokens, language := preprocess(log, kind, source, initial)
	p := &parser{
		cursor:            cursor{infoLog: log, tokens: tokens},
		Shader:            &Shader{language: language, kind: kind},
		uniformComponents: cmp.Or(o.UniformComponents, limit.UniformComponents),
		folder:            newLowering(log, kind),
		symbols:           map[string]*symbol{},
		builtIns:          map[string]*variable{},
		signatures:        map[string]*function{},
	}
	p.translationUnit()
	return p.Shader
}

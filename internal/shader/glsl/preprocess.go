package glsl

import (
	"strconv"

	"github.com/glvk/glvk/internal/shader"
)

// A preprocessor executes the directives of a text, and expands its macros.
type preprocessor struct {
	scanner
	language
	kind         shader.Kind
	macros       map[string]*macro
	conditionals []conditional // those that are open, outermost first

	// unexpanded holds the tokens since the macros last changed. They are expanded together, because the arguments of
	// a macro may span lines.
	unexpanded []token
	output     []token

	seenAnything bool // a directive or code, so #version is too late
	seenCode     bool // so #extension is too late
	braceDepth   int
	macroTokens  int // counted against maxMacroTokens
	macroDepth   int
}

// A conditional is an #if that has no #endif yet.
type conditional struct {
	at       position
	skipping bool // the current branch is excluded
	taken    bool // no later branch may be included
	seenElse bool
}

// preprocess returns the tokens for the parser, the last of which is endOfText, and the language that they are in.
func preprocess(log *infoLog, kind shader.Kind, source string, o Options) ([]token, language) {
	if len(source) > shader.MaxSource {
		log.failf(startOfText, "the text is longer than the limit of %d bytes", shader.MaxSource)
	}
	initial := versions[defaultVersion]
	if o.ES {
		initial = versions[defaultESVersion]
	}
	p := &preprocessor{scanner: scanner{infoLog: log, rest: source, at: startOfText}, kind: kind}
	p.setVersion(initial)
	var line []token
	for {
		line = line[:0]
		for len(line) == 0 || !line[len(line)-1].endsLine() {
			line = append(line, p.scan())
		}
		end := line[len(line)-1]
		if line[0].text == "#" {
			p.directive(&cursor{infoLog: log, tokens: line[1:]})
		} else if len(line) > 1 && !p.skipping() {
			p.addCode(line[:len(line)-1])
		}
		if end.kind == endOfText {
			if len(p.conditionals) > 0 {
				p.failf(p.innermost().at, "expected #endif to end this #if")
			}
			p.flush()
			return append(p.output, end), p.language
		}
	}
}

// setVersion sets the language, and its predefined macros. What the text has defined and enabled so far stays.
func (p *preprocessor) setVersion(v version) {
	if p.enabled == nil || p.es != v.es {
		p.language = newLanguage(v)
		p.macros = map[string]*macro{"__LINE__": {predefined: true}, "__FILE__": {predefined: true}}
	}
	p.version = v
	define := func(name string, value int) {
		p.macros[name] = &macro{predefined: true, body: []token{{kind: number, text: strconv.Itoa(value)}}}
	}
	define("__VERSION__", v.number)
	for name := range p.enabled {
		define(name, 1)
	}
	if p.has(esMacros) {
		define("GL_ES", 1)
		define("GL_FRAGMENT_PRECISION_HIGH", 1)
	}
}

// addCode takes a line that is not a directive.
func (p *preprocessor) addCode(tokens []token) {
	p.unexpanded = append(p.unexpanded, tokens...)
	p.seenAnything = true
	p.seenCode = true
	for _, t := range tokens {
		switch t.text {
		case "{":
			p.braceDepth++
		case "}":
			p.braceDepth--
		}
	}
}

// flush expands the code so far with the macros as they are now.
func (p *preprocessor) flush() {
	p.output = p.expand(p.output, p.unexpanded, false)
	p.unexpanded = p.unexpanded[:0]
}

func (p *preprocessor) innermost() *conditional { return &p.conditionals[len(p.conditionals)-1] }

func (p *preprocessor) skipping() bool { return len(p.conditionals) > 0 && p.innermost().skipping }

package glsl

import (
	"slices"
	"strconv"
	"strings"

	"github.com/glvk/glvk/internal/shader"
)

// A preprocessor obeys the directives of a text.
type preprocessor struct {
	scanner
	language
	kind   shader.Kind
	macros map[string]*macro
	groups []group
	// waiting holds the tokens that no change of the macros has yet made it necessary to expand.
	waiting, output []token
	begun, hasCode  bool // something has come that #version must precede; and that #extension must

	braces, macroTokens, macroDepth int
}

// A group is an #if that has no #endif yet.
type group struct {
	at                        position
	skipping, taken, seenElse bool
}

// preprocess returns the tokens for the parser, which end with endOfText.
func preprocess(r *report, kind shader.Kind, source string, version int) ([]token, language) {
	p := &preprocessor{scanner: scanner{report: r, rest: source, at: position{source: 0, line: 1, column: 1}}, kind: kind}
	p.setVersion(version)
	var line []token
	for {
		line = line[:0]
		for len(line) == 0 || line[len(line)-1].kind > endOfLine {
			line = append(line, p.scan())
		}
		last := line[len(line)-1]
		if line[0].text == "#" {
			p.directive(&cursor{report: r, tokens: line[1:]})
		} else if len(line) > 1 && !p.skipping() {
			p.waiting = append(p.waiting, line[:len(line)-1]...)
			p.begun = true
			p.hasCode = true
			for _, t := range line {
				p.braces += int(truth(t.text == "{") - truth(t.text == "}"))
			}
		}
		if last.kind == endOfText {
			if len(p.groups) > 0 {
				p.failf(p.groups[len(p.groups)-1].at, "expected #endif to end this #if")
			}
			p.flush()
			return append(p.output, last), p.language
		}
	}
}

func (p *preprocessor) setVersion(version int) {
	// Rectangles are on from the start, as the extension's first revisions had it.
	p.language = language{version: version, enabled: map[string]bool{textureRectangle: version != es100}}
	p.macros = map[string]*macro{"__LINE__": {predefined: true}, "__FILE__": {predefined: true}}
	define := func(name string, value int) {
		p.macros[name] = &macro{predefined: true, body: []token{{kind: number, text: strconv.Itoa(value)}}}
	}
	define("__VERSION__", version)
	for _, name := range p.extensions() {
		define(name, 1)
	}
	if p.es() {
		define("GL_ES", 1)
		define("GL_FRAGMENT_PRECISION_HIGH", 1)
	}
}

func (p *preprocessor) skipping() bool {
	return len(p.groups) > 0 && p.groups[len(p.groups)-1].skipping
}

func (p *preprocessor) flush() {
	p.output = p.expand(p.output, p.waiting, false)
	p.waiting = p.waiting[:0]
}

func (p *preprocessor) directive(line *cursor) {
	name := line.next()
	switch {
	case name.text == "if" || name.text == "ifdef" || name.text == "ifndef":
		outer := p.skipping()
		holds := !outer && p.holds(name.text, line)
		p.groups = append(p.groups, group{at: name.at, skipping: !holds, taken: holds || outer})
		if len(p.groups) > maxNesting {
			p.failf(name.at, "#if is nested deeper than the limit of %d", maxNesting)
		}
	case name.text == "elif" || name.text == "else" || name.text == "endif":
		p.continueGroup(name, line)
	case p.skipping() || name.kind <= endOfLine:
	case name.text == "define":
		p.flush()
		p.define(line)
	case name.text == "undef":
		p.flush()
		delete(p.macros, p.macroName(line).text)
		p.endDirective(line)
	case name.text == "version":
		p.versionDirective(name.at, line)
	case name.text == "extension":
		p.extensionDirective(line)
	case name.text == "line":
		p.lineDirective(line)
	case name.text == "pragma":
		p.pragma(name.at, spell(line.tokens, ""))
	case name.text == "error":
		p.failf(name.at, "#error %s", strings.Trim(strconv.QuoteToASCII(spell(line.tokens, " ")), `"`))
	default:
		p.failf(name.at, "expected a directive, found %v", name)
	}
	p.begun = true
}

// spell returns the text of a directive's remaining tokens.
func spell(tokens []token, space string) string {
	var text strings.Builder
	for i, t := range tokens[:len(tokens)-1] {
		if t.spaced && i > 0 {
			text.WriteString(space)
		}
		text.WriteString(t.text)
	}
	return text.String()
}

func (p *preprocessor) endDirective(line *cursor) {
	if line.peek(0).kind > endOfLine {
		line.expected("the end of the line")
	}
}

// ignoreRest lets through the labels that some programs write after #else and #endif.
func (p *preprocessor) ignoreRest(line *cursor) {
	if p.es() {
		p.endDirective(line)
	} else if line.peek(0).kind > endOfLine {
		p.warnf(line.here(), "expected the end of the line, found %v", line.peek(0))
	}
}

func (p *preprocessor) holds(directive string, line *cursor) bool {
	if directive == "ifdef" || directive == "ifndef" {
		defined := p.macros[line.expectKind(word, "a macro's name").text] != nil
		p.ignoreRest(line)
		return defined == (directive == "ifdef")
	}
	c := p.condition(line)
	value := c.binary(0, true)
	p.endDirective(&c.cursor)
	return value != 0
}

func (p *preprocessor) continueGroup(name token, line *cursor) {
	if len(p.groups) == 0 {
		p.failf(name.at, "expected #if before #%s", name.text)
	}
	switch g := &p.groups[len(p.groups)-1]; {
	case name.text == "endif":
		p.groups = p.groups[:len(p.groups)-1]
		p.ignoreRest(line)
	case g.seenElse:
		p.failf(name.at, "expected #endif, found #%s after #else", name.text)
	case name.text == "else":
		g.skipping = g.taken
		g.taken = true
		g.seenElse = true
		p.ignoreRest(line)
	default:
		g.skipping = g.taken || !p.holds(name.text, line)
		g.taken = g.taken || !g.skipping
	}
}

func (p *preprocessor) versionDirective(at position, line *cursor) {
	version, _ := strconv.Atoi(line.peek(0).text)
	switch {
	case p.begun:
		p.failf(at, "expected #version before everything else")
	case keywords[version] == nil:
		line.expected("version 110, 120 or 100")
	case p.es() && version != es100:
		line.expected("version 100 in OpenGL ES")
	}
	line.next()
	p.endDirective(line)
	p.setVersion(version)
}

func (p *preprocessor) extensionDirective(line *cursor) {
	name := line.expectKind(word, "an extension's name")
	line.expect(":")
	if !slices.Contains([]string{"require", "enable", "warn", "disable"}, line.peek(0).text) {
		line.expected("require, enable, warn or disable")
	}
	behaviour := line.next().text
	p.endDirective(line)
	if p.hasCode {
		p.warnf(name.at, "expected #extension before all declarations")
	}
	switch {
	case name.text == "all" && (behaviour == "require" || behaviour == "enable"):
		p.failf(name.at, "expected warn or disable for all extensions")
	case name.text == "all":
		for _, each := range p.extensions() {
			p.enabled[each] = behaviour == "warn"
		}
	case slices.Contains(p.extensions(), name.text):
		p.enabled[name.text] = behaviour != "disable"
	case behaviour == "require":
		p.failf(name.at, "extension %s is not supported", name.text)
	default:
		p.warnf(name.at, "extension %s is not supported", name.text)
	}
}

func (p *preprocessor) lineDirective(line *cursor) {
	c := p.condition(line)
	p.at.line = int32(c.binary(0, true))
	if !p.es() { // which numbers the next line, where the others number the directive's own
		p.at.line++
	}
	if c.peek(0).kind > endOfLine {
		p.at.source = int32(c.binary(0, true))
	}
	p.endDirective(&c.cursor)
}

func (p *preprocessor) pragma(at position, text string) {
	if name, _, _ := strings.Cut(text, "("); (name == "debug" || name == "optimize") && p.braces > 0 {
		p.failf(at, "expected #pragma %s outside functions", name)
	}
	if text != "STDGLinvariant(all)" || p.version == glsl110 {
		return
	}
	if p.kind == shader.Fragment && !p.es() {
		p.warnf(at, "only a vertex shader has outputs to make invariant")
	}
	p.allInvariant = true
}

package glsl

import (
	"slices"
	"strconv"
	"strings"

	"github.com/glvk/glvk/internal/shader"
)

// directive executes the rest of a line that begins with "#".
func (p *preprocessor) directive(line *cursor) {
	name := line.next()
	switch {
	case name.text == "if" || name.text == "ifdef" || name.text == "ifndef":
		p.openConditional(name, line)
	case name.text == "elif" || name.text == "else" || name.text == "endif":
		p.continueConditional(name, line)
	case p.skipping() || name.endsLine():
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
		p.pragma(name.at, restOfLine(line, ""))
	case name.text == "error":
		message := strconv.QuoteToASCII(restOfLine(line, " "))
		p.failf(name.at, "#error %s", strings.Trim(message, `"`))
	default:
		p.failf(name.at, "expected a directive, found %v", name)
	}
	p.seenAnything = true
}

// restOfLine returns the text of a directive's remaining tokens, with a separator in place of white space.
func restOfLine(line *cursor, separator string) string {
	var text strings.Builder
	for i, t := range line.tokens[:len(line.tokens)-1] {
		if t.spaced && i > 0 {
			text.WriteString(separator)
		}
		text.WriteString(t.text)
	}
	return text.String()
}

func (p *preprocessor) endDirective(line *cursor) {
	if !line.peek(0).endsLine() {
		line.expected("the end of the line")
	}
}

// endDirectiveLeniently tolerates the labels that some programs write after #else, #endif or #ifdef NAME.
func (p *preprocessor) endDirectiveLeniently(line *cursor) {
	if t := line.peek(0); !t.endsLine() {
		p.checkFeaturef(p.infoLog, t.at, tokensAfterDirectives, "expected the end of the line, found %v", t)
	}
}

// openConditional executes #if, #ifdef and #ifndef.
func (p *preprocessor) openConditional(name token, line *cursor) {
	c := conditional{at: name.at, skipping: true, taken: true}
	if !p.skipping() {
		c.taken = p.evaluateCondition(name.text, line)
		c.skipping = !c.taken
	}
	p.conditionals = append(p.conditionals, c)
	if len(p.conditionals) > maxNesting {
		p.failf(name.at, "#if is nested deeper than the limit of %d", maxNesting)
	}
}

// continueConditional executes #elif, #else and #endif.
func (p *preprocessor) continueConditional(name token, line *cursor) {
	if len(p.conditionals) == 0 {
		p.failf(name.at, "expected #if before #%s", name.text)
	}
	switch c := p.innermost(); {
	case name.text == "endif":
		p.conditionals = p.conditionals[:len(p.conditionals)-1]
		p.endDirectiveLeniently(line)
	case c.seenElse:
		p.failf(name.at, "expected #endif, found #%s after #else", name.text)
	case name.text == "else":
		c.skipping = c.taken
		c.taken = true
		c.seenElse = true
		p.endDirectiveLeniently(line)
	case c.taken:
		c.skipping = true
	default:
		c.taken = p.evaluateCondition(name.text, line)
		c.skipping = !c.taken
	}
}

// evaluateCondition reads the rest of an #if, #elif, #ifdef or #ifndef.
func (p *preprocessor) evaluateCondition(directive string, line *cursor) bool {
	if directive == "ifdef" || directive == "ifndef" {
		name := line.expectKind(word, "a macro's name")
		p.endDirectiveLeniently(line)
		defined := p.macros[name.text] != nil
		return defined == (directive == "ifdef")
	}
	e := p.newEvaluator(line)
	value := e.expression()
	p.endDirective(&e.cursor)
	return value != 0
}

func (p *preprocessor) versionDirective(at position, line *cursor) {
	const lateVersion = "expected #version before everything else"
	number, _ := strconv.Atoi(line.peek(0).text) // anything else gives a number that is no version
	v, exists := versions[number]
	switch {
	case p.seenAnything && v.es:
		p.failf(at, lateVersion)
	case !exists:
		line.expected("version 110, 120 or 100")
	case p.es && !v.es:
		line.expected("version 100 in OpenGL ES")
	case p.seenAnything:
		p.checkFeaturef(p.infoLog, at, lateVersions, lateVersion)
	}
	line.next()
	p.endDirective(line)
	p.flush()
	p.setVersion(v)
}

func (p *preprocessor) extensionDirective(line *cursor) {
	name := line.expectKind(word, "an extension's name")
	line.expect(":")
	if !slices.Contains([]string{"require", "enable", "warn", "disable"}, line.peek(0).text) {
		line.expected("require, enable, warn or disable")
	}
	behaviour := line.next().text
	p.endDirective(line)
	if p.seenCode {
		p.toleratef(name.at, "expected #extension before all declarations")
	}
	_, supported := p.enabled[name.text]
	switch {
	case name.text == "all" && (behaviour == "require" || behaviour == "enable"):
		p.failf(name.at, "expected warn or disable for all extensions")
	case name.text == "all":
		for each := range p.enabled {
			p.enabled[each] = behaviour == "warn"
		}
	case supported:
		p.enabled[name.text] = behaviour != "disable"
	case behaviour == "require":
		p.failf(name.at, "extension %s is not supported", name.text)
	default:
		p.warnf(name.at, "extension %s is not supported", name.text)
	}
}

// lineDirective sets the position of the scanner, which is already at the start of the next line.
func (p *preprocessor) lineDirective(line *cursor) {
	e := p.newEvaluator(line)
	p.at.line = int32(e.expression())
	if !p.has(lineNumbersNextLine) {
		p.at.line++
	}
	if !e.peek(0).endsLine() {
		p.at.source = int32(e.expression())
	}
	p.endDirective(&e.cursor)
}

// pragma takes the text of a #pragma, without white space. It ignores one that it does not know.
func (p *preprocessor) pragma(at position, text string) {
	name, _, _ := strings.Cut(text, "(")
	if (name == "debug" || name == "optimize") && p.braceDepth > 0 {
		p.failf(at, "expected #pragma %s outside functions", name)
	}
	if text != "STDGLinvariant(all)" || !p.has(invariance) {
		return
	}
	if p.kind == shader.Fragment {
		p.checkFeaturef(p.infoLog, at, invariantAllInFragments, "only a vertex shader has outputs to make invariant")
	}
	p.allInvariant = true
}

package glsl

import "slices"

// A parser builds the syntax tree of a shader by recursive descent. It checks types in the same pass, which is possible
// because every name is declared before it is used.
type parser struct {
	cursor
	*Shader
	uniformComponents int       // the one limit that depends on the device
	folder            *lowering // evaluates constant expressions

	symbols    map[string]*symbol   // the innermost symbol of each name
	scopes     [][]string           // the names that each open scope declares, outermost first
	builtIns   map[string]*variable // those that the text has named so far
	signatures map[string]*function

	function *function // the one whose body is being read
	returns  int       // the number of return statements in it so far
	loop     *loop     // the innermost one that is being read
}

func (p *parser) translationUnit() {
	p.openScope()
	p.declareDefaultPrecisions()
	if p.peek(0).kind == endOfText && !p.has(emptyShaders) {
		p.expected("a declaration")
	}
	for p.peek(0).kind != endOfText {
		if p.sees(";") {
			p.toleratef(p.here(), `expected a declaration, found ";"`)
			p.next()
			continue
		}
		p.initializers = append(p.initializers, p.declaration()...)
	}
	if p.writesBuiltIn("gl_FragColor") && p.writesBuiltIn("gl_FragData") {
		p.failf(p.builtIns["gl_FragData"].at, "a shader may write gl_FragColor or gl_FragData, but not both")
	}
}

func (p *parser) writesBuiltIn(name string) bool {
	v := p.builtIns[name]
	return v != nil && v.writes > 0
}

// isName reports whether a token is an identifier.
func (p *parser) isName(t token) bool {
	return t.kind == word && !p.isKeyword(t.text) && p.builtInType(t.text) == nil
}

// name reads an identifier.
func (p *parser) name() token {
	if !p.isName(p.peek(0)) {
		p.expected("a name")
	}
	name := p.next()
	if slices.Contains(unusedKeywords, name.text) {
		p.checkFeaturef(p.infoLog, name.at, unusedKeywordsAsNames, "expected a name, found the reserved word %v", name)
	}
	return name
}

// parenthesizedList reads the items of a call or a prototype, where "(void)" is an empty list.
func (p *parser) parenthesizedList(readItem func()) {
	p.expect("(")
	if p.sees("void") && p.peek(1).text == ")" {
		p.next()
	}
	for count := 0; !p.accept(")"); count++ {
		if count > 0 {
			if !p.sees(",") {
				p.expected(`"," or ")"`)
			}
			p.next()
		}
		readItem()
	}
}

package model

import "bytes"

// isTextSTL does not trust "solid" alone, which also starts many binary files.
func isTextSTL(text []byte) bool {
	first := newScanner(text).token()
	startsWithSolid := isKeyword(first[:min(len(first), len("solid"))], "solid")
	if !startsWithSolid && !isKeyword(first, "facet") {
		return false
	}
	return !isBinary(text) || bytes.Contains(bytes.ToLower(head(text)), []byte("endfacet"))
}

// A textSTLReader reads ASCII STL: any number of solids, each a list of facets.
type textSTLReader struct {
	*builder
	*scanner
	corners []Corner
}

func readTextSTL(b *builder, text []byte) error {
	b.Format = "ASCII STL"
	b.reserveFacets(min(bytes.Count(text, []byte("endfacet")), MaxElements/3))
	r := textSTLReader{builder: b, scanner: newScanner(text)}
	inSolid := false
	for r.skipEmptyLines() {
		switch word := r.word(); {
		case isKeyword(word, "facet"):
			r.facet()
		case bytes.HasPrefix(bytes.ToLower(word), []byte("solid")):
			inSolid = true
			b.noteUnreadIf(len(b.Triangles) > 0, "the division into solids")
			start := r.offset
			r.skipSolidName()
			b.addComment(text[start:r.offset])
		case bytes.HasPrefix(bytes.ToLower(word), []byte("end")):
			inSolid = false
			r.nextLine()
		case isKeyword(word, "color"):
			b.noteUnread("the colours of solids")
			r.nextLine()
		default:
			r.expected(`"facet" or "endsolid"`, word)
		}
		r.progress(r.offset, len(text))
	}
	if inSolid {
		b.warn(b.Path, `"endsolid" is missing, so the file may be cut short`)
	}
	return r.scanner.finish()
}

// skipSolidName stops early in files that are written as a single line.
func (r *textSTLReader) skipSolidName() {
	for r.skipBlanks() {
		start := r.offset
		if isKeyword(r.word(), "facet") && isKeyword(r.word(), "normal") {
			r.offset = start
			return
		}
	}
}

func (r *textSTLReader) facet() {
	line := r.line
	normal := int32(Absent)
	word := r.token()
	if isKeyword(word, "normal") {
		if r.skipBlanks() {
			normal = int32(len(r.Normals))
			r.Normals = append(r.Normals, r.vector().Narrow())
		}
		word = r.token()
	}
	r.require("outer", word)
	r.require("loop", r.token())
	r.corners = r.corners[:0]
	for word = r.token(); isKeyword(word, "vertex"); word = r.token() {
		r.corners = append(r.corners, Corner{Position: int32(len(r.Positions)), Normal: normal, TexCoord: Absent})
		r.addPosition(r.vector(), "line", int(r.line))
		if r.exceedsLimit(len(r.corners)) {
			r.fail(causeTooLarge)
		}
	}
	if len(r.corners) < 3 {
		r.expected(`"vertex"`, word)
	}
	r.require("endloop", word)
	r.require("endfacet", r.token())
	r.addFace(r.corners, line)
}

// require also accepts "end loop" for "endloop".
func (r *textSTLReader) require(keyword string, word []byte) {
	if isKeyword(word, "end") && isKeyword(r.word(), keyword[len("end"):]) {
		return
	}
	if !isKeyword(word, keyword) {
		r.expected(quote(keyword), word)
	}
}

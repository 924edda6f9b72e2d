package model

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
)

// An objReader reads Wavefront OBJ.
type objReader struct {
	*builder
	*scanner
	corners                       []Corner // of the current statement
	positions, texCoords, normals references
	materials                     materialSet
}

func readOBJ(b *builder, text []byte) error {
	b.Format = "OBJ"
	r := objReader{
		builder:   b,
		scanner:   newScanner(text),
		materials: materialSet{byName: map[string]*Material{}},
		positions: references{noun: "vertex", required: true},
		texCoords: references{noun: "texture coordinate"},
		normals:   references{noun: "normal"},
	}
	r.reserve()
	for r.skipEmptyLines() {
		r.statement(r.word())
		r.nextLine()
		r.progress(r.offset, len(text))
	}
	if r.err == nil && len(b.Positions) == 0 && r.positions.highest == 0 {
		return errors.New("no vertices found: this is not a model in " + Formats)
	}
	r.check(r.positions, len(b.Positions))
	r.checkOptional(r.texCoords, len(b.TexCoords), func(c *Corner) *int32 { return &c.TexCoord })
	r.checkOptional(r.normals, len(b.Normals), func(c *Corner) *int32 { return &c.Normal })
	if err := r.scanner.finish(); err != nil {
		return err
	}
	r.materials.define(b)
	if b.mayBeSaved() {
		r.collectComments()
	}
	return nil
}

// collectComments keeps the text after each #, except in usemtl and mtllib, where a name may start with one.
func (r *objReader) collectComments() {
	rest := r.text
	for {
		start := bytes.IndexByte(rest, '#')
		if start < 0 {
			return
		}
		end := start + 1
		for end < len(rest) && !isLineEnd(rest[end]) {
			end++
		}
		lineStart := bytes.LastIndexAny(rest[:start], "\r\n") + 1
		keyword := newScanner(rest[lineStart:start]).word()
		if !isKeyword(keyword, "usemtl") && !isKeyword(keyword, "mtllib") {
			r.addComment(rest[start+1 : end])
		}
		rest = rest[end:]
	}
}

// reserve sizes the lists from a sample of the lines, which costs far less than growing them. It
// errs on the large side, since memory that is never touched is free.
func (r *objReader) reserve() {
	const (
		sampleSize = 4 << 10
		spacing    = 32
	)
	var positions, normals, texCoords, triangles int
	for start := 0; start < len(r.text); start += sampleSize * spacing {
		for line := range bytes.Lines(r.text[start:min(start+sampleSize, len(r.text))]) {
			switch keyword := newScanner(line).word(); {
			case isKeyword(keyword, "v"):
				positions++
			case isKeyword(keyword, "vn"):
				normals++
			case isKeyword(keyword, "vt"):
				texCoords++
			case isKeyword(keyword, "f"):
				corners := bytes.Count(bytes.TrimSpace(line), []byte(" "))
				triangles += max(corners-2, 1)
			}
		}
	}
	estimate := func(sampled int) int { return min(sampled*spacing*9/8, MaxElements) }
	r.Positions = make([]Vector, 0, estimate(positions))
	r.Normals = make([][3]float32, 0, estimate(normals))
	r.TexCoords = make([][2]float32, 0, estimate(texCoords))
	r.reserveTriangles(estimate(triangles))
}

func (r *objReader) statement(keyword []byte) {
	switch {
	case isKeyword(keyword, "f"):
		r.face()
	case isKeyword(keyword, "v"):
		r.vertex()
	case isKeyword(keyword, "vn"):
		r.Normals = append(r.Normals, r.vector().Narrow())
	case isKeyword(keyword, "vt"):
		coordinate := [2]float32{float32(r.number())}
		if r.skipBlanks() {
			coordinate[1] = float32(r.number())
		}
		r.TexCoords = append(r.TexCoords, coordinate)
		if r.skipBlanks() {
			isZero := len(bytes.Trim(r.word(), "+-0.,")) == 0
			r.noteUnreadIf(!isZero, "third texture coordinates")
		}
	default:
		r.rareStatement(strings.ToLower(string(keyword)))
	}
	if r.exceedsLimit(0) {
		r.fail(causeTooLarge)
	}
}

func (r *objReader) rareStatement(keyword string) {
	switch keyword {
	case "l":
		r.addPolyline(r.readCorners())
	case "p":
		r.Points = append(r.Points, r.readCorners()...)
	case "mtllib":
		r.materials.libraries = append(r.materials.libraries, r.name())
	case "usemtl":
		r.useMaterial(r.materials.use(r.name()))
	case "curv", "curv2", "surf":
		r.warnAtLine(r.scanner, "free-form curves and surfaces are not drawn: export them as polygons")
		r.name()
	case "o", "g":
		r.noteUnread("object and group names")
		r.name()
	case "s":
		group := r.name()
		r.noteUnreadIf(group != "off" && group != "0", "smoothing groups")
	case "mg", "lod", "bevel", "c_interp", "d_interp", "maplib", "usemap", "shadow_obj", "trace_obj",
		"vp", "cstype", "deg", "bmat", "step", "parm", "trim", "hole", "scrv", "sp", "end", "con", "ctech", "stech":
		r.noteUnread("the statement " + quote(keyword))
		r.name()
	default:
		r.warnAtLine(r.scanner, "unknown statement "+quote(keyword)+" is ignored")
	}
}

// vertex reads x y z, and then a weight, which only curves use, or a colour with or without alpha.
func (r *objReader) vertex() {
	r.addPosition(r.vector(), "line", int(r.line))
	color := Color{}
	count := 0
	for ; count < len(color) && r.skipBlanks(); count++ {
		color[count] = float32(r.number())
	}
	switch {
	case count == 2 || r.skipBlanks():
		r.warnAtLine(r.scanner, "a vertex should have 3 or 4 numbers, or 6 or 7 with a colour: only its first 3 are read")
	case count == 1:
		r.noteUnreadIf(color[0] != 1, "the weights of vertices")
	case count >= 3:
		r.noteUnreadIf(count == 4 && color[3] != 1, vertexAlpha)
		r.Colors = append(padColors(r.Colors, len(r.Positions)-1), Color{color[0], color[1], color[2], 1})
	}
}

func (r *objReader) face() {
	line := r.line
	corners := r.readCorners()
	switch {
	case len(corners) < 3 && !r.more():
		r.fail(fmt.Sprintf("a face needs 3 corners, and this one has %d: the file is cut short", len(corners)))
	case len(corners) < 2:
		r.warnAtLine(r.scanner, "a face of fewer than 2 corners is left out")
		corners = nil
	case len(corners) == 2:
		r.warnAtLine(r.scanner, "a face of 2 corners is drawn as a line")
	}
	r.addFace(corners, line)
}

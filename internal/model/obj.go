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

// references remembers the highest index into one list. It is checked at the end, because some
// exporters write a face before its vertices.
type references struct {
	noun            string
	highest, offset int
}

func readOBJ(b *builder, text []byte) error {
	b.Format = "OBJ"
	r := objReader{
		builder: b, scanner: newScanner(text), materials: materialSet{byName: map[string]*namedMaterial{}},
		positions: references{noun: "vertex"}, texCoords: references{noun: "texture coordinate"}, normals: references{noun: "normal"},
	}
	r.reserve()
	for r.skipEmptyLines() {
		r.statement(r.word())
		r.nextLine()
		r.progress(r.offset, len(text))
	}
	if r.err == nil && len(b.Positions) == 0 && r.positions.highest == 0 {
		return errors.New("no vertices found: this is not an OBJ, STL or PLY model")
	}
	r.check(r.positions, len(b.Positions))
	r.checkOptional(r.texCoords, len(b.TexCoords), func(c *Corner) { c.TexCoord = Absent })
	r.checkOptional(r.normals, len(b.Normals), func(c *Corner) { c.Normal = Absent })
	if err := r.scanner.finish(); err != nil {
		return err
	}
	r.materials.define(b)
	return nil
}

// reserve sizes the lists from a quick count, which costs far less than growing them.
func (r *objReader) reserve() {
	var positions, normals, texCoords, triangles int
	for line := range bytes.Lines(r.text) {
		switch string(line[:min(len(line), 2)]) {
		case "v ":
			positions++
		case "vn":
			normals++
		case "vt":
			texCoords++
		case "f ":
			if triangles++; bytes.Count(bytes.TrimSpace(line), []byte(" ")) > 3 {
				triangles++ // probably a quad
			}
		}
	}
	if max(positions, normals, texCoords, triangles) <= MaxElements {
		r.Positions = make([]Vector, 0, positions)
		r.Normals = make([][3]float32, 0, normals)
		r.TexCoords = make([][2]float32, 0, texCoords)
		r.Triangles = make([]Triangle, 0, triangles)
	}
}

func (r *objReader) statement(keyword []byte) {
	switch {
	case isKeyword(keyword, "f"):
		r.face()
	case isKeyword(keyword, "v"):
		r.vertex()
	case isKeyword(keyword, "vn"):
		r.Normals = append(r.Normals, r.vector().narrow())
	case isKeyword(keyword, "vt"):
		coordinate := [2]float32{float32(r.number())}
		if r.skipBlanks() {
			coordinate[1] = float32(r.number())
		}
		r.TexCoords = append(r.TexCoords, coordinate)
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
	case "o", "g", "s", "mg", "lod", "bevel", "c_interp", "d_interp", "maplib", "usemap", "shadow_obj", "trace_obj",
		"vp", "cstype", "deg", "bmat", "step", "parm", "trim", "hole", "scrv", "sp", "end", "con", "ctech", "stech":
		r.name()
	default:
		r.warnAtLine(r.scanner, "unknown statement "+quote(keyword)+" is ignored")
	}
}

// vertex reads x y z, and then a weight, which only curves use, or a colour with or without alpha.
func (r *objReader) vertex() {
	r.Positions = append(r.Positions, r.position())
	color, count := Color{}, 0
	for ; count < len(color) && r.skipBlanks(); count++ {
		color[count] = float32(r.number())
	}
	switch {
	case count == 2 || r.skipBlanks():
		r.fail("a vertex must have 3 or 4 numbers, or 6 or 7 with a colour")
	case count >= 3:
		r.Colors = append(padColors(r.Colors, len(r.Positions)-1), Color{color[0], color[1], color[2], 1})
	}
}

func (r *objReader) face() {
	corners := r.readCorners()
	switch {
	case len(corners) < 2, len(corners) == 2 && !r.more():
		r.fail(fmt.Sprintf("a face needs 3 corners, and this one has %d", len(corners)))
	case len(corners) == 2:
		r.warnAtLine(r.scanner, "a face of 2 corners is drawn as a line")
	}
	r.addFace(corners)
}

// readCorners reads the rest of the line as corners of the forms v, v/vt, v//vn and v/vt/vn.
func (r *objReader) readCorners() []Corner {
	r.corners = r.corners[:0]
	for r.skipBlanks() {
		start := r.offset
		corner := Corner{r.index(&r.positions, len(r.Positions)), Absent, Absent}
		if r.skipSlash() {
			corner.TexCoord = r.index(&r.texCoords, len(r.TexCoords))
			if r.skipSlash() {
				corner.Normal = r.index(&r.normals, len(r.Normals))
			}
		}
		if r.err == nil && (corner.Position == Absent || !r.endsWord(r.offset) && r.text[r.offset] != '#') {
			r.offset = start
			r.expected("a corner such as 1, 1/2, 1//3 or 1/2/3, counting from 1", r.word())
		}
		if r.corners = append(r.corners, corner); r.exceedsLimit(len(r.corners) - 2) {
			r.fail(causeTooLarge)
		}
	}
	return r.corners
}

func (r *objReader) skipSlash() bool {
	found := r.more() && r.text[r.offset] == '/'
	if found {
		r.offset++
	}
	return found
}

// index reads an index into a list that has length elements so far. A negative one counts back
// from there. No digits, or 0, give Absent.
func (r *objReader) index(list *references, length int) int32 {
	start := r.offset
	negative := r.more() && r.text[start] == '-'
	if negative || r.more() && r.text[start] == '+' {
		r.offset++
	}
	value, end := appendDigits(0, r.text, r.offset)
	r.offset = end
	switch {
	case end-start > exactDigits || value > MaxElements || negative && int(value) > length:
		r.fail(fmt.Sprintf("%s index %s is out of range: the file has %d so far", list.noun, quote(string(r.text[start:end])), length))
		return Absent
	case negative && value > 0:
		return int32(length - int(value))
	case int(value) > list.highest:
		list.highest, list.offset = int(value), start
	}
	return int32(value - 1)
}

func (r *objReader) check(list references, length int) {
	if list.highest > length {
		r.failAt(list.offset, fmt.Sprintf("%s index %d is out of range: the file has %d", list.noun, list.highest, length))
	}
}

// checkOptional forgives indices into a list that the exporter left out altogether.
func (r *objReader) checkOptional(list references, length int, forget func(*Corner)) {
	if length > 0 || list.highest == 0 {
		r.check(list, length)
		return
	}
	r.warn(r.path, "faces refer to "+list.noun+"s, but the file has none")
	r.eachCorner(forget)
}

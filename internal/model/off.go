package model

import (
	"fmt"
	"regexp"
	"slices"
)

// offKeyword matches the first word of an OFF file. Its letters say what a vertex has: texture coordinates,
// a colour, a normal, a fourth coordinate, or any number of them. Some writers put no space before the first count.
var offKeyword = regexp.MustCompile(`^(?i:(ST)?(C)?(N)?(4)?)(n)?(?i:OFF)(\d*)$`)

// An offReader reads Geomview's Object File Format.
type offReader struct {
	*builder
	*scanner
	hasTexCoords, hasColors, hasNormals, hasWeights bool

	numbers []float64
	corners []Corner
}

func readOFF(b *builder, text []byte) error {
	b.Format = "OFF"
	r := offReader{builder: b, scanner: newScanner(text)}
	letters := offKeyword.FindSubmatch(r.token())
	r.hasTexCoords = letters[1] != nil
	r.hasColors = letters[2] != nil
	r.hasNormals = letters[3] != nil
	r.hasWeights = letters[4] != nil
	r.offset -= len(letters[6])
	if ahead := *r.scanner; isKeyword(ahead.word(), "binary") {
		return unsupported("a binary OFF model")
	}
	if letters[5] != nil && r.count("dimensions") != 3 {
		r.fail("only a model of 3 dimensions is read")
	}
	vertices := r.count("vertices")
	faces := r.count("faces")
	if room := (len(text) - r.offset) / len("0 0 0\n"); vertices > room {
		r.fail(fmt.Sprintf("the header claims %d vertices, but the file has room for at most %d", vertices, room))
		return r.err
	}
	r.nextLine() // past the count of edges, which means nothing
	b.Positions = make([]Vector, 0, vertices)
	for len(b.Positions) < vertices && r.err == nil {
		r.vertex()
	}
	for i := 0; i < faces && r.err == nil; i++ {
		if !r.skipEmptyLines() && i > 0 {
			b.warn(b.Path, fmt.Sprintf("the header claims %d faces, but the file holds %d", faces, i))
			break
		}
		r.face()
	}
	if r.skipEmptyLines() {
		r.warnAtLine(r.scanner, "the file goes on after the faces that its header claims, and the rest is ignored")
	}
	return r.scanner.finish()
}

func (r *offReader) count(of string) int {
	r.skipEmptyLines()
	switch count := r.number(); {
	case count > MaxElements:
		r.fail(causeTooLarge)
	case !isIndex(count, MaxElements+1):
		r.fail(formatNumber(count) + " is not a number of " + of)
	default:
		return int(count)
	}
	return 0
}

// restOfLine returns the numbers up to the end of the line. The next call overwrites them.
func (r *offReader) restOfLine() []float64 {
	r.numbers = r.numbers[:0]
	for r.skipBlanks() {
		r.numbers = append(r.numbers, r.number())
	}
	r.progress(r.offset, len(r.text))
	return r.numbers
}

func (r *offReader) vertex() {
	r.skipEmptyLines()
	position := r.vector()
	if r.hasWeights {
		position = position.Times(1 / r.number())
	}
	r.addPosition(position, "line", int(r.line))
	if r.hasNormals {
		r.Normals = append(r.Normals, r.vector().Narrow())
	}
	rest := r.restOfLine()
	if r.hasTexCoords {
		if len(rest) < 2 {
			r.fail("a vertex lacks its texture coordinates")
			return
		}
		r.TexCoords = append(r.TexCoords, [2]float32{float32(rest[len(rest)-2]), float32(rest[len(rest)-1])})
		rest = rest[:len(rest)-2]
	}
	if color, ok := offColor(rest); ok {
		r.Colors = append(padColors(r.Colors, len(r.Positions)-1), color)
	} else if len(rest) > 0 && !r.hasColors {
		r.warnAtLine(r.scanner, "a vertex has more values than the header declares, and the rest are ignored")
	}
}

func (r *offReader) face() {
	count := r.count("corners")
	line := r.line
	r.corners = r.corners[:0]
	for len(r.corners) < count && r.err == nil {
		index := r.number()
		if !isIndex(index, len(r.Positions)) {
			r.fail(vertexOutOfRange(index, len(r.Positions)))
		}
		r.corners = append(r.corners, parallelCorner(int32(index), r.hasNormals, r.hasTexCoords))
	}
	if r.exceedsLimit(len(r.corners)) {
		r.fail(causeTooLarge)
		return
	}
	start := len(r.Triangles)
	r.addFace(r.corners, line)
	if color, ok := offColor(r.restOfLine()); ok {
		r.colorTriangles(start, color)
	}
}

// offColor takes three or four numbers, from 0 to 1 or from 0 to 255. A single number is an index into a
// colour map that is not in the file, so it is ignored.
func offColor(numbers []float64) (color Color, ok bool) {
	if len(numbers) < 3 {
		return color, false
	}
	white := 1.0
	if slices.Max(numbers) > 1 {
		white = 255
	}
	return Color{float32(numbers[0] / white), float32(numbers[1] / white), float32(numbers[2] / white), 1}, true
}

func vertexOutOfRange(index float64, count int) string {
	return fmt.Sprintf("vertex index %s is out of range: the file has %d", formatNumber(index), count)
}

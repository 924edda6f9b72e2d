package save

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/model"
)

var errBeyondFloat32 = errors.New("its coordinates are too large for the format's 32-bit numbers")

// stl writes binary STL, with VisCAM's colours if the faces have any.
func (w *writer) stl() error {
	if len(w.Triangles) == 0 {
		return errors.New("STL holds only triangles, and the model has none")
	}
	if !w.fitsFloat32(model.Vector{}) {
		return errBeyondFloat32
	}
	w.write(w.stlHeader())
	w.write(binary.LittleEndian.AppendUint32(nil, uint32(len(w.Triangles))))
	var facet []byte
	for i, t := range w.Triangles {
		normal := normalAt(w.Model, t[0])
		hasOneNormal := normal == normalAt(w.Model, t[1]) && normal == normalAt(w.Model, t[2])
		if hasOneNormal && !w.IsComputed(t[0]) {
			facet = appendFloats(facet[:0], normal[:]...)
		} else {
			facet = appendVector(facet[:0], w.facetNormal(i))
			w.noteLostIf(slices.ContainsFunc(t[:], w.isGiven) && !w.isFlat(i), "smooth normals")
		}
		for _, corner := range t {
			facet = appendVector(facet, w.Positions[corner.Position])
		}
		var color uint16
		if w.FaceColors != nil {
			color = visCAMColor(w.FaceColors[i])
		}
		w.write(binary.LittleEndian.AppendUint16(facet, color))
	}
	materials, _ := w.materials()
	textures, _ := w.textures()
	w.noteLostIf(w.narrowingError(model.Vector{}) > harmlessError, "the last digits of positions")
	w.noteLostIf(w.Colors != nil, "vertex colours")
	w.noteLostIf(len(w.TexCoords) > 0, "texture coordinates")
	w.noteLostIf(len(materials) > 0, "materials")
	w.noteLostIf(len(textures) > 0, "textures")
	w.noteLostIf(len(w.Lines) > 0, "lines")
	w.noteLostIf(len(w.Points) > 0, "points")
	return nil
}

// visCAMColor packs five bits for each channel, and sets the top bit to mark the colour as valid.
func visCAMColor(c model.Color) uint16 {
	const (
		isValid = 1 << 15
		white   = 31
	)
	red := uint16(quantize(c[0], white))
	green := uint16(quantize(c[1], white))
	blue := uint16(quantize(c[2], white))
	return isValid | red<<10 | green<<5 | blue
}

// stlHeader has the model's title, if it has one that fits and that no reader would take for a keyword.
func (w *writer) stlHeader() []byte {
	header := bytes.Repeat([]byte(" "), 80)
	title := strings.Join(w.Comments, "; ")
	fits := len(title) <= len(header) && !strings.HasPrefix(title, "solid") && !strings.Contains(title, "COLOR=")
	w.noteLostIf(!fits, "comments")
	if title == "" || !fits {
		title = model.STLSignature
	}
	copy(header, title)
	return header
}

func (w *writer) isGiven(c model.Corner) bool { return c.Normal != model.Absent && !w.IsComputed(c) }

// facetNormal returns a unit normal, even if the triangle has no area.
func (w *writer) facetNormal(triangle int) model.Vector {
	if normal := w.FaceNormal(triangle); normal != (model.Vector{}) {
		return normal
	}
	return model.Vector{Z: 1}
}

// isFlat reports whether the file's normals at a triangle are as good as the triangle's own.
func (w *writer) isFlat(triangle int) bool {
	const cosine = 0.9998 // of about one degree
	return !slices.ContainsFunc(w.Triangles[triangle][:], func(c model.Corner) bool {
		normal, _ := w.GivenNormal(c)
		return w.isGiven(c) && normal.Dot(w.FaceNormal(triangle)) < cosine*normal.Length()
	})
}

package save

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/glvk/glvk/internal/model"
)

// An objWriter keeps the order of the vertices, and leaves out normals and texture coordinates that nothing uses.
type objWriter struct {
	*writer
	line []byte
	// These hold the number that each element has in the file, or 0 until it is written.
	positions, normals, texCoords numbering
	colored                       *vertexList // replaces positions if faces have colours, which OBJ can hold only at vertices
}

type numbering struct {
	numbers []int32
	count   int32
}

func (n *numbering) add(index int32) (isNew bool) {
	if index == model.Absent || n.numbers[index] != 0 {
		return false
	}
	n.count++
	n.numbers[index] = n.count
	return true
}

func (w *writer) obj() error {
	o := objWriter{writer: w, colored: newVertexList(w.Model)}
	o.positions.numbers = make([]int32, len(w.Positions))
	o.normals.numbers = make([]int32, len(w.Normals))
	o.texCoords.numbers = make([]int32, len(w.TexCoords))
	for _, comment := range w.Comments {
		w.printf("# %s\n", comment)
	}
	names, err := o.library()
	if err != nil {
		return err
	}
	w.noteLostIf(w.Colors != nil && w.FaceColors != nil, "face colours")
	for i, p := range w.Positions {
		if !o.colorsFaces() && p.IsFinite() {
			o.positions.add(int32(i))
			o.position(model.Corner{Position: int32(i)}, noTriangle, nil)
		}
	}
	for _, part := range w.Parts {
		o.eachStatement(part, func(_ string, triangle int, corners []model.Corner) { o.define(corners, triangle, part.Material) })
	}
	for _, part := range w.Parts {
		if name := names[part.Material]; name != "" {
			w.printf("usemtl %s\n", name)
		}
		o.eachStatement(part, func(keyword string, triangle int, corners []model.Corner) {
			o.statement(keyword, corners, triangle, part.Material)
		})
	}
	return nil
}

func (o *objWriter) colorsFaces() bool { return o.FaceColors != nil && o.Colors == nil }

func (o *objWriter) eachStatement(part model.Part, visit func(keyword string, triangle int, corners []model.Corner)) {
	for triangle, corners := range o.polygons(part.Triangles, math.MaxInt) {
		visit("f", triangle, corners)
	}
	for i := part.Lines.Start; i < part.Lines.End; i++ {
		visit("l", noTriangle, o.Lines[i][:])
	}
	for i := part.Points.Start; i < part.Points.End; i++ {
		visit("p", noTriangle, o.Points[i:i+1])
	}
}

func (o *objWriter) position(c model.Corner, triangle int, material *model.Material) {
	o.line = append(o.line[:0], 'v')
	for _, coordinate := range o.Positions[c.Position].Array() {
		o.line = strconv.AppendFloat(append(o.line, ' '), coordinate, 'g', -1, 64)
	}
	if o.Colors != nil || o.FaceColors != nil {
		color := o.colorAt(c, triangle, material)
		o.line = appendNumbers(o.line, color[:3])
	}
	o.write(append(o.line, '\n'))
}

func appendNumbers(text []byte, numbers []float32) []byte {
	for _, number := range numbers {
		text = strconv.AppendFloat(append(text, ' '), float64(number), 'g', -1, 32)
	}
	return text
}

func (o *objWriter) numbers(keyword string, numbers []float32) {
	o.line = append(o.line[:0], keyword...)
	o.line = appendNumbers(o.line, numbers)
	o.line = append(o.line, '\n')
	o.write(o.line)
}

// positionNumber returns the number of a corner's position in the file. If faces have colours, each pair of a
// position and a colour is a vertex of its own, which is written at its first use.
func (o *objWriter) positionNumber(c model.Corner, triangle int, material *model.Material) int32 {
	if !o.colorsFaces() {
		return o.positions.numbers[c.Position]
	}
	before := len(o.colored.vertices)
	index := o.colored.index(vertex{
		Corner: model.Corner{Position: c.Position, Normal: model.Absent, TexCoord: model.Absent},
		color:  o.colorAt(c, triangle, material),
	})
	if int(index) == before {
		o.position(c, triangle, material)
	}
	return index + 1
}

// define writes what the corners refer to.
func (o *objWriter) define(corners []model.Corner, triangle int, material *model.Material) {
	for _, c := range corners {
		o.positionNumber(c, triangle, material)
		if o.normals.add(c.Normal) {
			o.numbers("vn", o.Normals[c.Normal][:])
		}
		if o.texCoords.add(c.TexCoord) {
			o.numbers("vt", o.TexCoords[c.TexCoord][:])
		}
	}
}

func (o *objWriter) statement(keyword string, corners []model.Corner, triangle int, material *model.Material) {
	text := []byte(keyword)
	for _, c := range corners {
		text = strconv.AppendInt(append(text, ' '), int64(o.positionNumber(c, triangle, material)), 10)
		if c.TexCoord != model.Absent {
			text = strconv.AppendInt(append(text, '/'), int64(o.texCoords.numbers[c.TexCoord]), 10)
		} else if c.Normal != model.Absent {
			text = append(text, '/')
		}
		if c.Normal != model.Absent {
			text = strconv.AppendInt(append(text, '/'), int64(o.normals.numbers[c.Normal]), 10)
		}
	}
	o.write(append(text, '\n'))
}

// library writes the materials and their textures, and returns the name of each material.
func (o *objWriter) library() (map[*model.Material]string, error) {
	if materials, _ := o.materials(); len(materials) == 0 {
		return nil, nil
	}
	files, indices, err := o.textureFiles()
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	names := map[*model.Material]string{}
	taken := map[string]bool{}
	for i, part := range o.Parts {
		if names[part.Material] != "" {
			continue
		}
		if part.Material == nil && i == 0 { // before the first usemtl there is no material, so none needs a name
			continue
		}
		m := cmp.Or(part.Material, &model.Material{Name: "default", Diffuse: model.Gray})
		name := strings.NewReplacer(`\`, "_", " # ", "_").Replace(m.Name)
		name = strings.Join(strings.Fields(name), " ")
		for number := i + 1; name == "" || taken[name]; number++ {
			name = fmt.Sprint("material", number)
		}
		names[part.Material] = name
		taken[name] = true
		fmt.Fprintf(&text, "newmtl %s\n", name)
		fmt.Fprintf(&text, "Kd%s\n", appendNumbers(nil, m.Diffuse[:3]))
		fmt.Fprintf(&text, "Ks%s\n", appendNumbers(nil, m.Specular[:3]))
		fmt.Fprintf(&text, "Ke%s\n", appendNumbers(nil, m.Emission[:3]))
		fmt.Fprintf(&text, "Ns %v\n", m.Shininess)
		fmt.Fprintf(&text, "d %v\n", m.Opacity())
		if m.Texture != nil {
			fmt.Fprintf(&text, "map_Kd%s %s\n", textureOptions(m), files[indices[m.Texture]])
		}
		text.WriteString("\n")
	}
	name, err := o.sidecar(".mtl", text.Bytes())
	o.printf("mtllib %s\n", name)
	return names, err
}

func textureOptions(m *model.Material) (options []byte) {
	if m.TextureScale != [2]float32{1, 1} {
		options = fmt.Appendf(options, " -s%s 1", appendNumbers(nil, m.TextureScale[:]))
	}
	if m.TextureOffset != [2]float32{} {
		options = fmt.Appendf(options, " -o%s 0", appendNumbers(nil, m.TextureOffset[:]))
	}
	if m.ClampTexture {
		options = append(options, " -clamp on"...)
	}
	return options
}

package main

import (
	"fmt"
	"image"
	"strings"

	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/model"
	"github.com/glvk/glvk/internal/text"
)

const statusHeight = 2*text.LineHeight + padding

// A notice is a line for the user that stays until the next key or file.
type notice struct {
	color model.Color
	words string
}

// drawStatus draws the bar at the foot of the window: the subject or a notice, and the view.
func drawStatus(ctx *gl.Context, picture size, s *subject, v view, n notice) {
	if n.words == "" {
		n = s.summary()
	}
	drawPanel(ctx, picture, image.Rect(0, 0, picture.width, statusHeight), panelColor)
	drawCaptions(ctx, caption{padding, padding + text.LineHeight, n.color, n.words}, caption{padding, padding, dimText, v.summary()})
}

func (s *subject) summary() notice {
	if s.isBuiltIn() {
		return notice{brightText, "Drop an OBJ, STL or PLY file on this window to see it."}
	}
	type count struct {
		number int
		of     string
	}
	list := func(counts ...count) string {
		var items []string
		for _, c := range counts {
			if c.number > 0 {
				items = append(items, fmt.Sprint(c.number, " ", c.of))
			}
		}
		return strings.Join(items, ", ")
	}
	f := s.faults
	n := notice{brightText, s.name + ": " + list(count{len(s.Triangles), "triangles"}, count{len(s.Lines), "lines"}, count{len(s.Points), "points"}) + "."}
	if faults := list(count{f.Missing, "missing"}, count{f.Zero, "zero"}, count{f.NotFinite, "not finite"}, count{f.NonUnit, "non-unit"}, count{f.Flipped, "flipped"}); faults != "" {
		n.words += " Normals: " + faults + "."
	}
	if f.NonUnit+f.Flipped > 0 && len(s.Triangles) > 0 {
		n = notice{badText, n.words + " C computes new ones."}
	}
	if len(s.Warnings) > 0 {
		n.words += " See the warnings in the terminal."
	}
	return n
}

func (v view) summary() string {
	either := func(condition bool, yes, no string) string {
		if condition {
			return yes
		}
		return no
	}
	return fmt.Sprintf("H: help | %s | %s normals%s | scale %s | NORMALIZE %s | RESCALE_NORMAL %s%s",
		v.shading, either(v.computeNormals, "computed", "given"), either(v.normals == normalsOff, "", " as "+string(v.normals)),
		v.scaling, either(v.normalize, "on", "off"), either(v.rescale, "on", "off"), either(v.markBackFaces, " | back faces marked", ""))
}

func drawHelp(ctx *gl.Context, picture size) {
	const labelColumn = 19 * text.Advance
	var captions []caption
	y, right := picture.height-2*padding, 0
	for _, c := range controls {
		y -= text.LineHeight
		captions = append(captions, caption{2 * padding, y + 4, brightText, c.label}, caption{2*padding + labelColumn, y + 4, dimText, c.help})
		right = max(right, 3*padding+labelColumn+text.Measure(c.help))
	}
	drawPanel(ctx, picture, image.Rect(padding, y-padding, right, picture.height-padding), panelColor)
	drawCaptions(ctx, captions...)
}

// drawProgress draws a whole frame that shows a bar, done of the way full.
func drawProgress(ctx *gl.Context, picture size, words string, done float64) {
	clearPicture(ctx, picture, darkBackdrop)
	bar := image.Rect(picture.width/4, picture.height/2-padding, picture.width*3/4, picture.height/2)
	drawPanel(ctx, picture, bar, panelColor)
	bar.Max.X = bar.Min.X + int(done*float64(bar.Dx()))
	drawPanel(ctx, picture, bar, goodText)
	drawCaptions(ctx, centered(picture.width/2, picture.height/2+padding, brightText, words))
}

package main

import (
	"fmt"
	"image"
	"strings"

	"github.com/glvk/glvk/internal/model"
)

// A notice is some words for the user in one colour.
type notice struct {
	color model.Color
	words string
}

func (o *overlay) statusHeight() int { return 3*o.lineHeight + o.padding }

// drawStatus draws the bar at the foot of the window: the subject or a notice, its faults, and the view.
func (o *overlay) drawStatus(s *subject, positionLabel string, v view, n notice) {
	if n.words == "" {
		n = notice{brightText, positionLabel + s.summary()}
	}
	captions := []caption{
		{x: o.padding, y: o.padding + 2*o.lineHeight, color: n.color, words: n.words},
		{x: o.padding, y: o.padding, color: dimText, words: v.summary()},
	}
	x := o.padding
	for _, fault := range s.faultSummary() {
		captions = append(captions, caption{x: x, y: o.padding + o.lineHeight, color: fault.color, words: fault.words})
		x += o.measure(fault.words) + 3*o.padding/2
	}
	o.drawPanel(image.Rect(0, 0, o.picture.width, o.statusHeight()), panelColor)
	o.drawCaptions(captions...)
}

func (s *subject) summary() string {
	if s.isBuiltIn() {
		return "Drop a model on this window to see it: " + model.Formats + "."
	}
	var counts []string
	add := func(count int, plural string) {
		if count > 0 {
			counts = append(counts, counted(count, plural))
		}
	}
	add(len(s.Triangles), "triangles")
	add(len(s.Lines), "lines")
	add(len(s.Points), "points")
	add(s.report.OpenEdges, "open edges")
	add(s.report.NonManifoldEdges, "non-manifold edges")
	words := s.name + ": " + strings.Join(counts, ", ") + "."
	if len(s.Warnings) > 0 {
		words += " See the warnings in the terminal."
	}
	return words
}

func counted(count int, plural string) string {
	if count == 1 {
		plural = strings.TrimSuffix(plural, "s")
	}
	return fmt.Sprint(count, " ", plural)
}

// faultSummary gives each count in the colour that marks its triangles, and so is also the legend.
func (s *subject) faultSummary() (summary []notice) {
	if s.isBuiltIn() {
		return nil
	}
	for fault, kind := range faultKinds {
		if count := s.report.Counts[fault]; count > 0 {
			summary = append(summary, notice{kind.color, counted(count, kind.adjective+" "+kind.noun)})
		}
	}
	if s.report.NeedsMending() {
		return append(summary, notice{brightText, "X marks them, and W saves a mended copy."})
	}
	return append(summary, notice{goodText, "Nothing to mend."})
}

func (v view) summary() string {
	normals := "given normals"
	if v.computeNormals {
		normals = "computed normals"
	}
	if v.normals != normalsOff {
		normals += " as " + string(v.normals)
	}
	items := []string{
		"H: help",
		string(v.shading),
		normals,
		"scale " + string(v.scaling),
		"NORMALIZE " + onOrOff(v.normalize),
		"RESCALE_NORMAL " + onOrOff(v.rescale),
	}
	if v.markBackFaces {
		items = append(items, "back faces marked")
	}
	if v.markFaults {
		items = append(items, "faults marked")
	}
	return strings.Join(items, "  |  ")
}

func onOrOff(on bool) string {
	if on {
		return "on"
	}
	return "off"
}

func (o *overlay) drawHelp() {
	var labelWidth, helpWidth int
	for _, c := range controls {
		labelWidth = max(labelWidth, o.measure(c.label))
		helpWidth = max(helpWidth, o.measure(c.help))
	}
	var captions []caption
	y := o.picture.height - 3*o.padding/2
	helpColumn := 4*o.padding + labelWidth
	for _, c := range controls {
		y -= o.lineHeight
		captions = append(captions,
			caption{x: 2 * o.padding, y: y, color: brightText, words: c.label},
			caption{x: helpColumn, y: y, color: dimText, words: c.help},
		)
	}
	o.drawPanel(image.Rect(o.padding, y-o.padding, helpColumn+helpWidth+o.padding, o.picture.height-o.padding), panelColor)
	o.drawCaptions(captions...)
}

// drawProgress draws a whole frame that shows only a progress bar. Done is from 0 to 1.
func (o *overlay) drawProgress(words string, done float64) {
	picture := o.picture
	clearPicture(o.ctx, picture, darkBackdrop)
	bar := image.Rect(picture.width/4, picture.height/2-o.padding, picture.width*3/4, picture.height/2)
	o.drawPanel(bar, panelColor)
	bar.Max.X = bar.Min.X + int(done*float64(bar.Dx()))
	o.drawPanel(bar, goodText)
	o.drawCaptions(o.centered(picture.width/2, picture.height/2+o.padding, brightText, words))
}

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
func (o *overlay) drawStatus(s *subject, place string, v view, n notice) {
	if n.words == "" {
		n = notice{brightText, place + s.summary()}
	}
	captions := []caption{{o.padding, o.padding + 2*o.lineHeight, n.color, n.words}, {o.padding, o.padding, dimText, v.summary()}}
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
	for i, count := range []int{len(s.Triangles), len(s.Lines), len(s.Points), s.report.OpenEdges, s.report.NonManifoldEdges} {
		if count > 0 {
			counts = append(counts, counted(count, []string{"triangles", "lines", "points", "open edges", "non-manifold edges"}[i]))
		}
	}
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
	either := func(condition bool, yes, no string) string {
		if condition {
			return yes
		}
		return no
	}
	return fmt.Sprintf("H: help  |  %s  |  %s normals%s  |  scale %s  |  NORMALIZE %s  |  RESCALE_NORMAL %s%s%s",
		v.shading, either(v.computeNormals, "computed", "given"), either(v.normals == normalsOff, "", " as "+string(v.normals)),
		v.scaling, either(v.normalize, "on", "off"), either(v.rescale, "on", "off"),
		either(v.markBackFaces, "  |  back faces marked", ""), either(v.markFaults, "  |  faults marked", ""))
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
		captions = append(captions, caption{x: 2 * o.padding, y: y, color: brightText, words: c.label}, caption{x: helpColumn, y: y, color: dimText, words: c.help})
	}
	o.drawPanel(image.Rect(o.padding, y-o.padding, helpColumn+helpWidth+o.padding, o.picture.height-o.padding), panelColor)
	o.drawCaptions(captions...)
}

// drawProgress draws a whole frame that shows a bar, done of the way full.
func (o *overlay) drawProgress(words string, done float64) {
	picture := o.picture
	clearPicture(o.ctx, picture, darkBackdrop)
	bar := image.Rect(picture.width/4, picture.height/2-o.padding, picture.width*3/4, picture.height/2)
	o.drawPanel(bar, panelColor)
	bar.Max.X = bar.Min.X + int(done*float64(bar.Dx()))
	o.drawPanel(bar, goodText)
	o.drawCaptions(o.centered(picture.width/2, picture.height/2+o.padding, brightText, words))
}

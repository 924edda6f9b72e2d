package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/glvk/glvk/internal/model"
)

// info is the report of -json.
type info struct {
	File      string `json:"file"`
	Format    string `json:"format"`
	Vertices  int    `json:"vertices"`
	Triangles int    `json:"triangles"`
	Lines     int    `json:"lines"`
	Points    int    `json:"points"`
	Bounds    struct {
		Min [3]float64 `json:"min"`
		Max [3]float64 `json:"max"`
	} `json:"bounds"`
	Normals struct {
		Missing   int `json:"missing"`
		Zero      int `json:"zero"`
		NotFinite int `json:"notFinite"`
		NonUnit   int `json:"nonUnit"`
		Flipped   int `json:"flipped"`
		InPlane   int `json:"inPlane"`
	} `json:"normals"`
	Winding struct {
		Reversed         int `json:"reversed"`
		InsideOut        int `json:"insideOut"`
		OpenEdges        int `json:"openEdges"`
		NonManifoldEdges int `json:"nonManifoldEdges"`
	} `json:"winding"`
	Where    map[string][]model.Origin `json:"where"` // by the key of each fault that a face has
	Warnings []string                  `json:"warnings"`
}

// printReports goes on after a broken file, and returns the exit status.
func printReports(r request, console console) (status int) {
	printed := false
	for _, path := range r.paths {
		m, err := model.Load(path, model.Options{SkipTextures: true})
		if err == nil {
			console.warn(m.Warnings)
			report := m.Check()
			if r.checks && report.NeedsMending() && status == statusOK {
				status = statusNeedsMending
			}
			if r.json {
				err = printJSON(console.stdout, path, m, report)
			} else {
				err = printText(console.stdout, path, m, report, printed)
			}
			printed = true
		}
		if err != nil {
			console.complain(err.Error())
			status = statusFailed
		}
	}
	return status
}

func printJSON(out io.Writer, path string, m *model.Model, report *model.Report) error {
	i := info{
		File:      path,
		Format:    m.Format,
		Vertices:  len(m.Positions),
		Triangles: len(m.Triangles),
		Lines:     len(m.Lines),
		Points:    len(m.Points),
		Where:     map[string][]model.Origin{},
		Warnings:  append([]string{}, m.Warnings...),
	}
	i.Bounds.Min = m.Bounds.Min.Array()
	i.Bounds.Max = m.Bounds.Max.Array()
	n := &i.Normals
	w := &i.Winding
	counts := &report.Counts
	n.Missing = counts[model.Missing]
	n.Zero = counts[model.Zero]
	n.NotFinite = counts[model.NotFinite]
	n.NonUnit = counts[model.NonUnit]
	n.Flipped = counts[model.Flipped]
	n.InPlane = counts[model.InPlane]
	w.Reversed = counts[model.Reversed]
	w.InsideOut = counts[model.InsideOut]
	w.OpenEdges = report.OpenEdges
	w.NonManifoldEdges = report.NonManifoldEdges
	for fault, faces := range report.First {
		if faces != nil {
			i.Where[faultKinds[fault].key] = faces
		}
	}
	encoder := json.NewEncoder(out)
	encoder.SetIndent("", "  ")
	return encoder.Encode(i)
}

func printText(out io.Writer, path string, m *model.Model, report *model.Report, followsAnother bool) error {
	var text bytes.Buffer
	if followsAnother {
		text.WriteString("\n")
	}
	fmt.Fprintf(&text, "file: %s\n", path)
	fmt.Fprintf(&text, "format: %s\n", m.Format)
	fmt.Fprintf(&text, "vertices: %d\n", len(m.Positions))
	fmt.Fprintf(&text, "triangles: %d\n", len(m.Triangles))
	fmt.Fprintf(&text, "lines: %d\n", len(m.Lines))
	fmt.Fprintf(&text, "points: %d\n", len(m.Points))
	fmt.Fprintf(&text, "bounds: %s to %s\n", formatPoint(m.Bounds.Min.Array()), formatPoint(m.Bounds.Max.Array()))
	for fault, kind := range faultKinds {
		fmt.Fprintf(&text, "%s %s: %d\n", kind.adjective, kind.noun, report.Counts[fault])
		// If the file has no normals at all, naming the first faces without any would not help.
		isEverywhere := model.Fault(fault) == model.Missing && len(m.Normals) == 0
		if faces := report.First[fault]; faces != nil && !isEverywhere {
			fmt.Fprintf(&text, "  first at %s\n", formatFaces(faces))
		}
	}
	fmt.Fprintf(&text, "open edges: %d\nnon-manifold edges: %d\n", report.OpenEdges, report.NonManifoldEdges)
	_, err := text.WriteTo(out)
	return err
}

func formatFaces(faces []model.Origin) string {
	places := make([]string, len(faces))
	for i, face := range faces {
		places[i] = fmt.Sprint("face ", face.Face)
		if face.Line > 0 {
			places[i] += fmt.Sprintf(" (line %d)", face.Line)
		}
	}
	return strings.Join(places, ", ")
}

// formatPoint prints large coordinates, as in survey data, with all their digits. A small one that is exactly
// a float32 is printed as that, so 0.1 does not come out as 0.100000001490116.
func formatPoint(p [3]float64) string {
	coordinate := func(value float64) string {
		switch narrow := float32(value); {
		case value == 0: // -0 too
			return "0"
		case float64(narrow) == value && math.Abs(value) < 1e4:
			return fmt.Sprint(narrow)
		default:
			return fmt.Sprintf("%.15g", value)
		}
	}
	return "(" + coordinate(p[0]) + ", " + coordinate(p[1]) + ", " + coordinate(p[2]) + ")"
}

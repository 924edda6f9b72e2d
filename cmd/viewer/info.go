package main

import (
	"encoding/json"
	"fmt"
	"math"

	"github.com/glvk/glvk/internal/model"
)

// info is the report of -info and -json.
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
	Normals  model.NormalFaults `json:"normals"`
	Warnings []string           `json:"warnings"`
}

const infoLayout = `file: %s
format: %s
vertices: %d
triangles: %d
lines: %d
points: %d
bounds: %s to %s
missing normals: %d
zero normals: %d
non-finite normals: %d
non-unit normals: %d
flipped normals: %d
`

func printInfo(r request, console console) error {
	m, err := model.Load(r.path, model.Options{SkipTextures: true})
	if err != nil {
		return err
	}
	console.warn(m.Warnings)
	i := info{
		File: r.path, Format: m.Format,
		Vertices: len(m.Positions), Triangles: len(m.Triangles), Lines: len(m.Lines), Points: len(m.Points),
		Normals: m.CheckNormals(), Warnings: append([]string{}, m.Warnings...),
	}
	i.Bounds.Min, i.Bounds.Max = m.Bounds.Min.Array(), m.Bounds.Max.Array()
	if r.json {
		encoder := json.NewEncoder(console.stdout)
		encoder.SetIndent("", "  ")
		return encoder.Encode(i)
	}
	_, err = fmt.Fprintf(console.stdout, infoLayout, i.File, i.Format, i.Vertices, i.Triangles, i.Lines, i.Points,
		formatPoint(i.Bounds.Min), formatPoint(i.Bounds.Max),
		i.Normals.Missing, i.Normals.Zero, i.Normals.NotFinite, i.Normals.NonUnit, i.Normals.Flipped)
	return err
}

// formatPoint keeps the digits of a survey, but not the noise of a float32 that was widened.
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

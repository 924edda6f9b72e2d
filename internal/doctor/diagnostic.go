package doctor

import (
	"fmt"
	"strings"

	"github.com/glvk/glvk/internal/core/base/matrix"
	"github.com/glvk/glvk/internal/doctor/callsite"
)

// headline returns a report's first line. It starts with the location, like a compiler's error.
func (f *finding) headline() string {
	line := f.places[0].Location() + ": doctor: "
	if name := f.places[0].Name(); name != "" {
		line += "in " + name + ": "
	}
	return line + f.problem
}

// details returns the lines between the headline and the remedy.
func (f *finding) details() (lines []string) {
	for _, caller := range f.places[1:] {
		lines = append(lines, "called from "+nameAndLocation(caller))
	}
	if f.example != "" {
		lines = append(lines, f.example)
	}
	return lines
}

func nameAndLocation(p callsite.Place) string {
	if p.Name() == "" {
		return p.Location()
	}
	return p.Name() + " at " + p.Location()
}

func (f *finding) footer() string {
	return fmt.Sprintf("finding: %s; frame: %d; count: %d; of: %s", f.name, f.frame, f.count, f.counted)
}

// print reports a finding. A program's own logger gets structured fields, and any other output gets plain lines.
func (d *Doctor) print(f *finding) {
	const nextLine = "\n    "
	lines := append([]string{f.headline()}, f.details()...)
	whole := strings.Join(append(lines, "remedy: "+f.remedy, f.footer()), nextLine)
	switch s := d.settings; {
	case s.Host != nil:
		s.Host.Print(whole)
	case s.Logger == nil:
		s.Log().Warn(whole)
	default:
		s.Logger.Warn(strings.Join(lines, "; "),
			"finding", f.name,
			"frame", f.frame,
			"count", f.count,
			"of", f.counted,
			"remedy", f.remedy,
			"place", f.places[0].Location(),
			"function", f.places[0].Name(),
		)
	}
	if d.OnFinding != nil && f.name != errorName {
		d.OnFinding(strings.Join(append(lines, f.remedy), "; "))
	}
}

func format(v matrix.Vector) string {
	return fmt.Sprintf("(%.3g, %.3g, %.3g)", v[0]+0, v[1]+0, v[2]+0) // adding 0 makes -0 into 0
}

func lengthExample(given, lit matrix.Vector) string {
	effect := "too bright"
	if lit.Length() < 1 {
		effect = "too dark"
	}
	return fmt.Sprintf("%s reaches the light with length %.3g, which is %s", format(given), lit.Length(), effect)
}

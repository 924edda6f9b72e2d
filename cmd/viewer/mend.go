package main

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/glvk/glvk/internal/model"
	"github.com/glvk/glvk/internal/model/save"
)

func mendFile(r request, console console) error {
	m, err := model.Load(r.path(), model.Options{})
	if err != nil {
		return err
	}
	console.warn(m.Warnings)
	summary, warnings, err := saveMended(r.mended, m, m.Check(), r.view)
	if err == nil {
		console.warn(warnings)
		_, _ = fmt.Fprintln(console.stdout, summary)
	}
	return err
}

// saveMended returns a line that says what it has done, and a warning if the format cannot hold everything.
func saveMended(path string, m *model.Model, report *model.Report, v view) (summary string, warnings []string, err error) {
	if v.computeNormals {
		m = m.WithoutNormals()
	}
	lost, err := save.Model(path, m.Mended(report, v.crease))
	if len(lost) > 0 {
		warnings = []string{path + ": not saved: " + strings.Join(lost, "; ")}
	}
	var turned, renewed int
	for _, faults := range report.Triangles {
		if faults.NeedsTurning() {
			turned++
		}
		if faults.OfNormals() != 0 || v.computeNormals {
			renewed++
		}
	}
	summary = fmt.Sprintf("Saved %s: turned %s over, and mended the normals of %d.", path, counted(turned, "triangles"), renewed)
	return summary, warnings, err
}

// nearestWritable maps each format that has no writer to the most similar one that has.
var nearestWritable = map[string]string{".gltf": ".glb", ".3mf": ".stl", ".off": ".ply"}

// mend saves the model on show under the first free name in the working directory.
func (w *window) mend() {
	if w.task != nil || w.scene.isBuiltIn() {
		return
	}
	s := w.scene.subject
	v := w.view
	stem, extension := splitName(s.name)
	if !save.Knows(extension) {
		extension = cmp.Or(nearestWritable[extension], ".obj")
	}
	path := firstFreeName(func(number int) string {
		if number == 1 {
			return stem + "-mended" + extension
		}
		return fmt.Sprintf("%s-mended-%d%s", stem, number, extension)
	})
	var summary string
	var warnings []string
	w.saving = &task{
		doing: "Saving " + path,
		onSuccess: func() {
			w.console.warn(warnings)
			if warnings != nil {
				summary += " See the warning in the terminal."
			}
			w.notice = notice{goodText, summary}
		},
	}
	w.task = w.saving.start(func() (err error) {
		summary, warnings, err = saveMended(path, s.Model, s.report, v)
		return err
	})
}

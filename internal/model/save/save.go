package save

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/glvk/glvk/internal/core/base/atomicfile"
	"github.com/glvk/glvk/internal/model"
)

// Names lists the extensions that choose a format, for messages.
const Names = ".obj, .stl, .ply or .glb"

var formats = map[string]func(*writer) error{
	".obj": (*writer).obj,
	".stl": (*writer).stl,
	".ply": (*writer).ply,
	".glb": (*writer).glb,
}

// Knows reports whether a file's extension names a format that can be written.
func Knows(path string) bool { return formats[strings.ToLower(filepath.Ext(path))] != nil }

// A writer writes one model. Its output keeps the first failure, so single writes go unchecked.
type writer struct {
	*model.Model
	path     string
	out      *bufio.Writer
	lost     []string
	sidecars []string // the files that it has made beside the model
}

// Model writes m in the format that the name says, and returns what the file cannot hold. It refuses
// to replace the model's own file if that would lose anything. If it fails, every file is as it was.
func Model(path string, m *model.Model) (lost []string, err error) {
	format := formats[strings.ToLower(filepath.Ext(path))]
	if format == nil {
		return nil, fmt.Errorf("cannot write %s: the name must end in %s", path, Names)
	}
	w := &writer{Model: m, path: path}
	err = atomicfile.Write(path, func(out *bufio.Writer) error {
		w.out = out
		if err := format(w); err != nil {
			return err
		}
		return w.protectSource()
	})
	if err != nil {
		for _, sidecar := range w.sidecars {
			_ = os.Remove(sidecar)
		}
		return nil, err
	}
	return slices.Concat(w.lost, m.Unread), nil
}

// protectSource fails if the file to write is the one that the model came from, and has more than the new one would.
func (w *writer) protectSource() error {
	lost := slices.Concat(w.lost, w.Unread)
	if len(w.Warnings) > 0 {
		lost = append(lost, "what the warnings name")
	}
	if len(lost) == 0 || !isSameFile(w.path, w.Path) {
		return nil
	}
	return fmt.Errorf("it is the model's own file, and would lose %s: save under another name", strings.Join(lost, "; "))
}

func isSameFile(path, otherPath string) bool {
	file, err := os.Stat(path)
	if err != nil {
		return false
	}
	other, err := os.Stat(otherPath)
	return err == nil && os.SameFile(file, other)
}

func (w *writer) write(data []byte) { _, _ = w.out.Write(data) }

func (w *writer) printf(format string, arguments ...any) {
	_, _ = fmt.Fprintf(w.out, format, arguments...)
}

func (w *writer) noteLostIf(condition bool, what string) {
	if condition && !slices.Contains(w.lost, what) {
		w.lost = append(w.lost, what)
	}
}

// sidecar writes a material library or a texture beside the model, and returns its name. An existing file may
// belong to another model, so it is never replaced: it is reused if it has this content, and otherwise skipped.
func (w *writer) sidecar(extension string, content []byte) (string, error) {
	stem := strings.TrimSuffix(filepath.Base(w.path), filepath.Ext(w.path))
	stem = strings.Join(strings.Fields(strings.ReplaceAll(stem, "#", " ")), "_") // few readers take spaces in a name
	for number := 1; ; number++ {
		name := stem + extension
		if number > 1 {
			name = fmt.Sprintf("%s-%d%s", stem, number, extension)
		}
		path := filepath.Join(filepath.Dir(w.path), name)
		info, err := os.Lstat(path)
		if err != nil {
			w.sidecars = append(w.sidecars, path)
			return name, atomicfile.Write(path, func(out *bufio.Writer) error {
				_, err := out.Write(content)
				return err
			})
		}
		if info.Mode().IsRegular() && info.Size() == int64(len(content)) {
			if old, err := os.ReadFile(path); err == nil && bytes.Equal(old, content) {
				return name, nil
			}
		}
	}
}

// materials returns those in use, and the index of each.
func (w *writer) materials() ([]*model.Material, map[*model.Material]int) {
	return distinct(w.Parts, func(part model.Part) *model.Material { return part.Material })
}

// textures returns those in use, and the index of each.
func (w *writer) textures() ([]*model.Texture, map[*model.Texture]int) {
	materials, _ := w.materials()
	return distinct(materials, func(m *model.Material) *model.Texture { return m.Texture })
}

func distinct[From, To any](list []From, pick func(From) *To) (picked []*To, indices map[*To]int) {
	indices = map[*To]int{}
	for _, element := range list {
		p := pick(element)
		if _, known := indices[p]; p != nil && !known {
			indices[p] = len(picked)
			picked = append(picked, p)
		}
	}
	return picked, indices
}

// textureFiles puts the textures beside the model, and returns their names.
func (w *writer) textureFiles() (names []string, indices map[*model.Texture]int, err error) {
	textures, indices := w.textures()
	for _, t := range textures {
		name, err := w.sidecar("."+strings.Replace(t.Format, "jpeg", "jpg", 1), t.File)
		if err != nil {
			return nil, nil, err
		}
		names = append(names, name)
	}
	return names, indices, nil
}

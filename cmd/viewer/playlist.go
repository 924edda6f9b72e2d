package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/glvk/glvk/internal/model"
)

// watchInterval is how often the window looks whether its file has changed.
const watchInterval = 500 * time.Millisecond

// A playlist is the files that a window steps through. With none, it shows the built-in scene.
type playlist struct {
	paths   []string
	current int
	read    fileVersion // of the current file, when reading it began
}

// A fileVersion shows whether a file has changed. It is zero for what cannot be read twice, such as a pipe.
type fileVersion struct {
	size     int64
	modified time.Time
}

func versionOf(path string) fileVersion {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
		return fileVersion{size: info.Size(), modified: info.ModTime()}
	}
	return fileVersion{}
}

func (p *playlist) path() string {
	if len(p.paths) == 0 {
		return ""
	}
	return p.paths[p.current]
}

// positionLabel says which file of several is on show.
func (p *playlist) positionLabel() string {
	if len(p.paths) < 2 {
		return ""
	}
	return fmt.Sprintf("%d of %d.  ", p.current+1, len(p.paths))
}

// open starts to read the current file.
func (w *window) open(resetCamera bool) {
	path := w.files.path()
	v := w.view
	w.files.read = versionOf(path)
	var s *subject
	t := &task{
		doing:     "Reading " + filepath.Base(path),
		finishing: "Checking " + filepath.Base(path),
		onSuccess: func() {
			w.show(s)
			if resetCamera {
				w.view.camera = w.home
			}
		},
	}
	w.task = t.start(func() (err error) {
		s, err = loadSubject(path, v, t.setProgress)
		return err
	})
}

// isSaving reports whether a save is running. No other task may replace it, because the user must see its result.
func (w *window) isSaving() bool { return w.task != nil && w.task == w.saving }

func (w *window) stepFiles(by int) {
	if count := len(w.files.paths); count > 1 && !w.isSaving() {
		w.files.current = (w.files.current + by + count) % count
		w.open(true)
	}
}

func (w *window) reload() {
	if w.task == nil {
		w.open(false)
	}
}

// reloadIfChanged waits until the program that writes the file has left it alone for a while.
func (w *window) reloadIfChanged() {
	now := versionOf(w.files.path())
	hasChanged := now != (fileVersion{}) && now != w.files.read
	if hasChanged && time.Since(now.modified).Abs() > watchInterval {
		w.reload()
	}
}

// dropped opens the models among the files, since people drag them together with their textures.
func (w *window) dropped(paths []string) {
	if len(paths) == 0 || w.isSaving() {
		return
	}
	models := slices.DeleteFunc(slices.Clone(paths), func(path string) bool {
		_, extension := splitName(path)
		return !slices.Contains(model.Extensions, extension)
	})
	if len(models) == 0 {
		models = paths[:1]
	}
	w.files = playlist{paths: models}
	w.open(true)
}

// splitName returns a file's stem and its extension in lower case. It ignores the folder and a final ".gz".
func splitName(path string) (stem, extension string) {
	stem = filepath.Base(path)
	if strings.EqualFold(filepath.Ext(stem), ".gz") {
		stem = stem[:len(stem)-len(".gz")]
	}
	extension = filepath.Ext(stem)
	return strings.TrimSuffix(stem, extension), strings.ToLower(extension)
}

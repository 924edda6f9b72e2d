// Package ini reads the settings of an application from the files glvk.ini, and from its environment.
package ini

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/glvk/glvk/internal/core/contract/settings"
)

const fileName = "glvk.ini"

// A File is the contents of one glvk.ini.
type File struct {
	Path  string
	Bytes []byte
	// Program, unless it is empty, makes each section name a program, and is the one whose section applies.
	// Otherwise the names of sections are ignored.
	Program string
}

// Load reads the user's file, then the one beside the running program, and then the variables.
func Load() (settings.Settings, []error) {
	var files []File
	executable, err := os.Executable()
	if err == nil {
		if folder, err := os.UserConfigDir(); err == nil {
			files = append(files, File{Path: filepath.Join(folder, "glvk", fileName), Program: filepath.Base(executable)})
		}
		files = append(files, File{Path: filepath.Join(filepath.Dir(executable), fileName)})
	}
	var unreadable []error
	for i := range files {
		files[i].Bytes, err = os.ReadFile(files[i].Path)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			unreadable = append(unreadable, err)
		}
	}
	s, problems := Read(files...)
	return s, append(unreadable, problems...)
}

// Read applies some files in turn, and then the GLVK_ variables. A key is the name of a flag or of a variable, in
// either case. Each error names a line or a variable that was ignored; the settings hold all the good ones.
func Read(files ...File) (s settings.Settings, problems []error) {
	for _, file := range files {
		problems = append(problems, file.applyTo(&s)...)
	}
	for _, setting := range settings.Table {
		if err := apply(&s, setting, os.Getenv(setting.Variable)); err != nil {
			problems = append(problems, fmt.Errorf("%s: %w", setting.Variable, err))
		}
	}
	return s, problems
}

func (f *File) applyTo(s *settings.Settings) (problems []error) {
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(decode(f.Bytes))
	applies := true
	for i, line := range strings.Split(text, "\n") {
		if comment := strings.IndexAny(line, ";#"); comment >= 0 {
			line = line[:comment]
		}
		line = strings.TrimSpace(line)
		if strings.HasPrefix(line, "[") && strings.HasSuffix(line, "]") {
			applies = f.sectionApplies(strings.TrimSpace(line[1 : len(line)-1]))
			continue
		}
		if line == "" || !applies {
			continue
		}
		if err := applyLine(s, line); err != nil {
			problems = append(problems, fmt.Errorf("%s, line %d: %w", f.Path, i+1, err))
		}
	}
	return problems
}

func (f *File) sectionApplies(name string) bool {
	const everyProgram = "glvk"
	return f.Program == "" || strings.EqualFold(name, everyProgram) || strings.EqualFold(name, f.Program)
}

// decode accepts what Notepad saves: UTF-8, or with a byte-order mark also UTF-16 of either order.
func decode(file []byte) string {
	// These decoders replace what they cannot read, and never fail.
	text, _, _ := transform.Bytes(unicode.BOMOverride(unicode.UTF8.NewDecoder()), file)
	return string(text)
}

func applyLine(s *settings.Settings, line string) error {
	key, value, hasValue := strings.Cut(line, "=")
	key = strings.TrimSpace(key)
	i := slices.IndexFunc(settings.Table, func(setting settings.Setting) bool {
		return normalizeKey(key) == normalizeKey(setting.Variable) || setting.Flag != "" && normalizeKey(key) == setting.Flag
	})
	switch {
	case i < 0:
		return fmt.Errorf("there is no setting %q", key)
	case !hasValue:
		return fmt.Errorf("%s has no value; write, for example, %[1]s = 1", key)
	}
	value = strings.Trim(strings.TrimSpace(value), `"`)
	if err := apply(s, settings.Table[i], value); err != nil {
		return fmt.Errorf("%s: %w", key, err)
	}
	return nil
}

// normalizeKey gives a variable's name and a flag's name one spelling: GLVK_PER_PIXEL becomes per-pixel.
func normalizeKey(key string) string {
	return strings.TrimPrefix(strings.ReplaceAll(strings.ToLower(key), "_", "-"), "glvk-")
}

// apply sets one setting. An empty value leaves it as it is.
func apply(s *settings.Settings, setting settings.Setting, value string) error {
	if value == "" {
		return nil
	}
	if lower := strings.ToLower(value); lower == "true" || lower == "false" {
		value = lower
	}
	return setting.Set(s, value)
}

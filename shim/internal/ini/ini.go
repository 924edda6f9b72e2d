// Package ini reads the settings of an application that has no launcher, from a file beside it.
package ini

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/glvk/glvk/internal/core/contract/settings"
)

// Read reads the text of an INI file, and then the GLVK_ variables, which override it.
// A key is the name of a flag or of a variable, in either case. Each error names a line or a variable that
// was ignored; the settings hold all the good ones.
func Read(name string, file []byte) (s settings.Settings, problems []error) {
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(decode(file))
	for i, line := range strings.Split(text, "\n") {
		if err := applyLine(&s, line); err != nil {
			problems = append(problems, fmt.Errorf("%s, line %d: %w", name, i+1, err))
		}
	}
	for _, setting := range settings.Table {
		if err := apply(&s, setting, os.Getenv(setting.Variable)); err != nil {
			problems = append(problems, fmt.Errorf("%s: %w", setting.Variable, err))
		}
	}
	return s, problems
}

// decode accepts what Notepad saves: UTF-8, or with a byte-order mark also UTF-16 of either order.
func decode(file []byte) string {
	// These decoders replace what they cannot read, and never fail.
	text, _, _ := transform.Bytes(unicode.BOMOverride(unicode.UTF8.NewDecoder()), file)
	return string(text)
}

// applyLine applies one line of the file. It ignores comments and the names of sections.
func applyLine(s *settings.Settings, line string) error {
	if comment := strings.IndexAny(line, ";#"); comment >= 0 {
		line = line[:comment]
	}
	line = strings.TrimSpace(line)
	isSection := strings.HasPrefix(line, "[") && strings.HasSuffix(line, "]")
	if line == "" || isSection {
		return nil
	}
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

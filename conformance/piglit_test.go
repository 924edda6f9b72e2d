//go:build conformance

package conformance

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/test/xvfb"
)

func piglitFolder(t *testing.T) string {
	found, err := filepath.Glob("/usr/lib/*/piglit")
	if len(found) == 0 {
		t.Fatalf("Debian's package piglit is not installed: %v", err)
	}
	return found[0]
}

func TestPiglit(t *testing.T) { judgePiglit(t, linesOf(t, "piglit.txt")) }

// A test of the compiler says in a comment whether it is legal, and in which version.
var expectation = regexp.MustCompile(`(?s)expect_result: (\w+).*?glsl_version: ([\d.]+)`)

func TestGeneratedGLSL(t *testing.T) {
	var cases []string
	files := os.DirFS(piglitFolder(t))
	for _, folder := range []string{"generated_tests/spec/glsl-1.10", "generated_tests/spec/glsl-1.20"} {
		if err := fs.WalkDir(files, folder, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			text, err := fs.ReadFile(files, path)
			if match := expectation.FindSubmatch(text); match != nil {
				cases = append(cases, fmt.Sprintf("glslparsertest %s %s %s", path, match[1], match[2]))
			} else {
				cases = append(cases, "shader_runner "+path)
			}
			return err
		}); err != nil {
			t.Fatal(err)
		}
	}
	judgePiglit(t, cases)
}

var verdict = regexp.MustCompile(`PIGLIT: \{"result": "(\w+)"`)

// judgePiglit counts a skip as a failure.
func judgePiglit(t *testing.T, cases []string) {
	root, display := piglitFolder(t), xvfb.Start(t)
	judge(t, cases, func(t *testing.T, commandLine string) error {
		words := wordsOf(commandLine)
		// The others share the screen badly.
		if strings.Contains(words[0], "parsertest") || strings.HasPrefix(words[0], "shader_runner") {
			t.Parallel()
		}
		for i, word := range words {
			if strings.HasPrefix(word, "tests/") || strings.HasPrefix(word, "generated_tests/") {
				words[i] = filepath.Join(root, word)
			}
		}
		words[0] = filepath.Join(root, "bin", words[0])
		if !strings.Contains(words[0], "parsertest") {
			words = append(words, "-auto")
		}
		variables := []string{"DISPLAY=" + display, "PIGLIT_PLATFORM=glx", "PIGLIT_SOURCE_DIR=" + root, "GLVK_STRICT=1"}
		output, err := run(t, *driver, variables, words...)
		return piglitFailure(output, err)
	})
}

// piglitFailure judges a test by its output, and by how its process ended.
func piglitFailure(output string, end error) error {
	tail := output[max(len(output)-2000, 0):]
	verdicts := verdict.FindAllStringSubmatch(output, -1)
	var exit *exec.ExitError
	endsInOrder := end == nil || errors.As(end, &exit) && exit.ExitCode() == 1
	switch {
	case len(verdicts) == 0 || !endsInOrder:
		return fmt.Errorf("it ends with %v:\n%s", end, tail) //nolint:errorlint // end may be nil
	case end != nil || verdicts[len(verdicts)-1][1] != "pass":
		return fmt.Errorf("%w:\n%s", errWrongResult, tail)
	}
	return nil
}

func TestACrashIsNoWrongResult(t *testing.T) {
	const failed = `PIGLIT: {"result": "fail" }`
	for script, isExcusable := range map[string]bool{"exit 1": true, "exit 2": false, "kill -SEGV $$": false} {
		err := piglitFailure(failed, exec.Command("sh", "-c", script).Run())
		if err == nil || errors.Is(err, errWrongResult) != isExcusable {
			t.Errorf("a test that ends with %q gives %v", script, err)
		}
	}
}

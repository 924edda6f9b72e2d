//go:build conformance

package conformance

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"hash/crc32"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

var (
	launcher = flag.String("glvk", "../build/bin/glvk", "the launcher")
	driver   = flag.String("driver", "glvk", "the driver to judge: glvk, zink or llvmpipe")
	every    = flag.Int("every", 1, "run only every so-manyth case of each list")
	first    = flag.Int("first", -1, "the case that such a sample starts with; by default the commit chooses")
)

// linesOf returns those of a list that are no comments.
func linesOf(t *testing.T, name string) []string {
	text, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(strings.Split(string(text), "\n"), func(line string) bool { return line == "" || line[0] == '#' })
}

var word = regexp.MustCompile(`"[^"]*"|\S+`)

func wordsOf(commandLine string) (words []string) {
	for _, quoted := range word.FindAllString(commandLine, -1) {
		words = append(words, strings.Trim(quoted, `"`))
	}
	return words
}

// run returns the output of a command on a driver. Under glvk, Mesa's GL drivers are hidden.
func run(t *testing.T, driver string, variables []string, command ...string) (string, error) {
	words := slices.Concat([]string{"env", "LIBGL_ALWAYS_SOFTWARE=1", "vblank_mode=0", "GALLIUM_DRIVER=" + driver}, variables, command)
	switch driver {
	case "zink":
		words = slices.Insert(words, 1, "MESA_LOADER_DRIVER_OVERRIDE=zink")
	case "glvk":
		path, err := filepath.Abs(*launcher)
		if err != nil {
			t.Fatal(err)
		}
		words = slices.Concat([]string{path, "run", "--vsync", "0", "env", "LIBGL_DRIVERS_PATH=/nonexistent"}, variables, command)
	}
	limit, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	process := exec.CommandContext(limit, words[0], words[1:]...)
	process.Dir = t.TempDir()
	process.WaitDelay = time.Second
	process.Env = append(os.Environ(), "XDG_RUNTIME_DIR="+process.Dir)
	output, err := process.CombinedOutput()
	return string(output), err
}

// errWrongResult marks the only kind of failure that expected.txt excuses. A crash or a hang is another.
var errWrongResult = errors.New("the result is wrong")

// startOfSample differs from commit to commit, so that in time the samples cover every case.
func startOfSample() int {
	if *first >= 0 {
		return *first
	}
	commit, err := exec.Command("git", "rev-parse", "HEAD").Output()
	if err != nil {
		commit = []byte(time.Now().Format(time.DateOnly))
	}
	return int(crc32.ChecksumIEEE(commit) % uint32(max(*every, 1)))
}

// judge runs a sample of some cases, and prints how many passed. A check returns what is wrong.
func judge(t *testing.T, cases []string, check func(t *testing.T, name string) error) {
	causes := map[string]string{}
	for _, line := range linesOf(t, "expected.txt") {
		name, cause, _ := strings.Cut(line, " => ")
		causes[name] = cause
	}
	var passed, all atomic.Int32
	start := startOfSample()
	t.Cleanup(func() {
		fmt.Printf("%s on %s with -every %d -first %d: %d of %d pass\n", t.Name(), *driver, *every, start, passed.Load(), all.Load())
	})
	for i := start; i < len(cases); i += max(*every, 1) {
		name := cases[i]
		t.Run(name, func(t *testing.T) {
			err := check(t, name)
			all.Add(1)
			switch {
			case err == nil:
				passed.Add(1)
			case causes[name] != "" && *driver == "glvk" && errors.Is(err, errWrongResult):
				fmt.Printf("%s fails as expected. %s\n", name, causes[name])
			default:
				t.Error(err)
			}
		})
	}
}

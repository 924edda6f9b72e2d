package shim

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/glvk/glvk/internal/test/xvfb"
)

var (
	launcher string // the built glvk
	scratch  string // holds the compiled hosts and the caches
)

var isBuilt = flag.Bool("built", false, "the driver is built already")

func TestMain(m *testing.M) {
	flag.Parse()
	if err := runTests(m); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func runTests(m *testing.M) (err error) {
	if !*isBuilt {
		if err := runMake("driver"); err != nil {
			return err
		}
	}
	launcher, err = filepath.Abs("../build/bin/glvk")
	if err != nil {
		return err
	}
	scratch, err = os.MkdirTemp("", "glvk-shim-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	server, err := xvfb.New()
	if err != nil {
		return err
	}
	defer server.Close()
	if err := os.Setenv("DISPLAY", server.Display); err != nil {
		return err
	}
	m.Run()
	return nil
}

func runMake(arguments ...string) error {
	if output, err := exec.Command("make", append([]string{"-C", ".."}, arguments...)...).CombinedOutput(); err != nil {
		return fmt.Errorf("make %s: %w\n%s", arguments, err, output)
	}
	return nil
}

// compile builds testdata/NAME.c. A program links only the libraries that it uses.
func compile(t *testing.T, name string, flags ...string) string {
	t.Helper()
	program := filepath.Join(scratch, strings.ReplaceAll(name, "/", "-"))
	if _, err := os.Stat(program); err == nil {
		return program
	}
	arguments := append([]string{"-O1", "-g", "-Wall", "-Wextra", "-Werror", "-o", program, "testdata/" + name + ".c",
		"-Wl,--as-needed", "-lglfw", "-lglut", "-lGLU", "-lEGL", "-lGL", "-lX11", "-lm", "-ldl", "-pthread"}, flags...)
	if output, err := exec.Command("cc", arguments...).CombinedOutput(); err != nil {
		t.Fatalf("compiling %s: %v\n%s", name, err, output)
	}
	return program
}

// An outcome is how a program ended.
type outcome struct {
	stdout, stderr string
	end            string // as os.ProcessState words it
}

const success = "exit status 0"

// command prepares a program that is killed if it hangs, and to which Mesa's GL drivers are hidden.
func command(t *testing.T, environment []string, arguments ...string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(t.Context(), 6*time.Minute)
	t.Cleanup(cancel)
	c := exec.CommandContext(ctx, arguments[0], arguments[1:]...)
	c.Dir = scratch
	c.Env = append(os.Environ(), "LIBGL_DRIVERS_PATH=/nonexistent", "GLVK_VALIDATE=1",
		"HOME="+scratch, "XDG_CACHE_HOME="+scratch, "XDG_RUNTIME_DIR="+scratch)
	c.Env = append(c.Env, environment...)
	return c
}

func execute(t *testing.T, environment []string, arguments ...string) outcome {
	t.Helper()
	c := command(t, environment, arguments...)
	var stdout, stderr strings.Builder
	c.Stdout, c.Stderr = &stdout, &stderr
	if err := c.Run(); c.ProcessState == nil {
		t.Fatal(err)
	}
	return outcome{stdout.String(), stderr.String(), strings.TrimSuffix(c.ProcessState.String(), " (core dumped)")}
}

// expect checks the end of a program, and that stderr has one line to match each pattern and no other.
// So a message of the validation layer fails a test.
func (o outcome) expect(t *testing.T, end string, lines ...string) {
	t.Helper()
	pattern := "^"
	for _, line := range lines {
		pattern += ".*" + line + ".*\n"
	}
	if o.end != end || !regexp.MustCompile(pattern+"$").MatchString(o.stderr) {
		t.Errorf("got %s, want %s with the messages %q\nstdout:\n%s\nstderr:\n%s", o.end, end, lines, o.stdout, o.stderr)
	}
}

// runHost runs "NAME ARGUMENTS…" from testdata under the launcher.
func runHost(t *testing.T, commandLine string, environment ...string) outcome {
	t.Helper()
	words := strings.Fields(commandLine)
	words[0] = compile(t, words[0])
	return execute(t, environment, append([]string{launcher, "run"}, words...)...)
}

// passQuietly runs each host as a subtest.
func passQuietly(t *testing.T, commandLines []string, environment ...string) {
	for _, commandLine := range commandLines {
		t.Run(filepath.Base(commandLine), func(t *testing.T) { runHost(t, commandLine, environment...).expect(t, success) })
	}
}

// mustRun runs a tool in this folder, and returns its output.
func mustRun(t *testing.T, arguments ...string) string {
	t.Helper()
	output, err := exec.Command(arguments[0], arguments[1:]...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", arguments, err, output)
	}
	return string(output)
}

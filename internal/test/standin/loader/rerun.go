package loader

import (
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const isRerun = "STANDIN_RERUN"

// Rerun runs a test's body on the stand-in, with some more variables. A process opens its loader only
// once, so this starts the test's binary again, for that one test.
func Rerun(t *testing.T, variables []string, body func()) {
	t.Helper()
	if os.Getenv(isRerun) != "" {
		body()
		return
	}
	levels := strings.Split(t.Name(), "/")
	for i, name := range levels {
		levels[i] = "^" + regexp.QuoteMeta(name) + "$"
	}
	command := exec.Command(os.Args[0], "-test.v", "-test.timeout=5m", "-test.run", strings.Join(levels, "/"))
	command.Env = slices.Concat(os.Environ(), []string{isRerun + "=1", Variable(t)}, variables)
	output, err := command.CombinedOutput()
	hasPassed := strings.Contains(string(output), "--- PASS: "+t.Name()+" ")
	if err != nil || !hasPassed {
		t.Errorf("on the stand-in loader with %q, the test ends with %v:\n%s", variables, err, output)
	}
}

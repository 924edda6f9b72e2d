package shim

import (
	"maps"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestNoFileOfTheBridgeDependsOnItself(t *testing.T) {
	sources, err := filepath.Glob("bridge/*.c")
	if err != nil || len(sources) == 0 {
		t.Fatalf("no sources: %v", err)
	}
	symbols := func(source, which string) []string {
		output, err := exec.Command("nm", "-j", "-g", which, "../build/obj/"+strings.TrimSuffix(source, "c")+"o").Output()
		if err != nil {
			t.Fatalf("nm for %s: %v", source, err)
		}
		return strings.Fields(string(output))
	}
	homes := map[string]string{}
	uses := map[string][]string{}
	for _, source := range sources {
		for _, name := range symbols(source, "--defined-only") {
			homes[name] = source
		}
		uses[source] = symbols(source, "--undefined-only")
	}
	// Files that use none of the others are peeled off, until only circles remain.
	for before := 0; len(uses) != before; {
		before = len(uses)
		maps.DeleteFunc(uses, func(_ string, names []string) bool {
			return !slices.ContainsFunc(names, func(name string) bool { return uses[homes[name]] != nil })
		})
	}
	if len(uses) > 0 {
		t.Errorf("there is a circle among %s", slices.Sorted(maps.Keys(uses)))
	}
}

package main

import (
	"image"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/test/rendertest"
)

func TestMain(m *testing.M) { rendertest.Main(m, main) }

func TestTriangleIsLit(t *testing.T) {
	rendertest.Start(t).Await("the triangle", func(screen image.Image) bool {
		return rendertest.ColorAt(screen, 200, 200).Near(rendertest.Color{0.04, 0.64, 0.04, 1}, rendertest.Tolerance)
	})
}

func TestPortChangesAtMostFourLines(t *testing.T) {
	lines := func(path string) []string {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		return strings.Split(string(text), "\n")
	}
	original := lines("../../bench/gogl/main.go")
	port := lines("main.go")
	for _, pair := range [][2][]string{{original, port}, {port, original}} {
		changed := slices.DeleteFunc(slices.Clone(pair[0]), func(line string) bool { return slices.Contains(pair[1], line) })
		if len(changed) > 4 {
			t.Errorf("only one of the two programs has these lines: %q", changed)
		}
	}
}

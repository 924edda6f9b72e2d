package glvk_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/glvk/glvk"
	"github.com/glvk/glvk/gl"
	"github.com/glvk/glvk/internal/test/rendertest"
)

// generatedCodeBytes sums the mappings that are both writable and executable, where a driver puts the code that it makes.
func generatedCodeBytes(t *testing.T) uint64 {
	t.Helper()
	mappings, err := os.ReadFile("/proc/self/maps")
	must(t, err)
	var sum uint64
	for line := range strings.Lines(string(mappings)) {
		var start, end uint64
		var permissions string
		_, err := fmt.Sscanf(line, "%x-%x %s", &start, &end, &permissions)
		must(t, err)
		if strings.HasPrefix(permissions, "rwx") {
			sum += end - start
		}
	}
	return sum
}

func TestOpeningAndClosingTakesNoAddresses(t *testing.T) {
	drawAndClose := func() {
		ctx := open(t, glvk.Options{})
		ctx.Begin(gl.TRIANGLES)
		ctx.Vertex2f(-1, -1)
		ctx.Vertex2f(9, -1)
		ctx.Vertex2f(-1, 9)
		ctx.End()
		rendertest.ExpectAt(t, picture(t, ctx), 8, 8, white)
		must(t, ctx.Close())
	}
	drawAndClose()
	before := generatedCodeBytes(t)
	for range 4 {
		drawAndClose()
	}
	after := generatedCodeBytes(t)
	if after > before {
		t.Errorf("four more contexts leave %d bytes of generated code mapped", after-before)
	}
}

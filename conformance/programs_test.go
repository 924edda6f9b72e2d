//go:build conformance

package conformance

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/test/xvfb"
)

// The size of what bench/c/frames.c saves.
const width, height = 640, 480

type picture [][3]byte

// TestPrograms compares each program's 60th frame with llvmpipe's, under a clock that follows the frames.
func TestPrograms(t *testing.T) {
	frames := filepath.Join(t.TempDir(), "frames.so")
	if output, err := exec.Command("cc", "-O2", "-shared", "-fPIC", "-o", frames, "../bench/c/frames.c", "-lGL", "-lm").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	var names []string
	commands := map[string][]string{}
	for _, line := range linesOf(t, "programs.txt") {
		name := filepath.Base(wordsOf(line)[0])
		names = append(names, name)
		commands[name] = wordsOf(line)
	}
	judge(t, names, func(t *testing.T, name string) error {
		t.Parallel()
		var pictures []picture
		display := xvfb.Start(t)
		for _, driver := range []string{"llvmpipe", *driver} {
			home := t.TempDir()
			// Mesa reports glvk's version, so that the program takes the same path.
			output, end := run(t, driver, []string{"DISPLAY=" + display, "HOME=" + home, "LD_PRELOAD=" + frames, "WARM_UP=59", "FRAMES=0",
				"PICTURE=" + home + "/picture", "MESA_GL_VERSION_OVERRIDE=2.1", "MESA_GLSL_VERSION_OVERRIDE=120",
				"SDL_AUDIODRIVER=dummy", "ALSOFT_DRIVERS=null"}, commands[name]...)
			rgba, err := os.ReadFile(home + "/picture")
			if _, report, _ := strings.Cut(output, "\nframes:"); err != nil || !strings.Contains(report, " "+driver) {
				return fmt.Errorf("it did not draw on %s:\n%s", driver, output)
			}
			if end != nil {
				return fmt.Errorf("on %s: %w\n%s", driver, end, output)
			}
			pictures = append(pictures, opaque(rgba))
		}
		return compare(pictures[0], pictures[1])
	})
}

func compare(reference, judged picture) error {
	const mostPercent = 2
	if reference.isBlank() {
		return errors.New("the frame is blank on llvmpipe, so it proves nothing")
	}
	if percent := difference(reference, judged); percent > mostPercent {
		return fmt.Errorf("%w: %.1f%% of the drawn pixels differ", errWrongResult, percent)
	}
	return nil
}

// isBlank reports whether a picture of the background alone would match.
func (p picture) isBlank() bool {
	background := slices.Repeat(p[:1], len(p))
	return difference(p, background) == 0
}

func TestBlankFramesDoNotMatch(t *testing.T) {
	blank := make(picture, width*height)
	if compare(blank, blank) == nil {
		t.Error("they match")
	}
}

func opaque(rgba []byte) picture {
	p := make(picture, width*height)
	for i := range min(len(p), len(rgba)/4) {
		p[i] = [3]byte(rgba[4*i:])
	}
	return p
}

// difference returns the percentage of the drawn pixels that have no like pixel nearby in the other picture. The
// colour of the first pixel is the background, which does not count.
func difference(a, b picture) float64 {
	drawn, different := 0, 0
	for i := range a {
		if a[i] != a[0] || b[i] != a[0] {
			drawn++
		}
		if !a.hasNear(i, b[i]) || !b.hasNear(i, a[i]) {
			different++
		}
	}
	return 100 * float64(different) / float64(max(drawn, 1))
}

// hasNear reports whether a pixel or one beside it has much the same colour.
func (p picture) hasNear(pixel int, color [3]byte) bool {
	const tolerance = 16
	for y := max(pixel/width-1, 0); y <= min(pixel/width+1, height-1); y++ {
		for x := max(pixel%width-1, 0); x <= min(pixel%width+1, width-1); x++ {
			var distance byte
			for channel, value := range p[y*width+x] {
				distance = max(distance, max(value, color[channel])-min(value, color[channel]))
			}
			if distance <= tolerance {
				return true
			}
		}
	}
	return false
}

func TestDifferenceForgivesAMovedEdgeOnly(t *testing.T) {
	dot := func(pixel int, shade byte) picture {
		p := make(picture, width*height)
		p[pixel] = [3]byte{shade}
		return p
	}
	if near, far, dim := difference(dot(700, 200), dot(701, 190)), difference(dot(700, 200), dot(702, 200)),
		difference(dot(700, 200), dot(700, 100)); near != 0 || far != 100 || dim != 100 {
		t.Errorf("the differences are %v, %v and %v", near, far, dim)
	}
}

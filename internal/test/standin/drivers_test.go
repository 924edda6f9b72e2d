//go:build drivers

package standin

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/test/standin/intel"
	"github.com/glvk/glvk/internal/test/standin/loader"
)

// The picture tests run on devices that draw nothing, so most of them fail. All that counts is that the
// driver compiles each pipeline that they ask for, and that they run to their end.
func TestDriversCompileThePipelines(t *testing.T) { compileWithDrivers(t, "../../../gl", 200) }

func TestDriversCompileRandomShaders(t *testing.T) { compileWithDrivers(t, "../../shader", 36) }

// compileWithDrivers runs a package's tests. Fewer pipelines than some number would mean that most ended before they drew.
func compileWithDrivers(t *testing.T, pictureTests string, fewest int) {
	gpu, err := intel.Build(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	radeon, _ := filepath.Glob("/usr/share/vulkan/icd.d/radeon_icd*.json")
	if len(radeon) == 0 {
		t.Fatal("no Vulkan driver for AMD GPUs: install the Debian package mesa-vulkan-drivers")
	}
	binary := filepath.Join(t.TempDir(), "gl.test")
	logging := loader.Variable(t)
	if output, err := exec.Command("go", "test", "-c", "-o", binary, pictureTests).CombinedOutput(); err != nil {
		t.Fatalf("building the picture tests: %v\n%s", err, output)
	}
	for name, variables := range map[string][]string{
		"Intel": {"VK_ICD_FILENAMES=" + gpu.Drivers, "LD_PRELOAD=" + gpu.Library, "GLVK_DEVICE=Intel"},
		"AMD":   {"VK_ICD_FILENAMES=" + strings.Join(radeon, ":"), "RADV_FORCE_FAMILY=navi21", "STANDIN_NULL=1", "GLVK_DEVICE=RADV"},
	} {
		for _, disabled := range []string{"", "all"} {
			t.Run(name+" disable="+disabled, func(t *testing.T) {
				t.Parallel()
				checkPipelines(t, fewest, runPictureTests(t, pictureTests, binary, slices.Concat(variables, []string{logging, "GLVK_DISABLE=" + disabled})))
			})
		}
	}
}

// runPictureTests returns the stand-in loader's log of pipelines.
func runPictureTests(t *testing.T, pictureTests, binary string, variables []string) string {
	scratch := t.TempDir()
	log := filepath.Join(scratch, "pipelines")
	command := exec.CommandContext(t.Context(), binary, "-test.timeout=8m")
	command.Dir = pictureTests
	inherited := slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "VK_DRIVER_FILES=") })
	command.Env = slices.Concat(inherited, variables,
		[]string{"STANDIN_PIPELINES=" + log, "TMPDIR=" + scratch, "XDG_CACHE_HOME=" + scratch, "XDG_RUNTIME_DIR=" + scratch})
	output, err := command.CombinedOutput()
	// Go's tests end with 1 if some fail, and with 2 if they crash or hang.
	if state := command.ProcessState; state == nil || !state.Success() && state.ExitCode() != 1 {
		start := max(bytes.LastIndex(output, []byte("--- FAIL")), 0)
		t.Fatalf("the picture tests end with %v:\n%s", err, output[start:])
	}
	pipelines, err := os.ReadFile(log)
	if err != nil {
		t.Fatalf("no pipeline was compiled: %v\n%s", err, output[:min(len(output), 2000)])
	}
	return string(pipelines)
}

func checkPipelines(t *testing.T, fewest int, log string) {
	var compiled int
	var slowest float64
	for line := range strings.Lines(log) {
		var result int
		var milliseconds float64
		if _, err := fmt.Sscan(line, &result, &milliseconds); err != nil || result < 0 {
			t.Fatalf("a pipeline does not compile; its VkResult and time are %q", line)
		}
		compiled++
		slowest = max(slowest, milliseconds)
	}
	if compiled < fewest {
		t.Errorf("only %d pipelines were compiled", compiled)
	}
	t.Logf("%d pipelines compile, the slowest in %.0f ms", compiled, slowest)
}

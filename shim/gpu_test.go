package shim

import (
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/test/standin/loader"
)

// runOnGPU is runHost on the stand-in loader, for a host that intercepts Vulkan calls. The validation
// layer would object to those that are left out, and has locks of its own.
func runOnGPU(t *testing.T, commandLine string) outcome {
	t.Helper()
	compile(t, strings.Fields(commandLine)[0], "-rdynamic")
	return runHost(t, commandLine, loader.Variable(t), "STANDIN_KINDS=discrete", withoutValidation)
}

func TestOthersDrawWhileAThreadIsHeld(t *testing.T) {
	for _, arguments := range []string{
		"apart pipeline", "apart swap", "apart bind",
		"shared acquire", "shared finish", "shared read", "shared query",
	} {
		t.Run(arguments, func(t *testing.T) { runOnGPU(t, "guest/held_thread "+arguments).expect(t, success) })
	}
}

func TestFrontBufferWaitsForNoRefresh(t *testing.T) {
	runOnGPU(t, "guest/front_flush").expect(t, success)
}

func TestGroupsDrawInOneWindow(t *testing.T) {
	runHost(t, "guest/one_window", "GLVK_VSYNC=0").expect(t, success)
}

func TestDeletedObjectsLeaveNothingBehind(t *testing.T) {
	for _, owner := range []string{"objects", "contexts"} {
		for _, device := range []string{"STANDIN_KINDS=software", "STANDIN_KINDS=discrete STANDIN_MEMORY=1"} {
			t.Run(owner+" "+device, func(t *testing.T) {
				environment := append(strings.Fields(device), loader.Variable(t), withoutValidation, "GLVK_VSYNC=0")
				runHost(t, "guest/soak "+owner, environment...).expect(t, success)
			})
		}
	}
}

func TestSwapIntervalCountsRefreshes(t *testing.T) {
	runOnGPU(t, "guest/swap_interval").expect(t, success)
}

func TestConfigsHaveEachSampleCountOfTheDevice(t *testing.T) {
	got := runHost(t, "glx/sample_counts", loader.Variable(t), withoutValidation, "STANDIN_SAMPLES=15")
	got.expect(t, success)
	got.prints(t, "^2 4 8 0 $")
}

func TestAFallFromTheSwapchainIsReportedOnce(t *testing.T) {
	runHost(t, "glx/window_life", loader.Variable(t), withoutValidation, "STANDIN_KINDS=discrete", "STANDIN_NO_SWAPCHAIN=1").
		expect(t, success, "slower than a swapchain")
}

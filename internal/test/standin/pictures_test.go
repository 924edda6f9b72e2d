//go:build drivers

package standin

import (
	"os"
	"os/exec"
	"testing"

	"github.com/glvk/glvk/internal/test/standin/bare"
	"github.com/glvk/glvk/internal/test/standin/loader"
)

// glvk takes other paths on a discrete GPU than on a software device, so lavapipe poses as one.
func TestPicturesAreRightOnADiscreteCard(t *testing.T) {
	card := []string{loader.Variable(t), "STANDIN_KINDS=discrete", "STANDIN_MEMORY=1", "STANDIN_STRIDE=1"}
	testPictures(t, card, ".", "./gl", "./glfwvk", "./internal/shader")
}

func TestPicturesAreRightOnBareVulkan11(t *testing.T) {
	testPictures(t, bare.Variables(t, bare.Whole), ".", "./gl", "./glfwvk", "./internal/shader", "./examples/...")
}

func TestPicturesAreRightOnAPortabilitySubset(t *testing.T) {
	testPictures(t, bare.Variables(t, bare.Subset), "./gl")
}

func testPictures(t *testing.T, variables []string, packages ...string) {
	arguments := append([]string{"test", "-count=1", "-skip", "AnotherModule"}, packages...)
	command := exec.CommandContext(t.Context(), "go", arguments...)
	command.Dir = "../../.."
	command.Env = append(os.Environ(), variables...)
	if output, err := command.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, output)
	}
}

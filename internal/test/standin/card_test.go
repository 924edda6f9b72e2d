//go:build drivers

package standin

import (
	"os"
	"os/exec"
	"testing"

	"github.com/glvk/glvk/internal/test/standin/loader"
)

// glvk takes other paths on a discrete GPU than on a software device, so lavapipe poses as one.
func TestPicturesAreRightOnADiscreteCard(t *testing.T) {
	command := exec.CommandContext(t.Context(), "go", "test", "-count=1", "-skip", "AnotherModule", ".", "./gl", "./glfwvk", "./internal/shader")
	command.Dir = "../../.."
	command.Env = append(os.Environ(), loader.Variable(t), "STANDIN_KINDS=discrete", "STANDIN_MEMORY=1", "STANDIN_STRIDE=1")
	if output, err := command.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, output)
	}
}

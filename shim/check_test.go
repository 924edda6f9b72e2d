package shim

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/test/lavapipe"
	"github.com/glvk/glvk/internal/test/standin/bare"
	"github.com/glvk/glvk/internal/test/standin/loader"
)

const everyScenePasses = `Scenes +\d\d passed, 0 failed, 0 absent`

func TestCheckPasses(t *testing.T) {
	for name, c := range map[string]struct {
		environment []string
		patterns    []string
	}{
		"as it is": {
			patterns: []string{`^ok +glNormal`, `ok +a window`, `Device +\w`, `Driver +\w`, `Swap +\d`, everyScenePasses},
		},
		"with every fallback": {
			environment: []string{"GLVK_DISABLE=all"},
			patterns:    []string{`GLVK_DISABLE +all`, `Fallbacks .*logic-op`, `absent +depth clamp`, ` 0 failed`},
		},
		"with no display": {
			environment: []string{"DISPLAY="},
			patterns:    []string{`absent +a window.*no display`, ` 0 failed`},
		},
		"on a discrete card": {
			environment: []string{loader.Variable(t), "STANDIN_KINDS=discrete", "STANDIN_MEMORY=1"},
			patterns:    []string{`Device .*discrete`, everyScenePasses},
		},
		"on bare Vulkan 1.1": {
			environment: bare.Variables(t, bare.Whole),
			patterns:    []string{`Vulkan +1\.1`, ` 0 failed`},
		},
		"on the portability subset": {
			environment: bare.Variables(t, bare.Subset),
			patterns:    []string{`Fallbacks .*lod-bias`, ` 0 failed`},
		},
		"under settings that change pictures": {
			environment: []string{
				"GLVK_FORCE_NORMALIZE=1", "GLVK_SHOW_NORMALS=1", "GLVK_HUD=1", "GLVK_GL_VERSION=1.5", "GLVK_LOD_BIAS=2", "GLVK_RENDERER=Radeon",
			},
			patterns: []string{everyScenePasses},
		},
	} {
		t.Run(name, func(t *testing.T) {
			got := execute(t, c.environment, launcher, "check")
			got.expect(t, success)
			got.prints(t, c.patterns...)
		})
	}
}

func TestCheckHasASceneForEachOption(t *testing.T) {
	refusal := execute(t, []string{"GLVK_DISABLE=fly"}, launcher, "check")
	refusal.expect(t, "exit status 3", `cannot disable "fly"`)
	_, options, found := strings.Cut(refusal.stderr, "the optional features are ")
	if !found {
		t.Fatalf("no options are listed in %q", refusal.stderr)
	}
	got := execute(t, nil, launcher, "check")
	for _, option := range regexp.MustCompile(`[\w-]+`).FindAllString(options, -1) {
		got.prints(t, `(?m)^ok .*\((.*, )?`+option+`[,)]`)
	}
}

func TestCheckNamesWhatIsSpoiled(t *testing.T) {
	// Another device may lack the features to spoil.
	drivers, err := lavapipe.Manifests()
	if err != nil {
		t.Fatal(err)
	}
	standIn := []string{loader.Variable(t), "VK_ICD_FILENAMES=" + drivers, "VK_DRIVER_FILES=" + drivers, "GLVK_DEVICE=", "GLVK_VALIDATE=0"}
	for name, c := range map[string]struct {
		spoil, disable string
		patterns       []string
	}{
		"a wrong picture": {
			spoil:    "logicOp",
			patterns: []string{`FAILED +logic operations.*pixel`, ` 1 failed`, `Remedy +GLVK_DISABLE=logic-op\n$`},
		},
		"a hang": {
			spoil:    "depthClamp",
			patterns: []string{`FAILED +depth clamp.*hangs`, ` 1 failed`, `Remedy +GLVK_DISABLE=depth-clamp\n$`},
		},
		"a crash before any scene": {
			spoil:    "wideLines",
			patterns: []string{`FAILED +glNormal.*crashes`, `Remedy +GLVK_DISABLE=wide-lines\n$`},
		},
		"two faults, beside the user's own setting": {
			spoil:    "fillModeNonSolid,logicOp",
			disable:  "s3tc",
			patterns: []string{`FAILED +unfilled polygons.*crashes`, `Remedy +GLVK_DISABLE=s3tc,line-polygons,logic-op\n$`},
		},
		"a fault with no fallback": {
			spoil:    "blendConstants",
			patterns: []string{`FAILED +blending with a constant`, `Remedy +no GLVK_DISABLE mends it\n$`},
		},
		"one fault of each kind": {
			spoil:    "blendConstants,logicOp",
			patterns: []string{`Remedy +GLVK_DISABLE=logic-op\n +Not mended +blending with a constant\n$`},
		},
	} {
		t.Run(name, func(t *testing.T) {
			environment := slices.Concat(standIn, []string{"STANDIN_SPOIL=" + c.spoil, "GLVK_DISABLE=" + c.disable})
			got := execute(t, environment, launcher, "check")
			got.expect(t, "exit status 1")
			got.prints(t, c.patterns...)
		})
	}
}

func TestCheckRefusesInOneLine(t *testing.T) {
	execute(t, nil, launcher, "check", "extra").expect(t, "exit status 2", "no argument")
	execute(t, nil, launcher, "check", "--device", "abacus").expect(t, "exit status 3", `no Vulkan device matches "abacus"`)
	execute(t, []string{"VK_ICD_FILENAMES=/nonexistent"}, launcher, "check").expect(t, "exit status 3", "mesa-vulkan-drivers")

	program := filepath.Join(launcher, "../../lib/glvk/glvk-check")
	withOtherDriver := []string{"EGL_LOG_LEVEL=fatal"}
	execute(t, withOtherDriver, program).expect(t, "exit status 3", `not glvk's.*"glvk check"`)
}

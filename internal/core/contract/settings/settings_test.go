package settings

import (
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestFromEnvironmentKeepsTheGoodVariables(t *testing.T) {
	for _, setting := range Table {
		t.Setenv(setting.Variable, "")
	}
	t.Setenv("GLVK_VSYNC", "0")
	t.Setenv("GLVK_MSAA", "many")
	t.Setenv("GLVK_HUD", "1")
	t.Setenv("GLVK_DISABLE", "a,b")
	got, err := FromEnvironment()
	if err == nil || !strings.Contains(err.Error(), `GLVK_MSAA: "many"`) {
		t.Errorf("the error is %v", err)
	}
	if difference := cmp.Diff(Settings{NoVSync: true, HUD: true, Disable: []string{"a", "b"}}, got); difference != "" {
		t.Errorf("(-want +got)\n%s", difference)
	}
}

func TestTheManualListsEverySetting(t *testing.T) {
	manual, err := os.ReadFile("../../../../docs/settings.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, setting := range Table {
		if !strings.Contains(string(manual), "`"+setting.Variable+"`") || !strings.Contains(string(manual), "`--"+setting.Flag) {
			t.Errorf("%s or its flag is missing", setting.Variable)
		}
	}
}

func TestABadValueIsNamed(t *testing.T) {
	for variable, value := range map[string]string{"GLVK_LOD_BIAS": "NaN", "GLVK_MAX_FPS": "-1", "GLVK_HIDE_EXTENSIONS": "GL_EXT_nothing"} {
		t.Run(variable, func(t *testing.T) {
			t.Setenv(variable, value)
			if _, err := FromEnvironment(); err == nil || !strings.Contains(err.Error(), value) {
				t.Errorf("the error is %v", err)
			}
		})
	}
}

package shim

import (
	"bytes"
	"debug/elf"
	"encoding/binary"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/core/contract/settings"
)

func writeProgram(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "program")
	if err := os.WriteFile(path, []byte(content), 0o755); err != nil {
		t.Fatal(err)
	}
	return path
}

func (o outcome) prints(t *testing.T, patterns ...string) {
	t.Helper()
	for _, pattern := range patterns {
		if !regexp.MustCompile(pattern).MatchString(o.stdout) {
			t.Errorf("stdout does not match %q:\n%s", pattern, o.stdout)
		}
	}
}

func TestRunKeepsArgumentsEnvironmentAndStatus(t *testing.T) {
	script := writeProgram(t, `printf '[%s]' "$@" "$KEPT" "$GLVK_HUD" "$GLVK_MSAA" "${LD_LIBRARY_PATH%%:*}"; exit 42`)
	got := execute(t, []string{"KEPT=a b", "LD_LIBRARY_PATH=/first"}, launcher, "run", "--hud", "--msaa=4", script, "--help", "", "c d")
	got.expect(t, "exit status 42")
	got.prints(t, "^"+regexp.QuoteMeta("[--help][][c d][a b][1][4][/first]")+"$")
}

func TestRunKeepsLimitsAndSignals(t *testing.T) {
	state := func(prefix ...string) string {
		arguments := append([]string{"sh", "-c", `ulimit -Sn 200; exec env --ignore-signal=PIPE,TERM --block-signal=CHLD,INT "$@"`, "sh"}, prefix...)
		got := execute(t, nil, append(arguments, "grep", "-hE", "^(SigBlk|SigIgn|Max open files)", "/proc/self/status", "/proc/self/limits")...)
		got.expect(t, success)
		return got.stdout
	}
	if alone, launched := state(), state(launcher, "run"); alone != launched {
		t.Errorf("alone:\n%slaunched:\n%s", alone, launched)
	}
}

func TestWrapperScriptMayReplaceTheLibraryPath(t *testing.T) {
	for _, host := range []string{"glx/late_attribute", "egl/window"} {
		script := writeProgram(t, "#!/bin/sh\nexport LD_LIBRARY_PATH=/nonexistent\nexec "+compile(t, host)+"\n")
		execute(t, nil, launcher, "run", script).expect(t, success)
	}
}

func TestLauncherNamesWhatIsWrong(t *testing.T) {
	header := elf.Header32{Type: uint16(elf.ET_EXEC), Machine: uint16(elf.EM_ARM), Version: 1}
	copy(header.Ident[:], elf.ELFMAG+"\x01\x01\x01")
	var narrow bytes.Buffer
	if err := binary.Write(&narrow, binary.LittleEndian, header); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ arguments, environment, status, message string }{
		{"", "", "2", "no command"},
		{"fly", "", "2", `unknown command "fly"`},
		{"run", "", "2", "needs a program"},
		{"run --fly true", "", "2", "-fly"},
		{"run --msaa lots true", "", "2", `"lots" is not a whole number`},
		{"run true", "GLVK_HUD=maybe", "2", "GLVK_HUD"},
		{"run no-such-program", "", "127", "no-such-program.*not found"},
		{"run /etc/passwd", "", "126", "permission denied"},
		{"run " + writeProgram(t, narrow.String()), "", "126", "32-bit"},
		{"info extra", "", "2", "no argument"},
		{"info --device abacus", "", "1", `no Vulkan device matches "abacus"`},
		{"info", "VK_ICD_FILENAMES=/nonexistent", "1", "mesa-vulkan-drivers"},
	} {
		t.Run(c.message, func(t *testing.T) {
			execute(t, strings.Fields(c.environment), append([]string{launcher}, strings.Fields(c.arguments)...)...).
				expect(t, "exit status "+c.status, c.message)
		})
	}
}

// Debian's chage is set-group-ID. The dynamic linker shows a process's AT_SECURE only if that is 0.
func TestSetGroupIDProgram(t *testing.T) {
	const (
		program      = "/usr/bin/chage"
		unprivileged = `(?s)AT_SECURE: +0\n[^/]*/usr/bin/chage`
	)
	show := []string{"LD_SHOW_AUXV=1"}
	var warning []string
	// A container may already deny all new privileges.
	if !regexp.MustCompile(unprivileged).MatchString(execute(t, show, program, "--help").stdout) {
		warning = []string{"glvk: /usr/bin/chage is set-group-ID.*--no-privileges"}
	}
	execute(t, nil, launcher, "run", program, "--help").expect(t, success, warning...)

	for _, path := range []string{program, writeProgram(t, "#!/bin/sh\nexec "+program+" --help\n")} {
		got := execute(t, show, launcher, "run", "--no-privileges", path, "--help")
		got.expect(t, success)
		got.prints(t, unprivileged)
	}
}

func TestProgramHearsWhyThereIsNoDevice(t *testing.T) {
	got := runHost(t, "egl/surfaceless", "VK_ICD_FILENAMES=/nonexistent")
	got.expect(t, "exit status 1", "glvk: .*mesa-vulkan-drivers", "not true: .*eglCreateContext")
}

func TestHelpAndVersion(t *testing.T) {
	help := execute(t, nil, launcher, "--help")
	help.expect(t, success)
	for _, setting := range settings.Table {
		if setting.Flag != "" {
			help.prints(t, "--"+setting.Flag+" .*"+setting.Variable)
		}
	}
	version := execute(t, nil, launcher, "--version")
	version.expect(t, success)
	version.prints(t, `^glvk \d+\.\d+\.\d+\n$`)
}

func TestInfo(t *testing.T) {
	got := execute(t, nil, launcher, "info", "--device", "0")
	got.expect(t, success)
	got.prints(t, `  0  .*\(chosen\)`, `renderer +glvk`, `version +2\.1`, "GL_ARB_multitexture")
}

//go:build platforms

package shim

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/glvk/glvk/internal/test/xclient"
	"github.com/glvk/glvk/internal/test/xvfb"
)

// wine is the 64-bit loader, which starts the other for a 32-bit program.
const wine = "/usr/lib/wine/wine64"

// A wineTarget is one width of Windows, in a Wine prefix that nothing was installed in.
type wineTarget struct {
	target, folder, tools string
	display               string
	environment           []string
}

func TestPlatformWindows(t *testing.T) {
	wineTarget{target: "windows-amd64", folder: "x64", tools: "x86_64-w64-mingw32"}.test(t)
}

func Test32Windows(t *testing.T) {
	t.Parallel()
	wineTarget{target: "windows-386", folder: "x86", tools: "i686-w64-mingw32"}.test(t)
}

func (w wineTarget) test(t *testing.T) {
	w.display = xvfb.Start(t)
	w.environment = startWine(t, w.display)
	w.holdDesktop(t)
	t.Run("exports", w.testExports)
	t.Run("wgl", w.testWGL)
	t.Run("guest", w.testGuest)
	t.Run("settings", w.testSettings)
	t.Run("failures", w.testFailures)
	t.Run("launcher", w.testLauncher)
	t.Run("zip", w.testZip)
	t.Run("check", w.testCheck)
	t.Run("gl", w.testGL)
	t.Run("go", w.testGoPrograms)
}

// startWine starts Wine in a fresh prefix, until the test ends. Wine has no layers of its own, so the host's loader validates.
func startWine(t *testing.T, display string) (environment []string) {
	overrides := "opengl32=n,b;mscoree,mshtml,winemenubuilder.exe="
	prefix := filepath.Join(t.TempDir(), "wine")
	script := `"$0" wineboot`
	environment = []string{"WINEDEBUG=-all", "DISPLAY=" + display, withoutValidation}
	if *isEmulated {
		// The script has made the prefix. Listing fonts and devices would take most of each program's time.
		overrides += ";winedevice.exe=d"
		prefix = builtFor("wine", "")
		script = `"$0" cmd /c exit`
		environment = append(environment, "FONTCONFIG_FILE="+writeProgram(t, "<fontconfig><dir>/usr/share/wine/fonts</dir></fontconfig>"))
	} else {
		environment = append(environment, "VK_INSTANCE_LAYERS=VK_LAYER_KHRONOS_validation")
	}
	environment = append(environment, "WINEPREFIX="+prefix, "WINEDLLOVERRIDES="+overrides)
	// Wine's own processes outlive a program and would hold its output open, so they start first, with none.
	start := command(t, environment, "sh", "-c", `mkdir -p "$WINEPREFIX" && wineserver -p && `+script, wine)
	t.Cleanup(func() {
		stop := exec.Command("sh", "-c", "wineserver -k; wineserver -w")
		stop.Env = start.Env
		if err := stop.Run(); err != nil {
			t.Error(err)
		}
	})
	if err := start.Run(); err != nil {
		t.Fatalf("making a Wine prefix: %v", err)
	}
	return environment
}

// holdDesktop spares each program the start of Wine's desktop, and a race with its end.
func (w wineTarget) holdDesktop(t *testing.T) {
	program := filepath.Join(t.TempDir(), "desktop.exe")
	w.compile(t, "desktop", program)
	c := exec.Command(wine, program) // it ends with Wine's server
	c.Env = command(t, w.environment, program).Env
	output, err := c.StdoutPipe()
	if err = errors.Join(err, c.Start()); err == nil {
		_, err = output.Read(make([]byte, 1))
	}
	if err != nil {
		t.Fatalf("opening Wine's desktop: %v", err)
	}
}

func (w wineTarget) dll(name string) string {
	return filepath.Join(launcher, "../../windows", w.folder, name)
}

func (w wineTarget) compile(t *testing.T, source, output string, flags ...string) {
	t.Helper()
	mustRun(t, slices.Concat([]string{w.tools + "-gcc", "-O1", "-Wall", "-Wextra", "-Werror", "-o", output, "testdata/wgl/" + source + ".c",
		"-lopengl32", "-lgdi32"}, flags)...)
}

// install puts a program in a folder of its own, with the DLLs beside it.
func (w wineTarget) install(t *testing.T, name string) (program string) {
	t.Helper()
	folder := filepath.Join(t.TempDir(), "Jeux vidéo")
	mustRun(t, "install", "-D", "-t", folder, w.dll("opengl32.dll"), w.dll("glvk-core.dll"))
	program = filepath.Join(folder, name+".exe")
	w.compile(t, name, program)
	return program
}

func windowsPath(path string) string { return "Z:" + strings.ReplaceAll(path, "/", `\`) }

// run has cmd tell the status, since Wine kills a process that is slow to go after it has ended.
// It gives the lines of glvk.log as stderr. The validation layer writes to stdout.
func (w wineTarget) run(t *testing.T, program string, environment ...string) outcome {
	t.Helper()
	got := execute(t, slices.Concat(w.environment, environment, []string{"LC_ALL=C.UTF-8"}), wine, "cmd", "/c", windowsPath(program))
	log, err := os.ReadFile(filepath.Join(filepath.Dir(program), "glvk.log"))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		t.Fatal(err)
	}
	got.stderr = string(log) + got.stderr
	if strings.Contains(got.stdout, "Validation") {
		t.Error(got.stdout)
	}
	return got
}

const drawsWithGLVK = `version \d.* draws with glvk`

// mingw's import library lists the system's exports.
func (w wineTarget) testExports(t *testing.T) {
	names := func(pattern string, arguments ...string) (found []string) {
		for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(mustRun(t, arguments...), -1) {
			found = append(found, match[1])
		}
		return slices.Sorted(slices.Values(found))
	}
	library := strings.TrimSpace(mustRun(t, w.tools+"-gcc", "-print-file-name=libopengl32.a"))
	want := names(` T _?(\w+)`, w.tools+"-nm", library)
	got := names(`(?m)^\t\[ *\d+\] (\w+)$`, w.tools+"-objdump", "-p", w.dll("opengl32.dll"))
	if len(got) != 368 || !slices.Equal(got, want) {
		t.Errorf("the exports are\n%s, want\n%s", got, want)
	}
}

func (w wineTarget) testWGL(t *testing.T) {
	for name, lines := range map[string][]string{
		"formats": {"wglChoosePixelFormatARB finds no config with WGL_STEREO_ARB=1"}, "contexts": {`asks for OpenGL 4\.0`},
		"offscreen": nil, "windows": nil, "fonts": nil, "render_texture": nil, "on_demand": nil, "messages": nil,
	} {
		t.Run(name, func(t *testing.T) {
			w.run(t, w.install(t, name)).expect(t, success, append([]string{drawsWithGLVK}, lines...)...)
		})
	}
}

func (w wineTarget) testGuest(t *testing.T) {
	const plain = "VK_INSTANCE_LAYERS="
	w.run(t, w.install(t, "guest"), plain).expect(t, success, drawsWithGLVK, "bad pointer.*GetIntegerv")
	w.run(t, w.install(t, "reload"), plain).expect(t, success, drawsWithGLVK)

	crowded := w.install(t, "crowded")
	w.compile(t, "crowded", crowded, "-Wl,--stack,104857600")
	w.run(t, crowded, plain).expect(t, success, drawsWithGLVK)

	exit := w.install(t, "exit")
	w.compile(t, "exit", strings.TrimSuffix(exit, ".exe")+".dll", "-shared", "-DAS_LIBRARY")
	for range 3 {
		w.run(t, exit, plain).expect(t, "exit status 7", "while a DLL is being loaded", drawsWithGLVK)
	}
	if w.folder == "x86" {
		got := w.run(t, w.install(t, "address_space"), plain)
		got.expect(t, success, drawsWithGLVK)
		t.Log(got.stdout)
	}
}

func (w wineTarget) testSettings(t *testing.T) {
	program := w.install(t, "samples")
	file := []byte{0xff, 0xfe}
	for _, letter := range []byte("MSAA=4\r\nmssa=2") {
		file = append(file, letter, 0)
	}
	if err := os.WriteFile(filepath.Join(filepath.Dir(program), "GLVK.INI"), file, 0o644); err != nil {
		t.Fatal(err)
	}
	got := w.run(t, program)
	got.expect(t, success, `glvk.ini, line 2: there is no setting "mssa"`, drawsWithGLVK)
	got.prints(t, "^smooth")
}

func (w wineTarget) testFailures(t *testing.T) {
	// Go's runtime writes a trace where it would write a fatal error.
	program := w.install(t, "samples")
	w.run(t, program, "GODEBUG=schedtrace=10")
	if log, _ := os.ReadFile(filepath.Join(filepath.Dir(program), "glvk.log")); !strings.Contains(string(log), "SCHED") {
		t.Errorf("the log lacks what Go's runtime says:\n%s", log)
	}

	program = w.install(t, "no_driver")
	expectBox := func(got outcome, text string) {
		got.expect(t, success, text)
		got.prints(t, text)
		if strings.Count(got.stdout, "cannot start") != 1 {
			t.Errorf("want one message box, got:\n%s", got.stdout)
		}
	}
	expectBox(w.run(t, program, "VK_ICD_FILENAMES=/nonexistent", "VK_DRIVER_FILES=/nonexistent"), "install the current driver")
	if err := os.Remove(filepath.Join(filepath.Dir(program), "glvk-core.dll")); err != nil {
		t.Fatal(err)
	}
	expectBox(w.run(t, program), "glvk-core.dll cannot load")
}

func (w wineTarget) testLauncher(t *testing.T) {
	program := filepath.Join(t.TempDir(), "through_glx.exe")
	w.compile(t, "through_glx", program)
	execute(t, slices.Concat(w.environment, []string{"WINEDLLOVERRIDES="}), launcher, "run", wine, "cmd", "/c", windowsPath(program)).expect(t, success)
}

func (w wineTarget) testZip(t *testing.T) {
	folder := t.TempDir()
	mustRun(t, "unzip", "-j", "-d", folder, firstMatch(t, filepath.Join(launcher, "../../dist/*.zip")), "*"+w.folder+"/*", "*readme.txt")
	program := filepath.Join(folder, "samples.exe")
	w.compile(t, "samples", program)
	w.run(t, program).expect(t, success, drawsWithGLVK)
}

func (w wineTarget) testCheck(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "Jeux vidéo")
	mustRun(t, "unzip", "-j", "-d", folder, firstMatch(t, filepath.Join(launcher, "../../dist/*.zip")), "*"+w.folder+"/*")
	program := filepath.Join(folder, "glvk-check.exe")
	got := w.run(t, program, "VK_ICD_FILENAMES=/nonexistent", "VK_DRIVER_FILES=/nonexistent")
	got.expect(t, "exit status 3", "install the current driver", "glvk.log has the reason")
	if *isEmulated {
		return // an emulated PC is so slow that the check would take a scene for a hang
	}
	got = w.run(t, program)
	got.expect(t, success, drawsWithGLVK)
	got.prints(t, `System +windows`, `ok +a window`, everyScenePasses)
}

func (w wineTarget) testGL(t *testing.T) {
	runGLTests(t, w.target, w.environment, wine)
}

func (w wineTarget) testGoPrograms(t *testing.T) {
	for words, leastColors := range map[string]int{"headless.exe": 16, "overlay.exe": 4, "viewer.exe -o": 16} {
		commandLine := strings.Fields(words)
		picture := filepath.Join(t.TempDir(), "picture.png")
		execute(t, w.environment, slices.Concat([]string{wine, builtFor(w.target, commandLine[0])}, commandLine[1:], []string{picture})...).expect(t, success)
		if colors := countColors(readPicture(t, picture)); colors < leastColors {
			t.Errorf("%s draws %d colours", commandLine[0], colors)
		}
	}
	x := xclient.Connect(t, w.display)
	for _, name := range []string{"cube", "port", "breakout", "viewer"} {
		awaitPicture(t, "an empty screen", nil, func() bool { return countColors(x.Picture(x.Screen())) == 1 })
		c := command(t, w.environment, wine, builtFor(w.target, name+".exe"))
		awaitPicture(t, name, c, func() bool { return countColors(x.Picture(x.Screen())) > 1 })
	}
}

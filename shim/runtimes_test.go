package shim

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

const runtimeName = "libstdc++.so.6"

// systemVersions lists the symbol versions that the system's libstdc++ defines, the oldest first.
func systemVersions(t *testing.T) (versions []string) {
	t.Helper()
	path := strings.TrimSpace(mustRun(t, "cc", "-print-file-name="+runtimeName))
	definition := regexp.MustCompile(`Flags: none +Index: \d+ +Cnt: \d+ +Name: (\S+)`)
	for _, match := range definition.FindAllStringSubmatch(mustRun(t, "readelf", "--version-info", "--wide", path), -1) {
		versions = append(versions, match[1])
	}
	return versions
}

// gameFolder returns a folder with a libstdc++ that defines some versions, and has no code.
func gameFolder(t *testing.T, versions []string) string {
	t.Helper()
	var script strings.Builder
	for _, version := range versions {
		fmt.Fprintf(&script, "%s {};\n", version)
	}
	folder := t.TempDir()
	mustRun(t, "cc", "-shared", "-fPIC", "-DAS_LIBRARY", "-o", filepath.Join(folder, runtimeName), "testdata/guest/own_runtime.c",
		"-Wl,-soname,"+runtimeName, "-Wl,--version-script="+writeProgram(t, script.String()))
	return folder
}

func TestTheNewerRuntimeServesGameAndDriver(t *testing.T) {
	versions := systemVersions(t)
	older := gameFolder(t, versions[:3])
	newer := gameFolder(t, slices.Concat(versions, []string{"GLIBCXX_9.9"}))
	for name, flags := range map[string][]string{
		"linked":       {"-Wl,--no-as-needed", "-l:" + runtimeName},
		"loaded later": nil,
	} {
		t.Run(name, func(t *testing.T) {
			game := filepath.Join(t.TempDir(), "game")
			if err := os.Rename(compile(t, "guest/own_runtime", flags...), game); err != nil {
				t.Fatal(err)
			}
			run := func(folder, action string) outcome {
				script := writeProgram(t, "#!/bin/sh\nLD_LIBRARY_PATH="+folder+" exec "+game+" "+action+" 'two words' ''\n")
				got := execute(t, nil, launcher, "run", script)
				got.expect(t, success)
				return got
			}
			run(older, "draw").prints(t, "^the system's copy, 3 arguments\n$")
			run(newer, "rest").prints(t, "^the game's copy, 3 arguments\n$")
		})
	}
}

func TestADriverThatFailsToLoadIsNamedWithTheCause(t *testing.T) {
	folder := t.TempDir()
	driver := filepath.Join(folder, "libvulkan_card.so")
	manifest := filepath.Join(folder, "card.json")
	mustRun(t, "cc", "-shared", "-fPIC", "-DAS_LIBRARY", "-o", filepath.Join(folder, "libgone.so"), "testdata/guest/own_runtime.c")
	mustRun(t, "cc", "-shared", "-o", driver, "-xc", os.DevNull, "-Wl,--no-as-needed", "-L"+folder, "-lgone")
	text := fmt.Sprintf(`{"file_format_version": "1.0.0", "ICD": {"library_path": %q, "api_version": "1.3.0"}}`, driver)
	if err := os.WriteFile(manifest, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	got := execute(t, []string{withoutValidation, "VK_ICD_FILENAMES=" + manifest, "VK_DRIVER_FILES=" + manifest}, launcher, "info")
	got.expect(t, "exit status 1", "libgone.so: cannot open shared object file")
	if strings.Contains(got.stderr, "mesa-vulkan-drivers") {
		t.Errorf("it advises to install a driver:\n%s", got.stderr)
	}
}

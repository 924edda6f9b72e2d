package main

import (
	"debug/elf"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/glvk/glvk/internal/settings"
)

// The files of the driver, which lie in lib/glvk beside the launcher's bin.
const (
	vendorLibrary = "libGLX_glvk.so.0"
	shimLibrary   = "libglvk-shim.so"
	coreLibrary   = "libglvk-core.so"
	eglVendorFile = "egl_vendor.json"
)

// run replaces the process with a program. It returns only if that fails.
func run(arguments []string) error {
	options, err := settings.FromEnvironment()
	if err != nil {
		return failure{err, statusUsage}
	}
	directory, err := driverDirectory()
	if err != nil {
		return failure{fmt.Errorf("the driver cannot load: %w", err), statusNoDriver}
	}
	path, err := exec.LookPath(arguments[0])
	if err != nil && !errors.Is(err, exec.ErrDot) {
		return launchFailure(arguments[0], errors.Unwrap(err))
	}
	preload, err := inspect(path)
	if err != nil {
		return failure{err, statusCannotExecute}
	}
	if err := selectDriver(directory, preload); err != nil {
		return err
	}
	if options.NoPrivileges {
		if err := forgoPrivileges(); err != nil {
			return failure{err, statusCannotExecute}
		}
	}
	if kind := privilegeOf(path); kind != "" {
		fmt.Fprintf(os.Stderr, "glvk: %s is %s, so it will use the system's driver; --no-privileges runs it on glvk, with only your own rights\n", path, kind)
	}

	restoreSignals()
	err = syscall.Exec(path, arguments, os.Environ())
	if errors.Is(err, syscall.ENOEXEC) && isText(path) {
		// Like a shell, take a text without "#!" for a shell script.
		err = syscall.Exec("/bin/sh", append([]string{"sh", path}, arguments[1:]...), os.Environ())
	}
	return launchFailure(arguments[0], err)
}

func launchFailure(program string, err error) error {
	status := statusCannotExecute
	if errors.Is(err, exec.ErrNotFound) || errors.Is(err, fs.ErrNotExist) {
		status = statusNotFound
	}
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return failure{fmt.Errorf("cannot run %s: %w", program, err), status}
}

func isText(path string) bool {
	content, err := os.ReadFile(path)
	return err == nil && !slices.Contains(content[:min(len(content), 128)], 0)
}

// driverDirectory finds the driver and checks it, because GLVND replaces one that fails to load with
// another, in silence.
func driverDirectory() (string, error) {
	launcher, err := os.Executable()
	if err != nil {
		return "", err
	}
	directory := filepath.Join(launcher, "..", "..", "lib", "glvk")
	if strings.ContainsAny(directory, ":;") {
		return "", fmt.Errorf("its path, %s, has a colon or semicolon, which the dynamic linker takes for a separator", directory)
	}
	for _, name := range []string{vendorLibrary, shimLibrary} {
		if err := tryLoading(filepath.Join(directory, name)); err != nil {
			return "", err
		}
	}
	for _, name := range []string{coreLibrary, eglVendorFile} {
		if _, err := os.Stat(filepath.Join(directory, name)); err != nil {
			return "", err
		}
	}
	return directory, nil
}

// inspect refuses a program that cannot load the driver, and says whether it bears preloading.
// What is not ELF may be a wrapper script, and passes.
func inspect(path string) (preload bool, err error) {
	program, err := elf.Open(path)
	if err != nil {
		return true, nil
	}
	defer func() { _ = program.Close() }()
	if program.Class == elf.ELFCLASS32 {
		return false, fmt.Errorf("%s is a 32-bit program, and glvk has only a 64-bit driver", path)
	}
	// AddressSanitizer stops a program unless its own library comes first.
	libraries, _ := program.ImportedLibraries()
	return !slices.ContainsFunc(libraries, func(name string) bool { return strings.Contains(name, "asan") }), nil
}

// selectDriver sets the variables that make GLVND use glvk and nothing else.
func selectDriver(directory string, preload bool) error {
	err := errors.Join(
		os.Setenv("__GLX_VENDOR_LIBRARY_NAME", "glvk"),
		os.Setenv("__EGL_VENDOR_LIBRARY_FILENAMES", filepath.Join(directory, eglVendorFile)),
		appendToList("LD_LIBRARY_PATH", directory))
	if !preload {
		return err
	}
	// A preloaded library is found by its name even after a wrapper script replaces LD_LIBRARY_PATH.
	// LD_PRELOAD splits at spaces, so there only the search path can find it, and the linker says so
	// when it cannot.
	library := filepath.Join(directory, vendorLibrary)
	if strings.Contains(library, " ") {
		library = vendorLibrary
	}
	return errors.Join(err, appendToList("LD_PRELOAD", library))
}

func appendToList(variable, item string) error {
	list := filepath.SplitList(os.Getenv(variable))
	if slices.Contains(list, item) {
		return nil
	}
	return os.Setenv(variable, strings.Join(append(list, item), ":"))
}

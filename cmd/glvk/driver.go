package main

import (
	"debug/elf"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// The files of the driver, which lie in lib/glvk beside the launcher's bin.
const (
	vendorLibrary = "libGLX_glvk.so.0"
	shimLibrary   = "libglvk-shim.so"
	coreLibrary   = "libglvk-core.so"
	eglVendorFile = "egl_vendor.json"

	// narrowFolder has the same libraries for 32-bit programs, if they were built.
	narrowFolder = "32"
	// eitherFolder leads to the libraries of each process's own width: the dynamic linker expands $PLATFORM
	// to a name of the processor, and the Makefile makes a link for each.
	eitherFolder = "platform/$PLATFORM"
)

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
	if _, err := os.Stat(directory); errors.Is(err, fs.ErrNotExist) {
		return "", fmt.Errorf("%s is missing, since \"go install\" builds only the launcher: to get the libraries, "+
			"run \"make install PREFIX=%s\" in a clone of github.com/glvk/glvk", directory, filepath.Join(directory, "..", ".."))
	}
	for _, name := range []string{vendorLibrary, shimLibrary} {
		if err := tryLoading(filepath.Join(directory, name)); err != nil {
			return "", err
		}
	}
	return directory, findFiles(directory, coreLibrary, eglVendorFile)
}

func findFiles(directory string, names ...string) error {
	for _, name := range names {
		if _, err := os.Stat(filepath.Join(directory, name)); err != nil {
			return err
		}
	}
	return nil
}

func hasNarrowDriver(directory string) bool {
	return findFiles(filepath.Join(directory, narrowFolder), vendorLibrary, shimLibrary, coreLibrary) == nil
}

// inspect refuses a program that cannot load the driver, and says whether it bears preloading.
// What is not ELF may be a wrapper script, and passes.
func inspect(path, directory string) (preload bool, err error) {
	program, err := elf.Open(path)
	if err != nil {
		return true, nil
	}
	defer func() { _ = program.Close() }()
	if program.Class == elf.ELFCLASS32 && strconv.IntSize == 64 && (program.Machine != elf.EM_386 || !hasNarrowDriver(directory)) {
		return false, fmt.Errorf("%s is a 32-bit program, and glvk has no driver for it; make build-32 builds the one for x86", path)
	}
	// AddressSanitizer stops a program unless its own library comes first.
	libraries, _ := program.ImportedLibraries()
	return !slices.ContainsFunc(libraries, func(name string) bool { return strings.Contains(name, "asan") }), nil
}

// selectDriver sets the variables that make GLVND use glvk.
func selectDriver(directory string, preload bool) error {
	err := errors.Join(
		os.Setenv("__GLX_VENDOR_LIBRARY_NAME", "glvk"),
		os.Setenv(eglVendorsVariable, strings.Join(eglVendors(filepath.Join(directory, eglVendorFile)), ":")),
		appendToList("LD_LIBRARY_PATH", directory))
	library := filepath.Join(directory, vendorLibrary)
	if hasNarrowDriver(directory) {
		// A search passes over a library of the other width in silence, and a preload does not.
		err = errors.Join(err, appendToList("LD_LIBRARY_PATH", filepath.Join(directory, narrowFolder)))
		library = filepath.Join(directory, eitherFolder, vendorLibrary)
	}
	if !preload {
		return err
	}
	// A preloaded library is found by its name even after a wrapper script replaces LD_LIBRARY_PATH.
	// LD_PRELOAD splits at spaces, so there only the search path can find it, and the linker says so
	// when it cannot.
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

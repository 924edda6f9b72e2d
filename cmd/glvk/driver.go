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

	// folder32 has the same libraries for 32-bit programs, if they were built.
	folder32 = "32"
	// platformFolder leads to the 32-bit or 64-bit libraries, as each process needs: the dynamic linker expands $PLATFORM
	// to a name of the processor, and the Makefile makes a link for each.
	platformFolder = "platform/$PLATFORM"
)

// driverDirectory finds the driver and checks it, because GLVND silently falls back on
// another vendor if one fails to load.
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

func has32BitDriver(directory string) bool {
	return findFiles(filepath.Join(directory, folder32), vendorLibrary, shimLibrary, coreLibrary) == nil
}

// inspect rejects a program that cannot load the driver, and reports whether the stub can be preloaded into it.
// A file that is not ELF may be a wrapper script, and is accepted.
func inspect(path, directory string) (preload bool, err error) {
	program, err := elf.Open(path)
	if err != nil {
		return true, nil
	}
	defer func() { _ = program.Close() }()
	needs32BitDriver := program.Class == elf.ELFCLASS32 && strconv.IntSize == 64
	if needs32BitDriver && (program.Machine != elf.EM_386 || !has32BitDriver(directory)) {
		return false, fmt.Errorf("%s is a 32-bit program, and glvk has no driver for it; make build-32 builds the one for x86", path)
	}
	// AddressSanitizer stops a program unless its own library comes first.
	libraries, _ := program.ImportedLibraries()
	usesSanitizer := slices.ContainsFunc(libraries, func(name string) bool { return strings.Contains(name, "asan") })
	return !usesSanitizer, nil
}

// selectDriver sets the variables that make GLVND use glvk.
func selectDriver(directory string, preload bool) error {
	err := errors.Join(
		os.Setenv("__GLX_VENDOR_LIBRARY_NAME", "glvk"),
		os.Setenv(eglVendorsVariable, strings.Join(eglVendors(filepath.Join(directory, eglVendorFile)), ":")),
		appendToList("LD_LIBRARY_PATH", directory))
	library := filepath.Join(directory, vendorLibrary)
	if has32BitDriver(directory) {
		// The search path can name both folders, since the dynamic linker silently skips a library of the wrong ELF
		// class. It warns about such a library in LD_PRELOAD, so there the path must lead to the right one.
		err = errors.Join(err, appendToList("LD_LIBRARY_PATH", filepath.Join(directory, folder32)))
		library = filepath.Join(directory, platformFolder, vendorLibrary)
	}
	if !preload {
		return err
	}
	// A preloaded library is found by its name even after a wrapper script replaces LD_LIBRARY_PATH.
	// LD_PRELOAD splits at spaces, so a path that has one is replaced by the bare name. The dynamic linker then
	// needs the search path, and warns if that has been replaced.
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

package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"slices"
	"syscall"

	"github.com/glvk/glvk/internal/core/contract/settings"
	"github.com/glvk/glvk/internal/doctor"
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
	preload, err := inspect(path, directory)
	if err != nil {
		return failure{err, statusCannotExecute}
	}
	if err := selectDriver(directory, preload); err != nil {
		return err
	}
	if err := prepareDoctorReport(options.DoctorReport); err != nil {
		return failure{err, statusUsage}
	}
	if options.NoPrivileges {
		if err := forbidNewPrivileges(); err != nil {
			return failure{err, statusCannotExecute}
		}
	}
	if kind := privilegeOf(path); kind != "" {
		fmt.Fprintf(os.Stderr, "glvk: %s is %s, so it will use the system's driver; --no-privileges runs it on glvk, with only your own rights\n", path, kind)
	}

	restoreSignals()
	err = syscall.Exec(path, arguments, os.Environ())
	if errors.Is(err, syscall.ENOEXEC) && isText(path) {
		// Like a shell, treat a text file without "#!" as a shell script.
		err = syscall.Exec("/bin/sh", append([]string{"sh", path}, arguments[1:]...), os.Environ())
	}
	return launchFailure(arguments[0], err)
}

// prepareDoctorReport gives the program the report's absolute path, since the program may change its working
// directory. It also starts the page, so that a path that cannot be written fails now and not after the run.
func prepareDoctorReport(path string) error {
	if path == "" {
		return nil
	}
	if err := doctor.StartPage(path); err != nil {
		return err
	}
	return os.Setenv("GLVK_DOCTOR_REPORT", path)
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

package main

import (
	"fmt"
	"path/filepath"
)

// checkProgram lies beside the driver's libraries. Its source is in the folder check.
const checkProgram = "glvk-check"

// check replaces the process with the program that draws test scenes through the driver. It returns only if that fails.
func check() error {
	directory, err := driverDirectory()
	if err != nil {
		return failure{fmt.Errorf("the driver cannot load: %w", err), statusNoDriver}
	}
	return run([]string{filepath.Join(directory, checkProgram)})
}

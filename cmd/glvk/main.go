// Command glvk runs unmodified OpenGL programs on Vulkan, and describes and checks the Vulkan devices.
//
// Usage:
//
//	glvk run [FLAGS] PROGRAM [ARGUMENTS...]
//	glvk info [--device NAME]
//	glvk check [--device NAME]
//
// docs/running.md is its manual.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
)

// version is set by the Makefile.
var version = "unreleased"

// The launcher's own exit statuses are those of env(1), so that they can be told from a program's.
const (
	statusFailed        = 1
	statusUsage         = 2
	statusNoDriver      = 125
	statusCannotExecute = 126
	statusNotFound      = 127
)

// A failure is an error with the exit status that it calls for.
type failure struct {
	error
	status int
}

func usageError(format string, arguments ...any) error {
	return failure{fmt.Errorf(format+"; see glvk --help", arguments...), statusUsage}
}

var errVersion = errors.New("the version was asked for")

func main() {
	err := dispatch(os.Args[1:], os.Stdout)
	switch {
	case errors.Is(err, flag.ErrHelp):
		fmt.Print(help())
	case errors.Is(err, errVersion):
		fmt.Println("glvk", version)
	case err != nil:
		fmt.Fprintln(os.Stderr, "glvk:", err)
		f := failure{status: statusFailed}
		errors.As(err, &f)
		os.Exit(f.status)
	}
}

// dispatch runs a command. Flags may come before its name and after it.
func dispatch(arguments []string, out io.Writer) error {
	arguments, err := applyFlags(arguments)
	if err != nil {
		return err
	}
	if len(arguments) == 0 {
		return usageError("no command given")
	}
	command := arguments[0]
	arguments, err = applyFlags(arguments[1:])
	if err != nil {
		return err
	}
	switch {
	case command == "help":
		return flag.ErrHelp
	case command == "run" && len(arguments) == 0:
		return usageError("run needs a program")
	case command == "run":
		return run(arguments)
	case command == "info" && len(arguments) > 0:
		return usageError("info takes no argument, but got %q", arguments[0])
	case command == "info":
		return info(out)
	case command == "check" && len(arguments) > 0:
		return usageError("check takes no argument, but got %q", arguments[0])
	case command == "check":
		return check()
	}
	return usageError("unknown command %q", command)
}

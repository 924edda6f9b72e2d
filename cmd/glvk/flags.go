package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/glvk/glvk/internal/core/contract/settings"
)

// applyFlags sets the variable of each leading flag, and returns the other arguments.
func applyFlags(arguments []string) ([]string, error) {
	flags := flag.NewFlagSet("glvk", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	wantsVersion := flags.Bool("version", false, "")
	for _, setting := range settings.Table {
		apply := func(value string) error {
			if err := setting.Set(new(settings.Settings), value); err != nil {
				return err
			}
			return os.Setenv(setting.Variable, value)
		}
		switch {
		case setting.Flag == "": // it has only a variable
		case setting.Argument == "":
			flags.BoolFunc(setting.Flag, "", func(value string) error { return apply(strings.Replace(value, "true", "1", 1)) })
		default:
			flags.Func(setting.Flag, "", apply)
		}
	}
	err := flags.Parse(arguments)
	switch {
	case errors.Is(err, flag.ErrHelp):
		return nil, err
	case err != nil:
		return nil, usageError("%w", err)
	case *wantsVersion:
		return nil, errVersion
	}
	return flags.Args(), nil
}

func help() string {
	var b strings.Builder
	b.WriteString(`Usage: glvk run [FLAGS] PROGRAM [ARGUMENTS...]
       glvk info [--device NAME]
       glvk check [--device NAME]

Commands:
  run    run a program that uses OpenGL up to 2.1, or OpenGL ES up to 2.0, on Vulkan
  info   list the Vulkan devices, the one chosen and the OpenGL features on it
  check  draw test scenes on the device, name the GLVK_DISABLE that mends a wrong one, and print a bug report

Flags, and the environment variables that do the same:
`)
	for _, setting := range settings.Table {
		if setting.Flag != "" {
			fmt.Fprintf(&b, "  --%-18s %s\n        %s\n", setting.Flag+" "+setting.Argument, setting.Variable, setting.Help)
		}
	}
	b.WriteString("  --help\n  --version\n")
	return b.String()
}

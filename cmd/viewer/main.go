package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
)

// The exit statuses.
const (
	statusOK = iota
	statusFailed
	statusBadUsage
	statusNeedsMending
)

// version is set by the Makefile.
var version = "unreleased"

func main() { os.Exit(run(os.Args[1:], console{stdout: os.Stdout, stderr: ownStderr()})) }

func run(arguments []string, console console) int {
	r, err := parseRequest(arguments, console.stdout)
	switch {
	case errors.Is(err, flag.ErrHelp):
		return statusOK
	case err != nil:
		console.complain(err.Error() + " (see viewer -help)")
		return statusBadUsage
	case r.version:
		_, _ = fmt.Fprintln(console.stdout, "glvk viewer", version)
		return statusOK
	}
	if status, supervised := supervise(r.paths, console); supervised {
		return status
	}
	switch {
	case r.reports():
		return printReports(r, console)
	case r.mended != "":
		err = mendFile(r, console)
	case r.output != "":
		err = renderToFile(r, console)
	default:
		err = showWindow(r, console)
	}
	if err != nil {
		console.complain(err.Error())
		return statusFailed
	}
	return statusOK
}

type console struct{ stdout, stderr io.Writer }

func (c console) complain(line string) { _, _ = fmt.Fprintln(c.stderr, "viewer:", line) }

func (c console) warn(warnings []string) {
	for _, warning := range warnings {
		c.complain("warning: " + warning)
	}
}

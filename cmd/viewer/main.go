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
)

func main() { os.Exit(run(os.Args[1:], os.Stdout, os.Stderr)) }

func run(arguments []string, stdout, stderr io.Writer) int {
	console := console{stdout, stderr}
	r, err := parseRequest(arguments, stdout)
	switch {
	case errors.Is(err, flag.ErrHelp):
		return statusOK
	case err != nil:
		console.complain(err.Error() + " (see viewer -help)")
		return statusBadUsage
	case r.info || r.json:
		err = printInfo(r, console)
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

//go:build !linux

package main

import "os"

func ownStderr() *os.File { return os.Stderr }

func supervise([]string, console) (status int, supervised bool) { return 0, false }

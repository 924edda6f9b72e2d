package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"syscall"
)

// stderrVariable tells a viewer that it is supervised, and which descriptor its own messages go to.
const stderrVariable = "GLVK_VIEWER_STDERR"

func ownStderr() *os.File {
	if descriptor, err := strconv.Atoi(os.Getenv(stderrVariable)); err == nil {
		return os.NewFile(uintptr(descriptor), "stderr")
	}
	return os.Stderr
}

// outOfMemory matches the first line of what Go's runtime, or a driver in C++, prints as it gives up.
var outOfMemory = regexp.MustCompile(`^(runtime|fatal error|runtime/cgo|terminate|LLVM ERROR).*(out of memory|cannot allocate|failed to (allocate|create)|pthread_create failed|bad_alloc)`)

// supervise does the work in a second process, because no Go program outlives running out of memory: the runtime
// prints every stack, or the kernel kills it in silence. It reports false if this process is to do the work.
func supervise(paths []string, console console) (status int, supervised bool) {
	if len(paths) == 0 || os.Getenv(stderrVariable) != "" {
		return 0, false
	}
	self, selfErr := os.Executable()
	stderr, dupErr := syscall.Dup(syscall.Stderr) // is inherited under its own number, and so displaces no /dev/fd/N
	worker := exec.Command(self, os.Args[1:]...)
	worker.Args[0] = os.Args[0]
	worker.Env = append(os.Environ(), fmt.Sprint(stderrVariable, "=", stderr))
	worker.Stdin = os.Stdin
	worker.Stdout = os.Stdout
	worker.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM}
	noise, pipeErr := worker.StderrPipe()
	if errors.Join(selfErr, dupErr, pipeErr) != nil || worker.Start() != nil {
		return 0, false
	}
	exhausted := passOnUntilExhausted(noise, console.stderr)
	_ = worker.Wait() // the state says it all
	files := strings.Join(paths, " or ")
	end := worker.ProcessState.Sys().(syscall.WaitStatus)
	switch {
	case exhausted:
		console.complain(files + ": out of memory")
	case end.Signaled() && end.Signal() == syscall.SIGKILL:
		console.complain(files + ": killed, most likely for running out of memory")
	case end.Signaled():
		return 128 + int(end.Signal()), true // as a shell gives it
	default:
		return end.ExitStatus(), true
	}
	return statusFailed, true
}

// passOnUntilExhausted copies lines, and drops them all from the one on that says that memory has run out.
func passOnUntilExhausted(from io.Reader, to io.Writer) (exhausted bool) {
	for lines := bufio.NewReader(from); ; {
		line, err := lines.ReadBytes('\n')
		exhausted = exhausted || outOfMemory.Match(line)
		if !exhausted {
			_, _ = to.Write(line)
		}
		if err != nil {
			return exhausted
		}
	}
}

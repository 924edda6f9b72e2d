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

// supervise runs the viewer again as a child process, to report in one line if that runs out of memory. A Go
// program cannot do so itself: the runtime prints every stack, or the kernel kills it silently.
// It reports false if this process is to do the work.
func supervise(paths []string, console console) (status int, supervised bool) {
	if len(paths) == 0 || os.Getenv(stderrVariable) != "" {
		return 0, false
	}
	self, selfErr := os.Executable()
	// The child inherits this descriptor under the same number, so it cannot clash with a /dev/fd/N argument.
	stderr, dupErr := syscall.Dup(syscall.Stderr)
	worker := exec.Command(self, os.Args[1:]...)
	worker.Args[0] = os.Args[0]
	worker.Env = append(os.Environ(), fmt.Sprint(stderrVariable, "=", stderr))
	worker.Stdin = os.Stdin
	worker.Stdout = os.Stdout
	worker.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM}
	workerStderr, pipeErr := worker.StderrPipe()
	if errors.Join(selfErr, dupErr, pipeErr) != nil {
		return 0, false
	}
	if err := worker.Start(); err != nil {
		return 0, false
	}
	ranOut := copyUntilOutOfMemory(workerStderr, console.stderr)
	_ = worker.Wait() // ProcessState has the result
	files := strings.Join(paths, " or ")
	end := worker.ProcessState.Sys().(syscall.WaitStatus)
	switch {
	case ranOut:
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

// copyUntilOutOfMemory copies lines until one says that memory has run out. It drops that line and all later ones.
func copyUntilOutOfMemory(from io.Reader, to io.Writer) (ranOut bool) {
	lines := bufio.NewReader(from)
	for {
		line, err := lines.ReadBytes('\n')
		ranOut = ranOut || outOfMemory.Match(line)
		if !ranOut {
			_, _ = to.Write(line)
		}
		if err != nil {
			return ranOut
		}
	}
}

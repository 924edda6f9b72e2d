// Package xvfb starts private X servers for tests, so that they need no display and disturb none.
//
// Only tests may import it.
package xvfb

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"syscall"
	"testing"

	_ "github.com/glvk/glvk/internal/test/lavapipe" // a GPU's driver cannot present under Xvfb
)

// A Server is a running Xvfb with one screen of 1280 by 1024 pixels and no window manager.
type Server struct {
	// Display is the value of DISPLAY that reaches the server.
	Display string

	process *os.Process
	ended   <-chan struct{}
}

// Start starts a server that ends with the test, and returns its display name.
func Start(tb testing.TB, arguments ...string) string {
	tb.Helper()
	server, err := New(arguments...)
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(server.Close)
	return server.Display
}

// New starts a server and waits until it accepts connections. It suits TestMain.
// The arguments are added to those of Xvfb.
func New(arguments ...string) (*Server, error) {
	command := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp", "-noreset")
	command.Args = append(command.Args, arguments...)
	command.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM}
	var complaints strings.Builder
	command.Stderr = &complaints
	announcement, err := command.StdoutPipe()
	if err != nil {
		return nil, fmt.Errorf("starting Xvfb: %w", err)
	}

	started := make(chan error)
	ended := make(chan struct{})
	var number string
	go func() {
		// Pdeathsig ends the server when a test crashes. Linux sends it when the thread that forked exits, so that
		// thread must live as long as the server.
		runtime.LockOSThread()
		defer close(ended)
		if err := command.Start(); err != nil {
			started <- fmt.Errorf("starting Xvfb (Debian package xvfb): %w", err)
			return
		}
		var readErr error
		number, readErr = bufio.NewReader(announcement).ReadString('\n')
		if readErr != nil {
			status := command.Wait()
			started <- fmt.Errorf("starting Xvfb: %v: %s", status, strings.TrimSpace(complaints.String()))
			return
		}
		started <- nil
		_ = command.Wait() // Close ends the server with a signal, so its status says nothing.
	}()
	if err := <-started; err != nil {
		return nil, err
	}
	return &Server{Display: ":" + strings.TrimSpace(number), process: command.Process, ended: ended}, nil
}

// Close stops the server and waits for it to end.
func (s *Server) Close() {
	_ = s.process.Signal(syscall.SIGTERM) // It fails only if the server has ended already.
	<-s.ended
}

package xvfb

import (
	"net"
	"strings"
	"testing"
)

func TestServerListensUntilClosed(t *testing.T) {
	server, err := New()
	if err != nil {
		t.Fatal(err)
	}
	connection, err := net.Dial("unix", "/tmp/.X11-unix/X"+strings.TrimPrefix(server.Display, ":"))
	if err != nil {
		t.Fatal(err)
	}
	server.Close()
	if _, err := connection.Read(make([]byte, 1)); err == nil {
		t.Error("the connection outlives Close")
	}
	if err := connection.Close(); err != nil {
		t.Error(err)
	}
}

func TestMissingServerNamesItsPackage(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if _, err := New(); err == nil || !strings.Contains(err.Error(), "package xvfb") {
		t.Errorf("got %v, want an error that names the package", err)
	}
}

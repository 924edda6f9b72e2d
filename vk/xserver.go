package vk

import (
	"strings"
	"sync"

	"github.com/glvk/glvk/vk/internal/api"
)

// xServers holds a device's own connections. All windows of a server share one, since a server takes
// only a few hundred clients.
type xServers struct {
	mutex sync.Mutex
	open  map[string]*xServer
}

type xServer struct {
	*api.XConnection
	all   *xServers
	name  string
	users int
}

// connect returns a connection to a display, for the caller to release.
func (s *xServers) connect(display string) (*xServer, error) {
	name := display
	if dot := strings.LastIndex(name, "."); dot > strings.LastIndex(name, ":") {
		name = name[:dot] // the screen makes no difference
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	server := s.open[name]
	if server == nil || server.IsBroken() {
		connection, err := api.ConnectX(display)
		if err != nil {
			return nil, err
		}
		if s.open == nil {
			s.open = map[string]*xServer{}
		}
		server = &xServer{XConnection: connection, all: s, name: name}
		s.open[name] = server
	}
	server.users++
	return server, nil
}

func (x *xServer) release() {
	x.Sync()
	x.all.mutex.Lock()
	defer x.all.mutex.Unlock()
	if x.users--; x.users > 0 {
		return
	}
	if x.all.open[x.name] == x {
		delete(x.all.open, x.name)
	}
	x.Close()
}

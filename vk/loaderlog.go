package vk

import (
	"strings"
	"sync"

	"github.com/glvk/glvk/vk/internal/api"
)

// A loaderLog hears what the Vulkan loader says while it makes an instance. Only there does it tell why a driver fails.
type loaderLog struct {
	listener *api.Listener

	mutex   sync.Mutex
	failure string // the first of a driver's library
}

// open returns the structure to add to the instance's description.
func (l *loaderLog) open() *api.DebugUtilsMessengerCreateInfoEXT {
	info := &api.DebugUtilsMessengerCreateInfoEXT{
		MessageSeverity: api.DebugUtilsMessageSeverityErrorEXT,
		MessageType:     api.DebugUtilsMessageTypeGeneralEXT,
	}
	l.listener = api.Listen(info, l.hear)
	return info
}

func (l *loaderLog) hear(message string) {
	namesLibrary := strings.Contains(message, ".so") || strings.Contains(message, ".dll")
	// A system with libraries of both widths has manifests for both.
	isOfOtherWidth := strings.Contains(message, "wrong ELF class") || strings.Contains(message, "bit-type")
	isOfLayer := strings.Contains(strings.ToLower(message), "layer")
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.failure == "" && namesLibrary && !isOfOtherWidth && !isOfLayer {
		l.failure = strings.Join(strings.Fields(message), " ")
	}
}

// driverFailure returns why a driver that is installed did not load, or "".
func (l *loaderLog) driverFailure() string {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return l.failure
}

// close follows the end of the instance.
func (l *loaderLog) close() {
	if l.listener != nil {
		l.listener.Close()
	}
}

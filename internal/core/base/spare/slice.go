package spare

import (
	"unsafe"

	"github.com/glvk/glvk/internal/core/base/garbage"
)

// Trim drops a slice that is kept only for its capacity, if one large task has grown that beyond what frames commonly need.
func Trim[T comparable](scratch *[]T) {
	const mostBytes = 1 << 20
	var element T
	if bytes := cap(*scratch) * int(unsafe.Sizeof(element)); bytes > mostBytes {
		*scratch = nil
		garbage.Note(bytes)
	}
}

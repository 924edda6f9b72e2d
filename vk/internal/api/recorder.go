package api

import (
	"runtime"
	"unsafe"
)

// A Recorder fills a command buffer. A call into C costs as much as most Vulkan commands, so it gathers
// them, and one call replays many.
//
// A record is 64-bit words: its length and its opcode, the address of the command, one word for each
// argument, and a copy of what those point to.
type Recorder struct {
	Handle   CommandBuffer
	commands *Commands
	words    []uint64
}

// recorderWords is a size that stays in the processor's nearest cache.
const recorderWords = 1024

// NewRecorder returns the recorder of a command buffer.
func (c *Commands) NewRecorder(handle CommandBuffer) Recorder {
	return Recorder{Handle: handle, commands: c}
}

// Replay hands the gathered commands to Vulkan. It must precede the end of the command buffer.
func (r *Recorder) Replay() {
	if len(r.words) > 0 {
		replay(r.Handle, r.words)
		runtime.KeepAlive(r.words)
		r.words = r.words[:0]
	}
}

// add starts a record and returns the words of its arguments. The extra words are to be filled by keep.
func (r *Recorder) add(opcode uint32, command uintptr, arguments, extra int) []uint64 {
	size := 2 + arguments + extra
	if cap(r.words)-len(r.words) < size {
		r.Replay()
		if cap(r.words) < size {
			r.words = make([]uint64, 0, max(size, recorderWords))
		}
	}
	at := len(r.words)
	r.words = r.words[:at+2+arguments]
	r.words[at] = uint64(size)<<32 | uint64(opcode)
	r.words[at+1] = uint64(command)
	return r.words[at+2:]
}

// keep copies some bytes into the last record, and returns their address there.
func (r *Recorder) keep(bytes []byte) uint64 {
	if len(bytes) == 0 {
		return 0
	}
	at := len(r.words)
	r.words = r.words[:at+wordsFor(bytes)]
	place := unsafe.Pointer(&r.words[at])
	copy(unsafe.Slice((*byte)(place), len(bytes)), bytes)
	return uint64(uintptr(place))
}

func wordsFor(bytes []byte) int { return (len(bytes) + 7) >> 3 }

func bytesOf[T comparable](first *T, count uint32) []byte {
	if first == nil {
		return nil
	}
	return unsafe.Slice((*byte)(unsafe.Pointer(first)), uintptr(count)*unsafe.Sizeof(*first))
}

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

	isHolding, isAbandoned bool
	// held has the blocks of records that are kept back, and spare those to use again.
	held, spare [][]uint64
}

// recorderWords is a size that stays in the processor's nearest cache.
const recorderWords = 1024

// NewRecorder returns the recorder of a command buffer.
func (c *Commands) NewRecorder(handle CommandBuffer) Recorder {
	return Recorder{Handle: handle, commands: c}
}

// Replay hands the gathered commands to Vulkan. It must precede the end of the command buffer.
func (r *Recorder) Replay() {
	if r.isHolding {
		panic("a command that cannot be held back has come between Hold and Suspend")
	}
	r.send(r.words)
	r.words = r.words[:0]
}

func (r *Recorder) send(records []uint64) {
	if len(records) > 0 && !r.isAbandoned {
		replay(r.Handle, records)
		runtime.KeepAlive(records)
	}
}

// Abandon drops all the commands that Vulkan does not have yet, and all later ones.
func (r *Recorder) Abandon() { r.isAbandoned = true }

// Hold keeps the commands that follow back, so that others can still be put before them.
func (r *Recorder) Hold() {
	r.Replay()
	r.isHolding = true
}

// Suspend ends Hold. The commands that follow go before those that are held.
func (r *Recorder) Suspend() {
	r.holdBlock()
	r.isHolding = false
}

// Resume follows Suspend, and lets the held commands go.
func (r *Recorder) Resume() {
	r.Replay()
	for _, block := range r.held {
		r.send(block)
		r.spare = append(r.spare, block[:0])
	}
	r.held = r.held[:0]
}

func (r *Recorder) holdBlock() {
	if len(r.words) == 0 {
		return
	}
	r.held = append(r.held, r.words)
	r.words = nil
	if last := len(r.spare) - 1; last >= 0 {
		r.words = r.spare[last]
		r.spare = r.spare[:last]
	}
}

func (r *Recorder) makeRoom(size int) {
	if r.isHolding {
		r.holdBlock()
	} else {
		r.Replay()
	}
	if cap(r.words) < size {
		r.words = make([]uint64, 0, max(size, recorderWords))
	}
}

// add starts a record and returns the words of its arguments. The extra words are to be filled by keep.
func (r *Recorder) add(opcode uint32, command uintptr, arguments, extra int) []uint64 {
	size := 2 + arguments + extra
	if cap(r.words)-len(r.words) < size {
		r.makeRoom(size)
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

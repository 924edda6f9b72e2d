//go:build amd64 || 386

package vertex

import (
	"math"

	"golang.org/x/sys/cpu"
)

const blockBytes = 32

//go:noescape
func blockBounds16(in *byte, size int) (least, greatest uint32)

//go:noescape
func blockBounds32(in *byte, size int) (least, greatest uint32)

// boundsOfBlocks takes as many indices as vector instructions can, and returns the rest. Every draw from
// client memory must find its bounds, and a plain loop would cost more than the rest of that draw.
func boundsOfBlocks(in []byte, size int) (least, greatest uint32, rest []byte) {
	whole := len(in) &^ (blockBytes - 1)
	switch {
	case whole == 0 || size == 1 || !cpu.X86.HasSSE41:
		return math.MaxUint32, 0, in
	case size == 2:
		least, greatest = blockBounds16(&in[0], whole)
	default:
		least, greatest = blockBounds32(&in[0], whole)
	}
	return least, greatest, in[whole:]
}

//go:build !amd64 && !386

package vertex

import "math"

func boundsOfBlocks(in []byte, _ int) (least, greatest uint32, rest []byte) {
	return math.MaxUint32, 0, in
}

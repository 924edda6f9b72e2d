package gl_test

import (
	"bytes"
	"testing"

	"github.com/glvk/glvk/gl"
)

func TestFenceIsSignalledByTheWorkBeforeIt(t *testing.T) {
	c := newPicture(t)
	var fence uintptr
	if work := workOf(c.Driver, func() { cover(c.Context); fence = c.FenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0) }); work.Submissions != 0 {
		t.Errorf("making a fence submits %d times", work.Submissions)
	}
	c.WaitSync(fence, 0, gl.TIMEOUT_IGNORED)
	if got := c.ClientWaitSync(fence, gl.SYNC_FLUSH_COMMANDS_BIT, 1e10); got != gl.CONDITION_SATISFIED && got != gl.ALREADY_SIGNALED {
		t.Errorf("the wait returns %#x", got)
	}
	status := make([]int32, 2)
	if count := c.GetSynciv(fence, gl.SYNC_STATUS, status); count != 1 || status[0] != gl.SIGNALED || c.ClientWaitSync(fence, 0, 0) != gl.ALREADY_SIGNALED {
		t.Errorf("after the wait the status is %#x", status[:count])
	}
	c.ExpectError(gl.NO_ERROR)
	c.DeleteSync(fence)
	if c.IsSync(fence) || c.ClientWaitSync(fence, 0, 0) != gl.WAIT_FAILED {
		t.Error("a deleted fence lives on")
	}
	c.ExpectError(gl.INVALID_VALUE)
}

func TestMappedRangeReachesLaterDraws(t *testing.T) {
	c := newPicture(t)
	const count = 4096
	positions := make([]float32, 2*count)
	for i := range positions {
		positions[i] = 0.5
	}
	c.BindBuffer(gl.ARRAY_BUFFER, 1)
	c.BufferData(gl.ARRAY_BUFFER, 8*count, gl.Slice(positions), gl.STATIC_DRAW)
	c.EnableClientState(gl.VERTEX_ARRAY)
	c.VertexPointer(2, gl.FLOAT, 0, gl.Offset(0))
	c.DrawArrays(gl.POINTS, 0, count)
	x := c.MapBufferRange(gl.ARRAY_BUFFER, 8, 4, gl.MAP_WRITE_BIT|gl.MAP_FLUSH_EXPLICIT_BIT)
	if len(x) != 4 || !bytes.Equal(c.GetBufferPointerv(gl.ARRAY_BUFFER, gl.BUFFER_MAP_POINTER), x) {
		t.Fatalf("the mapping is %v", x)
	}
	copy(x, []byte{0, 0, 0x60, 0x40}) // 3.5
	c.FlushMappedBufferRange(gl.ARRAY_BUFFER, 0, 4)
	c.UnmapBuffer(gl.ARRAY_BUFFER)
	c.DrawArrays(gl.POINTS, 0, count)
	c.ExpectPixel(3, 0, pureWhite)
	expectLit(t, c, 2)
	c.ExpectError(gl.NO_ERROR)
}

func TestMapBufferRangeChecksItsArguments(t *testing.T) {
	c := newDry(t)
	c.BindBuffer(gl.ARRAY_BUFFER, 1)
	c.BufferData(gl.ARRAY_BUFFER, 16, gl.Data{}, gl.STREAM_DRAW)
	for _, bad := range []struct {
		offset, length int
		flags, code    gl.Enum
	}{
		{-1, 4, gl.MAP_READ_BIT, gl.INVALID_VALUE}, {8, 9, gl.MAP_READ_BIT, gl.INVALID_VALUE}, {0, 4, 1 << 12, gl.INVALID_VALUE},
		{0, 0, gl.MAP_READ_BIT, gl.INVALID_OPERATION}, {0, 4, gl.MAP_UNSYNCHRONIZED_BIT, gl.INVALID_OPERATION},
		{0, 4, gl.MAP_READ_BIT | gl.MAP_INVALIDATE_RANGE_BIT, gl.INVALID_OPERATION},
		{0, 4, gl.MAP_READ_BIT | gl.MAP_FLUSH_EXPLICIT_BIT, gl.INVALID_OPERATION},
	} {
		if c.MapBufferRange(gl.ARRAY_BUFFER, bad.offset, bad.length, bad.flags) != nil {
			t.Errorf("%+v maps", bad)
		}
		c.expectError(bad.code)
	}
	c.MapBufferRange(gl.ARRAY_BUFFER, 8, 4, gl.MAP_WRITE_BIT|gl.MAP_FLUSH_EXPLICIT_BIT)
	c.FlushMappedBufferRange(gl.ARRAY_BUFFER, 2, 3)
	c.expectError(gl.INVALID_VALUE)
}

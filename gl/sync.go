package gl

import (
	"math"

	"github.com/glvk/glvk/internal/core/contract/gpu"
)

// A syncObject is a fence of ARB_sync. Its handle is its name.
type syncObject struct{ fence gpu.Fence }

// syncName returns 0, which names nothing, for a handle that no name can be.
func syncName(handle uintptr) uint32 {
	if uint64(handle) > math.MaxUint32 {
		return 0
	}
	return uint32(handle)
}

// requireSync fails, and returns nil, if the handle is not a sync object's.
func (c *Context) requireSync(handle uintptr) *syncObject {
	s := c.shared.syncObjects.lookUp(syncName(handle))
	c.require(s != nil, INVALID_VALUE)
	return s
}

func (c *Context) fenceSync(condition, flags Enum) uintptr {
	if !c.require(condition == SYNC_GPU_COMMANDS_COMPLETE, INVALID_ENUM) {
		return 0
	}
	if !c.require(flags == 0, INVALID_VALUE) {
		return 0
	}
	name := c.shared.syncObjects.reserve(1)
	c.shared.syncObjects.set(name, &syncObject{c.engine.NewFence()})
	return uintptr(name)
}

func (c *Context) isSync(handle uintptr) bool {
	return c.shared.syncObjects.lookUp(syncName(handle)) != nil
}

func (c *Context) deleteSync(handle uintptr) {
	if handle == 0 {
		return
	}
	if c.requireSync(handle) == nil {
		return
	}
	c.shared.syncObjects.remove(syncName(handle))
}

// clientWaitSync always flushes. The work before a fence is finite, so any timeout but 0 waits for its end.
func (c *Context) clientWaitSync(handle uintptr, flags Enum, timeout uint64) Enum {
	s := c.requireSync(handle)
	if s == nil {
		return WAIT_FAILED
	}
	if !c.require(flags&^SYNC_FLUSH_COMMANDS_BIT == 0, INVALID_VALUE) {
		return WAIT_FAILED
	}
	switch {
	case s.fence.Reached(false):
		return ALREADY_SIGNALED
	case timeout > 0 && s.fence.Reached(true):
		return CONDITION_SATISFIED
	}
	return TIMEOUT_EXPIRED
}

// waitSync starts the work before the fence. The device has one queue, so all later work follows it.
func (c *Context) waitSync(handle uintptr, flags Enum, timeout uint64) {
	s := c.requireSync(handle)
	if s == nil {
		return
	}
	if !c.require(flags == 0 && timeout == TIMEOUT_IGNORED, INVALID_VALUE) {
		return
	}
	s.fence.Reached(false)
}

// GetSynciv is glGetSynciv. It returns the number of values that it stores.
func (c *Context) GetSynciv(sync uintptr, pname Enum, values []int32) int {
	c.command = commandGetSynciv
	if c.refused() {
		return 0
	}
	s := c.requireSync(sync)
	if s == nil {
		return 0
	}
	var value int32
	switch pname {
	case OBJECT_TYPE:
		value = SYNC_FENCE
	case SYNC_CONDITION:
		value = SYNC_GPU_COMMANDS_COMPLETE
	case SYNC_FLAGS:
	case SYNC_STATUS:
		value = UNSIGNALED
		if s.fence.Reached(false) {
			value = SIGNALED
		}
	default:
		c.fail(INVALID_ENUM)
		return 0
	}
	return copy(values, []int32{value})
}

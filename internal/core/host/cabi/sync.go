package cabi

import "github.com/glvk/glvk/gl"

// GetSynciv is glGetSynciv.
func GetSynciv(d *gl.Driver, sync uintptr, pname uint32, count int32, length, values *int32) {
	if count < 0 {
		RaiseInvalidValue(d)
		return
	}
	Put(length, int32(d.Context().GetSynciv(sync, pname, Slice(values, count))))
}

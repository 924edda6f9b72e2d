package cabi

import (
	"unsafe"

	"github.com/glvk/glvk/gl"
)

// A DebugProc is go-gl's debug callback.
type DebugProc = func(source uint32, gltype uint32, id uint32, severity uint32, length int32, message string, userParam unsafe.Pointer)

// DebugMessageCallback is glDebugMessageCallback for C. The shim collects the messages, and calls the function.
func DebugMessageCallback(d *gl.Driver, function, argument uintptr) {
	callback := d.HoldMessage
	if function == 0 {
		callback = nil
	}
	d.Context().DebugMessageCallback(callback)
	d.DescribeCallback(gl.Address(function), gl.Address(argument))
}

// GoDebugMessageCallback is glDebugMessageCallback for Go.
func GoDebugMessageCallback(d *gl.Driver, function DebugProc, argument unsafe.Pointer) {
	callback := func(m gl.DebugMessage) {
		function(m.Source, m.Type, m.ID, m.Severity, int32(len(m.Text)), m.Text, argument)
	}
	if function == nil {
		callback = nil
	}
	d.Context().DebugMessageCallback(callback)
	d.DescribeCallback(gl.Data{}, gl.Pointer(argument)) // a Go function has no address that C could call
}

// DebugMessageInsert is glDebugMessageInsert.
func DebugMessageInsert(d *gl.Driver, source, xtype, id, severity uint32, length int32, text *uint8) {
	d.Context().DebugMessageInsert(source, xtype, id, severity, TextOf(text, length))
}

// PushDebugGroup is glPushDebugGroup.
func PushDebugGroup(d *gl.Driver, source, id uint32, length int32, text *uint8) {
	d.Context().PushDebugGroup(source, id, TextOf(text, length))
}

// GetDebugMessageLog is glGetDebugMessageLog. It stops before a message whose text does not fit.
func GetDebugMessageLog(d *gl.Driver, count uint32, size int32, sources, types, ids, severities *uint32, lengths *int32, log *uint8) uint32 {
	if size < 0 && log != nil {
		RaiseInvalidValue(d)
		return 0
	}
	texts := Slice(log, size)
	fitting := int32(0)
	needed := 0
	for _, length := range d.LoggedLengths() {
		needed += length + 1
		if uint32(fitting) == count || log != nil && needed > len(texts) {
			break
		}
		fitting++
	}
	messages := d.Context().GetDebugMessageLog(int(fitting))
	for i, m := range messages {
		putAt(sources, i, m.Source)
		putAt(types, i, m.Type)
		putAt(ids, i, m.ID)
		putAt(severities, i, m.Severity)
		putAt(lengths, i, int32(len(m.Text)+1))
		copied := copy(texts, m.Text+"\x00")
		texts = texts[copied:]
	}
	return uint32(len(messages))
}

// putAt stores an element of an array, unless the pointer is null.
func putAt[T comparable](array *T, index int, value T) {
	if array != nil {
		unsafe.Slice(array, index+1)[index] = value
	}
}

// ObjectLabel is glObjectLabel.
func ObjectLabel(d *gl.Driver, identifier, name uint32, length int32, label *uint8) {
	d.Context().ObjectLabel(identifier, name, TextOf(label, length))
}

// ObjectPtrLabel is glObjectPtrLabel for C.
func ObjectPtrLabel(d *gl.Driver, sync uintptr, length int32, label *uint8) {
	d.Context().ObjectPtrLabel(sync, TextOf(label, length))
}

// GoObjectPtrLabel is glObjectPtrLabel for Go.
func GoObjectPtrLabel(d *gl.Driver, sync unsafe.Pointer, length int32, label *uint8) {
	ObjectPtrLabel(d, Data(sync).Uintptr(), length, label)
}

// GetObjectLabel is glGetObjectLabel.
func GetObjectLabel(d *gl.Driver, identifier, name uint32, size int32, length *int32, label *uint8) {
	putLabel(d, func() string { return d.Context().GetObjectLabel(identifier, name) }, size, length, label)
}

// GetObjectPtrLabel is glGetObjectPtrLabel for C.
func GetObjectPtrLabel(d *gl.Driver, sync uintptr, size int32, length *int32, label *uint8) {
	putLabel(d, func() string { return d.Context().GetObjectPtrLabel(sync) }, size, length, label)
}

// GoGetObjectPtrLabel is glGetObjectPtrLabel for Go.
func GoGetObjectPtrLabel(d *gl.Driver, sync unsafe.Pointer, size int32, length *int32, label *uint8) {
	GetObjectPtrLabel(d, Data(sync).Uintptr(), size, length, label)
}

// putLabel stores a label. Without a buffer it stores only the label's full length.
func putLabel(d *gl.Driver, get func() string, size int32, length *int32, buffer *uint8) {
	switch {
	case size < 0:
		RaiseInvalidValue(d)
	case buffer == nil:
		Put(length, int32(len(get())))
	default:
		PutText(get(), size, length, buffer)
	}
}

package gl

import "unsafe"

// DebugProc is the callback of DebugMessageCallback.
type DebugProc func(source uint32, gltype uint32, id uint32, severity uint32, length int32, message string, userParam unsafe.Pointer)

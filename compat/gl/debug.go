package gl

import "github.com/glvk/glvk/internal/cabi"

// DebugProc is the callback of DebugMessageCallback.
type DebugProc = cabi.DebugProc

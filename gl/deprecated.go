package gl

import "github.com/glvk/glvk/internal/core/contract/gpu"

// This file has the names that were released, and that glvk no longer uses.

type deprecated struct{ renderer gpu.Renderer }

// Renderer returns the renderer that NewDriver was given. Call Sync before using it.
//
// Deprecated: Keep the renderer instead.
func (d *Driver) Renderer() gpu.Renderer { return d.renderer }

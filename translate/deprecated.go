package translate

import "github.com/glvk/glvk/internal/core/contract/gpu"

// This file has the names that were released, and that glvk no longer uses.

// Direct reports whether the device draws all primitives of a topology from their vertices as they are. If not,
// some may become outlines.
//
// Deprecated: The translator chooses the way by itself.
func (t *Translator) Direct(topology gpu.Topology) bool { return t.routes.direct[topology] }

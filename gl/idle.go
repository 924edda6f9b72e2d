package gl

import "github.com/glvk/glvk/internal/core/base/spare"

// ageSpares follows each flush and each frame, when no draw is pending. It frees what the context has kept for
// later and no longer uses.
func (c *Context) ageSpares() {
	if c.blocked {
		return
	}
	c.staging.Age()
	c.spareTextures.Age()
	c.releaseRetiredPrograms()
	c.flushes++
	if c.flushes%spare.IdleLimit == 0 {
		spare.Trim(&c.scratchWords)
		spare.Trim(&c.captured)
		spare.Trim(&c.polygon)
		spare.Trim(&c.corners)
		spare.Trim(&c.sieve.vertices)
	}
}

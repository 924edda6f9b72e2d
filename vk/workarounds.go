package vk

// workarounds names the faults of a driver that glvk steps around. Each costs something, so no other driver has it.
type workarounds struct {
	// blitsToFirstSlice says that a blit from a flat image to a volume fills slice 0, whichever is asked for.
	blitsToFirstSlice bool
	// copiesBothAspects says that a copy between depth images takes depth and stencil, whichever is named.
	copiesBothAspects bool
	// inexactDepthBlit says that a blit changes the last bit of some depths.
	inexactDepthBlit bool
	// lateQueryResults says that counts may still be incomplete when their fence has signalled.
	lateQueryResults bool
}

// The vendor IDs of drivers.
const (
	lavapipeVendor    = 0x10005
	swiftShaderVendor = 0x1ae0
)

func workaroundsFor(a *adapter) workarounds {
	switch a.VendorID {
	case lavapipeVendor:
		return workarounds{
			blitsToFirstSlice: true,
			copiesBothAspects: true,
			inexactDepthBlit:  true,
			lateQueryResults:  true,
		}
	case swiftShaderVendor:
		return workarounds{lateQueryResults: true}
	}
	return workarounds{}
}

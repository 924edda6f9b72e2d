package vk

// policy is what glvk chooses to do on a kind of device, where more than one way is right.
type policy struct {
	// ubershaders draw while specialized pipelines are built in the background.
	ubershaders bool
	// clientFormats keeps textures in the format in which their pixels come.
	clientFormats bool
	// mappedDeviceMemory fills buffers without a staging copy.
	mappedDeviceMemory bool

	// clearsInPass clears a whole target within a render pass that has begun, and does not start another.
	clearsInPass bool
	// tiler saves loading and storing attachments, which is most of the memory traffic of a tiled GPU (tiler.go).
	tiler bool

	// The rest suit a software device.

	// mergedDraws copies small meshes into one draw, where a draw costs as much as hundreds of vertices.
	mergedDraws bool
	// hostConversion converts and decodes texels in a loop, where a blit or a compressed texture would be slower.
	hostConversion bool
	// sharedWindows draws into memory that the X server shares (memorywindow.go).
	sharedWindows bool
	// segmentedPasses splits long render passes (software.go).
	segmentedPasses bool
	// lateCompilation submits early after new pipelines, which the device compiles only when it first runs them.
	lateCompilation bool
	// tunedMalloc manages the C library's heap, from which the device takes all its memory.
	tunedMalloc bool
	// presentWaits expects a swapchain to wait for the drawing, and not for the display's refresh.
	presentWaits bool
	// pipelineBytes is an estimate, since Vulkan does not say how much memory a pipeline takes.
	pipelineBytes int
}

// isTiler goes by the vendor, since Vulkan does not say. Only three make GPUs that are not tiled.
func isTiler(a *adapter) bool {
	const (
		amd    = 0x1002
		intel  = 0x8086
		nvidia = 0x10de
	)
	return a.Kind != "discrete" && a.VendorID != amd && a.VendorID != intel && a.VendorID != nvidia
}

func policyFor(a *adapter) policy {
	if a.isGPU() {
		return policy{
			ubershaders:        true,
			clientFormats:      true,
			mappedDeviceMemory: true,
			clearsInPass:       true,
			tiler:              isTiler(a),
			pipelineBytes:      64 << 10,
		}
	}
	// A software device would run an ubershader very slowly.
	return policy{
		clientFormats:      true,
		mappedDeviceMemory: true,
		mergedDraws:        true,
		hostConversion:     true,
		sharedWindows:      true,
		segmentedPasses:    a.properties.Limits.TimestampComputeAndGraphics != 0,
		lateCompilation:    true,
		tunedMalloc:        true,
		presentWaits:       true,
		pipelineBytes:      1 << 20, // lavapipe keeps its shaders uncompiled
	}
}

/* The table "Required Limits" of the Vulkan specification. lavapipe has its sample counts already. */
#include "bare.h"

void lower_limits(VkPhysicalDeviceLimits *limits) {
    limits->maxImageDimension1D = 4096;
    limits->maxImageDimension2D = 4096;
    limits->maxImageDimension3D = 256;
    limits->maxImageDimensionCube = 4096;
    limits->maxImageArrayLayers = 256;
    limits->maxTexelBufferElements = 65536;
    limits->maxUniformBufferRange = 16384;
    limits->maxStorageBufferRange = 1 << 27;
    limits->maxPushConstantsSize = 128;
    limits->maxMemoryAllocationCount = 4096;
    limits->maxSamplerAllocationCount = 4000;
    limits->bufferImageGranularity = 131072;
    limits->maxBoundDescriptorSets = 4;
    limits->maxPerStageDescriptorSamplers = 16;
    limits->maxPerStageDescriptorUniformBuffers = 12;
    limits->maxPerStageDescriptorStorageBuffers = 4;
    limits->maxPerStageDescriptorSampledImages = 16;
    limits->maxPerStageDescriptorStorageImages = 4;
    limits->maxPerStageDescriptorInputAttachments = 4;
    limits->maxPerStageResources = 44;
    limits->maxDescriptorSetSamplers = 48;
    limits->maxDescriptorSetUniformBuffers = 36;
    limits->maxDescriptorSetUniformBuffersDynamic = 8;
    limits->maxDescriptorSetStorageBuffers = 24;
    limits->maxDescriptorSetStorageBuffersDynamic = 4;
    limits->maxDescriptorSetSampledImages = 48;
    limits->maxVertexInputAttributes = 16;
    limits->maxVertexInputBindings = 16;
    limits->maxVertexInputAttributeOffset = 2047;
    limits->maxVertexInputBindingStride = 2048;
    limits->maxVertexOutputComponents = 64;
    limits->maxFragmentInputComponents = 64;
    limits->maxFragmentOutputAttachments = 4;
    limits->maxFragmentDualSrcAttachments = 0;
    limits->maxFragmentCombinedOutputResources = 4;
    limits->subPixelPrecisionBits = 4;
    limits->maxDrawIndexedIndexValue = (1 << 24) - 1;
    limits->maxDrawIndirectCount = 1;
    limits->maxSamplerLodBias = IS_SUBSET ? 0 : 2;
    limits->maxSamplerAnisotropy = 1;
    limits->maxViewports = 1;
    limits->minTexelBufferOffsetAlignment = 256;
    limits->minUniformBufferOffsetAlignment = 256;
    limits->minStorageBufferOffsetAlignment = 256;
    limits->maxFramebufferWidth = 4096;
    limits->maxFramebufferHeight = 4096;
    limits->maxFramebufferLayers = 256;
    limits->maxColorAttachments = 4;
    limits->timestampComputeAndGraphics = VK_FALSE;
    limits->maxClipDistances = 0;
    limits->maxCullDistances = 0;
    limits->maxCombinedClipAndCullDistances = 0;
    limits->nonCoherentAtomSize = 256;
    for (int i = 0; i < 2; i++) {
        limits->maxViewportDimensions[i] = 4096;
        limits->pointSizeRange[i] = 1;
        limits->lineWidthRange[i] = 1;
    }
    limits->viewportBoundsRange[0] = -8192;
    limits->viewportBoundsRange[1] = 8191;
}

/* Lets a test program count the objects of Vulkan that are alive. */
#ifndef STANDIN_CENSUS_H
#define STANDIN_CENSUS_H

/* The kinds that vkCreateKIND makes one at a time. */
#define STANDIN_PLAIN_KINDS(X)                                                                                         \
    X(Buffer) X(BufferView) X(CommandPool) X(DescriptorPool) X(DescriptorSetLayout) X(Fence) X(Image) X(ImageView)     \
    X(Framebuffer) X(RenderPass)                                                                                       \
    X(PipelineLayout) X(QueryPool) X(Sampler) X(Semaphore) X(ShaderModule) X(SwapchainKHR)
#define STANDIN_KINDS(X) STANDIN_PLAIN_KINDS(X) X(Pipeline) X(ByteOfMemory)

#define STANDIN_ENUMERATOR(kind) STANDIN_##kind,
enum standin_kind { STANDIN_KINDS(STANDIN_ENUMERATOR) STANDIN_KIND_COUNT };

struct standin_census {
    long alive[STANDIN_KIND_COUNT], made[STANDIN_KIND_COUNT];
};

/* A program finds this with dlsym in libvulkan.so.1. */
struct standin_census standin_take_census(void);

#endif

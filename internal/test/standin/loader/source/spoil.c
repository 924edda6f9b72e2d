/* Faults such as a driver may have, each in one feature. STANDIN_SPOIL names them. */
#include <unistd.h>

#include "standin.h"

static bool spoils(const char *feature) {
    const char *features = getenv("STANDIN_SPOIL");
    return features && strstr(features, feature);
}

STAND_IN(VkResult, CreateDevice, VkPhysicalDevice physical, const VkDeviceCreateInfo *info,
         const VkAllocationCallbacks *allocator, VkDevice *device) {
    if (info->pEnabledFeatures && info->pEnabledFeatures->wideLines && spoils("wideLines")) abort();
    return real_CreateDevice(physical, info, allocator, device);
}

/* glvk makes its pipelines one at a time. */
STAND_IN(VkResult, CreateGraphicsPipelines, VkDevice device, VkPipelineCache cache, uint32_t count,
         const VkGraphicsPipelineCreateInfo *infos, const VkAllocationCallbacks *allocator, VkPipeline *pipelines) {
    const VkPipelineRasterizationStateCreateInfo *rasterization = infos->pRasterizationState;
    if (rasterization->polygonMode == VK_POLYGON_MODE_LINE && spoils("fillModeNonSolid")) abort();
    while (rasterization->depthClampEnable && spoils("depthClamp")) pause();
    if (count > 1 || !infos->pColorBlendState || !spoils("logicOp")) {
        return real_CreateGraphicsPipelines(device, cache, count, infos, allocator, pipelines);
    }
    VkPipelineColorBlendStateCreateInfo blend = *infos->pColorBlendState;
    blend.logicOp = VK_LOGIC_OP_COPY;
    VkGraphicsPipelineCreateInfo info = *infos;
    info.pColorBlendState = &blend;
    return real_CreateGraphicsPipelines(device, cache, count, &info, allocator, pipelines);
}

STAND_IN(void, CmdSetBlendConstants, VkCommandBuffer commands, const float constants[4]) {
    static const float zeros[4];
    real_CmdSetBlendConstants(commands, spoils("blendConstants") ? zeros : constants);
}

const struct replacement spoil_replacements[] = {
    REPLACE(CmdSetBlendConstants),
    REPLACE(CreateDevice),
    REPLACE(CreateGraphicsPipelines),
    {0},
};

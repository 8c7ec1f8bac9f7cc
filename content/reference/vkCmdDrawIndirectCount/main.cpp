// Draws whose number stands in a buffer too.
#include <cstddef>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include "setup/buffers.hpp"
#include "setup/frames.hpp"
#include "setup/pipelines.hpp"
#include "setup/rendering.hpp"

struct Vertex {
    glm::vec2 position;
    glm::vec3 color;
};

// Everything that the draws read, in one buffer.
struct Scene {
    Vertex vertices[9];
    uint32_t indices[3];
    VkDrawIndirectCommand draws[3];
    VkDrawIndexedIndirectCommand indexedDraws[3];
    uint32_t count;
};

void drawRows(VkCommandBuffer commands, VkPipelineLayout layout, const Buffer& buffer) {
    glm::mat4 upper = glm::translate(glm::mat4(1), {0, -0.4f, 0});
    vkCmdPushConstants(commands, layout, VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof upper, &upper);
    // There are three draws, and the buffer's count says 2. Change maxDrawCount from 3 to 1.
    vkCmdDrawIndirectCount(commands, buffer.handle, offsetof(Scene, draws), buffer.handle,
        offsetof(Scene, count), 3, sizeof(VkDrawIndirectCommand));

    glm::mat4 lower = glm::translate(glm::mat4(1), {0, 0.4f, 0});
    vkCmdPushConstants(commands, layout, VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof lower, &lower);
    vkCmdBindIndexBuffer(commands, buffer.handle, offsetof(Scene, indices),
        VK_INDEX_TYPE_UINT32);
    // The same with indices. Change maxDrawCount from 3 to 1.
    vkCmdDrawIndexedIndirectCount(commands, buffer.handle, offsetof(Scene, indexedDraws),
        buffer.handle, offsetof(Scene, count), 3, sizeof(VkDrawIndexedIndirectCommand));
}

Scene makeScene() {
    Scene scene{.indices = {0, 1, 2}, .count = 2};
    for (uint32_t i = 0; i < 3; i++) {
        const float x = 0.6f * i - 0.6f;
        scene.vertices[3 * i] = {{x, -0.25f}, {1, 0, 0}};
        scene.vertices[3 * i + 1] = {{x - 0.25f, 0.25f}, {0, 1, 0}};
        scene.vertices[3 * i + 2] = {{x + 0.25f, 0.25f}, {0, 0, 1}};
        scene.draws[i] = {3, 1, 3 * i, 0};
        scene.indexedDraws[i] = {3, 1, 0, static_cast<int32_t>(3 * i), 0};
    }
    return scene;
}

// The starter's device lacks the two features that these draws need.
void replaceDevice(Context& context) {
    vkDestroyCommandPool(context.device, context.commandPool, nullptr);
    vkDestroyDevice(context.device, nullptr);

    VkPhysicalDeviceVulkan13Features features13{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES,
        .synchronization2 = VK_TRUE,
        .dynamicRendering = VK_TRUE,
    };
    VkPhysicalDeviceVulkan12Features features12{
        .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
        .pNext = &features13,
        .drawIndirectCount = VK_TRUE,
    };
    VkPhysicalDeviceFeatures features{.multiDrawIndirect = VK_TRUE};
    const float priority = 1.0f;
    const char* extension = VK_KHR_SWAPCHAIN_EXTENSION_NAME;
    VkDeviceQueueCreateInfo queueInfo{VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, nullptr, 0,
        context.queueFamily, 1, &priority};
    VkDeviceCreateInfo deviceInfo{VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, &features12, 0, 1,
        &queueInfo, 0, nullptr, 1, &extension, &features};
    check(vkCreateDevice(context.physicalDevice, &deviceInfo, nullptr, &context.device),
        "create the device");
    vkGetDeviceQueue(context.device, context.queueFamily, 0, &context.queue);
    VkCommandPoolCreateInfo poolInfo{VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO, nullptr,
        VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT, context.queueFamily};
    check(vkCreateCommandPool(context.device, &poolInfo, nullptr, &context.commandPool),
        "create the command pool");
}

int main() {
    Context context = createContext("Counted draws", 512, 512);
    replaceDevice(context);
    Swapchain swapchain = createSwapchain(context);
    Frames frames = createFrames(context);
    const Scene scene = makeScene();
    Buffer buffer = uploadBuffer(context, &scene, sizeof scene,
        VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_INDEX_BUFFER_BIT |
        VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT);
    VkPipelineLayout layout = createPipelineLayout(context, {},
        {{VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof(glm::mat4)}});
    VkPipeline pipeline = createGraphicsPipeline(context, {
        .layout = layout,
        .vertexShader = "shaders/triangle.vert.spv",
        .fragmentShader = "shaders/triangle.frag.spv",
        .bindings = {{0, sizeof(Vertex), VK_VERTEX_INPUT_RATE_VERTEX}},
        .attributes = {{0, 0, VK_FORMAT_R32G32_SFLOAT, 0},
            {1, 0, VK_FORMAT_R32G32B32_SFLOAT, 8}},
        .colorFormat = swapchain.format,
    });

    while (!glfwWindowShouldClose(context.window)) {
        glfwPollEvents();
        if (needsRecreation(context, swapchain)) recreateSwapchain(context, swapchain);
        Frame* frame = beginFrame(context, swapchain, frames);
        if (!frame) continue;
        beginRendering(frame->commands,
            {swapchain.extent, swapchain.images[frame->imageIndex].view,
            {{0.01f, 0.01f, 0.02f, 1.0f}}});
        vkCmdBindPipeline(frame->commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
        const VkDeviceSize offset = offsetof(Scene, vertices);
        vkCmdBindVertexBuffers(frame->commands, 0, 1, &buffer.handle, &offset);
        drawRows(frame->commands, layout, buffer);
        vkCmdEndRendering(frame->commands);
        endFrame(context, swapchain, *frame);
    }

    check(vkDeviceWaitIdle(context.device), "wait for the device");
    vkDestroyPipeline(context.device, pipeline, nullptr);
    vkDestroyPipelineLayout(context.device, layout, nullptr);
    destroyBuffer(context, buffer);
    destroyFrames(context, frames);
    destroySwapchain(context, swapchain);
    destroyContext(context);
}

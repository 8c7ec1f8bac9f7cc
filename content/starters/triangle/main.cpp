// A whole Vulkan 1.3 program: a window with a turning triangle.
// The files in setup/ are ordinary code too. Read them, change them and take them with you.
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

// Y points down, so the first vertex is at the top.
const Vertex VERTICES[] = {
    {{0.0f, -0.8f}, {1.0f, 0.0f, 0.0f}},
    {{-0.693f, 0.4f}, {0.0f, 1.0f, 0.0f}},
    {{0.693f, 0.4f}, {0.0f, 0.0f, 1.0f}},
};

int main() {
    Context context = createContext("Triangle", 512, 512);
    Swapchain swapchain = createSwapchain(context);
    Frames frames = createFrames(context);

    Buffer vertices = uploadBuffer(context, VERTICES, sizeof(VERTICES), VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
    VkPipelineLayout layout = createPipelineLayout(context, {}, {{VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof(glm::mat4)}});
    VkPipeline pipeline = createGraphicsPipeline(context, {
        .layout = layout,
        .vertexShader = "shaders/triangle.vert.spv",
        .fragmentShader = "shaders/triangle.frag.spv",
        .bindings = {{0, sizeof(Vertex), VK_VERTEX_INPUT_RATE_VERTEX}},
        .attributes = {
            {0, 0, VK_FORMAT_R32G32_SFLOAT, offsetof(Vertex, position)},
            {1, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Vertex, color)},
        },
        .cullMode = VK_CULL_MODE_BACK_BIT,
        .colorFormat = swapchain.format,
    });

    while (!glfwWindowShouldClose(context.window)) {
        glfwPollEvents();
        if (needsRecreation(context, swapchain)) recreateSwapchain(context, swapchain);
        Frame* frame = beginFrame(context, swapchain, frames);
        if (!frame) continue;

        const float seconds = static_cast<float>(glfwGetTime());
        glm::mat4 transform = glm::scale(glm::mat4(1.0f), glm::vec3(1.0f / aspectRatio(swapchain.extent), 1.0f, 1.0f));
        transform = glm::rotate(transform, 0.6f * seconds, glm::vec3(0.0f, 0.0f, 1.0f));

        VkCommandBuffer commands = frame->commands;
        beginRendering(commands, {
            .extent = swapchain.extent,
            .color = swapchain.images[frame->imageIndex].view,
            .clearColor = {{0.01f, 0.01f, 0.02f, 1.0f}},
        });
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
        const VkDeviceSize offset = 0;
        vkCmdBindVertexBuffers(commands, 0, 1, &vertices.handle, &offset);
        vkCmdPushConstants(commands, layout, VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof(transform), &transform);
        vkCmdDraw(commands, 3, 1, 0, 0);
        vkCmdEndRendering(commands);

        endFrame(context, swapchain, *frame);
    }

    // The last frames are still in flight, and nothing that they use may be destroyed yet.
    check(vkDeviceWaitIdle(context.device), "wait for the device");
    vkDestroyPipeline(context.device, pipeline, nullptr);
    vkDestroyPipelineLayout(context.device, layout, nullptr);
    destroyBuffer(context, vertices);
    destroyFrames(context, frames);
    destroySwapchain(context, swapchain);
    destroyContext(context);
}

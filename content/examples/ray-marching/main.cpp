// A scene without a mesh: shaders/march.frag finds what each pixel sees. Drag, or use the arrow keys, to look around.
#include "setup/frames.hpp"
#include "setup/input.hpp"
#include "setup/pipelines.hpp"
#include "setup/rendering.hpp"

// Mirrors the block in shaders/march.frag.
struct Push {
    glm::vec2 camera;
    float seconds;
    float aspect;
};

int main() {
    Context context = createContext("Ray marching", 512, 512);
    Swapchain swapchain = createSwapchain(context);
    Frames frames = createFrames(context);

    VkPipelineLayout layout = createPipelineLayout(context, {}, {{VK_SHADER_STAGE_FRAGMENT_BIT, 0, sizeof(Push)}});
    VkPipeline pipeline = createGraphicsPipeline(context, {
        .layout = layout,
        .vertexShader = "shaders/cover.vert.spv",
        .fragmentShader = "shaders/march.frag.spv",
        .colorFormat = swapchain.format,
    });

    Input input;
    glm::vec2 camera(0.5f, 0.5f);
    while (!glfwWindowShouldClose(context.window)) {
        pollInput(context, input);
        if (needsRecreation(context, swapchain)) recreateSwapchain(context, swapchain);
        Frame* frame = beginFrame(context, swapchain, frames);
        if (!frame) continue;

        camera += glm::vec2(-2.0f, 1.0f) * (input.drag + input.elapsed * input.arrows);
        camera.y = std::clamp(camera.y, -1.4f, 1.4f);
        const Push push{camera, input.seconds, aspectRatio(swapchain.extent)};

        VkCommandBuffer commands = frame->commands;
        beginRendering(commands, {.extent = swapchain.extent, .color = swapchain.images[frame->imageIndex].view});
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
        vkCmdPushConstants(commands, layout, VK_SHADER_STAGE_FRAGMENT_BIT, 0, sizeof(push), &push);
        vkCmdDraw(commands, 3, 1, 0, 0);
        vkCmdEndRendering(commands);

        endFrame(context, swapchain, *frame);
    }

    check(vkDeviceWaitIdle(context.device), "wait for the device");
    vkDestroyPipeline(context.device, pipeline, nullptr);
    vkDestroyPipelineLayout(context.device, layout, nullptr);
    destroyFrames(context, frames);
    destroySwapchain(context, swapchain);
    destroyContext(context);
}

// A galaxy that a compute shader moves. Hold the mouse button to pull at it, and Space to call the stars home.
#include <cmath>
#include <random>

#include "setup/buffers.hpp"
#include "setup/descriptors.hpp"
#include "setup/frames.hpp"
#include "setup/input.hpp"
#include "setup/pipelines.hpp"
#include "setup/rendering.hpp"

constexpr uint32_t STARS = 3000;
constexpr uint32_t GROUP_SIZE = 128;  // local_size_x in move.comp

// These two mirror shaders/stars.glsl.
struct Star {
    glm::vec2 position;
    glm::vec2 velocity;
    float radius;
    float phase;
};

struct Push {
    glm::vec2 cursor;
    float pull;
    float homing;
    float seconds;
    float elapsed;
    float aspect;
};

// Each star gets an orbit. The first dispatch puts it there.
std::vector<Star> scatterStars() {
    std::minstd_rand random(7);
    std::uniform_real_distribution<float> unit(0.0f, 1.0f);
    std::vector<Star> stars(STARS);
    for (Star& star : stars) {
        star.radius = 0.02f + 0.85f * std::pow(unit(random), 1.2f);
        star.phase = 6.2832f * unit(random);
    }
    return stars;
}

int main() {
    Context context = createContext("Particles", 512, 512);
    Swapchain swapchain = createSwapchain(context);
    Frames frames = createFrames(context);

    // Once it is uploaded, only the GPU touches it. So all frames can share one buffer.
    const std::vector<Star> scattered = scatterStars();
    Buffer stars = uploadBuffer(context, scattered.data(), STARS * sizeof(Star), VK_BUFFER_USAGE_STORAGE_BUFFER_BIT);

    const VkShaderStageFlags stages = VK_SHADER_STAGE_COMPUTE_BIT | VK_SHADER_STAGE_VERTEX_BIT;
    Descriptors descriptors = createDescriptors(context, 1, {{0, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1, stages}});
    VkDescriptorSet set = descriptors.sets[0];
    writeBuffer(context, set, 0, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, stars.handle);

    VkPipelineLayout layout = createPipelineLayout(context, {descriptors.layout}, {{stages, 0, sizeof(Push)}});
    VkPipeline move = createComputePipeline(context, layout, "shaders/move.comp.spv");
    VkPipeline draw = createGraphicsPipeline(context, {
        .layout = layout,
        .vertexShader = "shaders/star.vert.spv",
        .fragmentShader = "shaders/star.frag.spv",
        .additive = true,
        .colorFormat = swapchain.format,
    });

    const Use moving{VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
                     VK_ACCESS_2_SHADER_STORAGE_READ_BIT | VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT};
    const Use drawing{VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT, VK_ACCESS_2_SHADER_STORAGE_READ_BIT};

    Input input;
    bool placed = false;
    while (!glfwWindowShouldClose(context.window)) {
        pollInput(context, input);
        if (needsRecreation(context, swapchain)) recreateSwapchain(context, swapchain);
        Frame* frame = beginFrame(context, swapchain, frames);
        if (!frame) continue;

        const float aspect = aspectRatio(swapchain.extent);
        const Push push{
            .cursor = input.cursor * glm::vec2(aspect, 1.0f),
            .pull = input.pressed ? 1.0f : 0.0f,
            .homing = !placed ? 1.0f : isDown(context, GLFW_KEY_SPACE) ? 8.0f * input.elapsed : 0.0f,
            .seconds = input.seconds,
            .elapsed = input.elapsed,
            .aspect = aspect,
        };
        placed = true;
        VkCommandBuffer commands = frame->commands;
        vkCmdPushConstants(commands, layout, stages, 0, sizeof(push), &push);

        // The last frame moved the stars and drew them. Both come before this frame's move.
        memoryBarrier(commands, {moving.stages | drawing.stages, moving.access}, moving);
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, move);
        vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 0, nullptr);
        vkCmdDispatch(commands, (STARS + GROUP_SIZE - 1) / GROUP_SIZE, 1, 1);
        memoryBarrier(commands, moving, drawing);

        beginRendering(commands, {
            .extent = swapchain.extent,
            .color = swapchain.images[frame->imageIndex].view,
            .clearColor = {{0.002f, 0.002f, 0.008f, 1.0f}},
        });
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, draw);
        vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, &set, 0, nullptr);
        vkCmdDraw(commands, 3 * STARS, 1, 0, 0);
        vkCmdEndRendering(commands);

        endFrame(context, swapchain, *frame);
    }

    check(vkDeviceWaitIdle(context.device), "wait for the device");
    vkDestroyPipeline(context.device, draw, nullptr);
    vkDestroyPipeline(context.device, move, nullptr);
    vkDestroyPipelineLayout(context.device, layout, nullptr);
    destroyDescriptors(context, descriptors);
    destroyBuffer(context, stars);
    destroyFrames(context, frames);
    destroySwapchain(context, swapchain);
    destroyContext(context);
}

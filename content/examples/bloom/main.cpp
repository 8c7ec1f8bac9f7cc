// A neon knot with a glow, in four passes. Drag to turn it, and hold Space to see it without the glow.
#include "setup/descriptors.hpp"
#include "setup/frames.hpp"
#include "setup/images.hpp"
#include "setup/input.hpp"
#include "setup/pipelines.hpp"
#include "setup/rendering.hpp"

// Half floats can hold light that is brighter than white.
constexpr VkFormat LIGHT_FORMAT = VK_FORMAT_R16G16B16A16_SFLOAT;
constexpr uint32_t SEGMENTS = 400;  // as in knot.vert

// Mirrors the block in shaders/push.glsl.
struct Push {
    glm::vec2 turn;
    glm::vec2 blurStep;
    float seconds;
    float aspect;
    float glow;
};

// An image that one pass draws into and a later one samples.
struct Layer {
    Image image;
    VkExtent2D extent{};
    VkDescriptorSet set = VK_NULL_HANDLE;
};

enum { SHARP, ACROSS, BLURRED, LAYER_COUNT };
using Layers = std::array<Layer, LAYER_COUNT>;

// The blur needs no detail, so its layers have a sixteenth of the pixels.
Layers createLayers(const Context& context, VkExtent2D window, const Descriptors& descriptors, VkSampler sampler) {
    Layers layers;
    for (int index = 0; index < LAYER_COUNT; index++) {
        Layer& layer = layers[index];
        layer.extent = index == SHARP ? window : VkExtent2D{(window.width + 3) / 4, (window.height + 3) / 4};
        layer.image = createImage(context, layer.extent, LIGHT_FORMAT,
                                  VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT);
        layer.set = descriptors.sets[index];
        writeTexture(context, layer.set, 0, layer.image.view, sampler);
    }
    return layers;
}

void destroyLayers(const Context& context, const Layers& layers) {
    for (const Layer& layer : layers) destroyImage(context, layer.image);
}

// Waits until the last frame has sampled the layer, draws into it, and leaves it ready to sample.
void drawInto(VkCommandBuffer commands, const Layer& layer, VkPipeline pipeline, uint32_t vertexCount) {
    imageBarrier(commands, layer.image.handle, discarding(AS_TEXTURE), AS_COLOR_ATTACHMENT);
    beginRendering(commands, {.extent = layer.extent, .color = layer.image.view});
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdDraw(commands, vertexCount, 1, 0, 0);
    vkCmdEndRendering(commands);
    imageBarrier(commands, layer.image.handle, AS_COLOR_ATTACHMENT, AS_TEXTURE);
}

int main() {
    Context context = createContext("Bloom", 512, 512);
    Swapchain swapchain = createSwapchain(context);
    Frames frames = createFrames(context);

    VkSampler sampler = createSampler(context, VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE);
    Descriptors descriptors = createDescriptors(context, LAYER_COUNT, {
        {0, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_FRAGMENT_BIT},
    });
    Layers layers = createLayers(context, swapchain.extent, descriptors, sampler);

    const VkShaderStageFlags stages = VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT;
    VkPipelineLayout layout =
        createPipelineLayout(context, {descriptors.layout, descriptors.layout}, {{stages, 0, sizeof(Push)}});
    VkPipeline knot = createGraphicsPipeline(context, {
        .layout = layout,
        .vertexShader = "shaders/knot.vert.spv",
        .fragmentShader = "shaders/knot.frag.spv",
        .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP,
        .additive = true,
        .colorFormat = LIGHT_FORMAT,
    });
    VkPipeline blur = createGraphicsPipeline(context, {
        .layout = layout,
        .vertexShader = "shaders/cover.vert.spv",
        .fragmentShader = "shaders/blur.frag.spv",
        .colorFormat = LIGHT_FORMAT,
    });
    VkPipeline combine = createGraphicsPipeline(context, {
        .layout = layout,
        .vertexShader = "shaders/cover.vert.spv",
        .fragmentShader = "shaders/combine.frag.spv",
        .colorFormat = swapchain.format,
    });

    Input input;
    glm::vec2 turn(0.05f, 0.2f);
    while (!glfwWindowShouldClose(context.window)) {
        pollInput(context, input);
        if (needsRecreation(context, swapchain)) {
            recreateSwapchain(context, swapchain);
            destroyLayers(context, layers);
            layers = createLayers(context, swapchain.extent, descriptors, sampler);
        }
        Frame* frame = beginFrame(context, swapchain, frames);
        if (!frame) continue;

        turn += 2.0f * input.drag + input.elapsed * glm::vec2(0.4f, 0.0f);
        Push push{
            .turn = turn,
            .seconds = input.seconds,
            .aspect = aspectRatio(swapchain.extent),
            .glow = isDown(context, GLFW_KEY_SPACE) ? 0.0f : 1.0f,
        };
        VkCommandBuffer commands = frame->commands;
        auto bindLayer = [&](uint32_t setNumber, const Layer& layer) {
            vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, setNumber, 1, &layer.set, 0,
                                    nullptr);
        };
        auto blurInto = [&](const Layer& target, const Layer& source, glm::vec2 direction) {
            push.blurStep = direction / glm::vec2(target.extent.width, target.extent.height);
            vkCmdPushConstants(commands, layout, stages, 0, sizeof(push), &push);
            bindLayer(0, source);
            drawInto(commands, target, blur, 3);
        };

        vkCmdPushConstants(commands, layout, stages, 0, sizeof(push), &push);
        drawInto(commands, layers[SHARP], knot, 2 * (SEGMENTS + 1));
        // Across and then down: 2 × 17 samples do the work of 17 × 17.
        blurInto(layers[ACROSS], layers[SHARP], {1.0f, 0.0f});
        blurInto(layers[BLURRED], layers[ACROSS], {0.0f, 1.0f});

        beginRendering(commands, {.extent = swapchain.extent, .color = swapchain.images[frame->imageIndex].view});
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, combine);
        bindLayer(0, layers[SHARP]);
        bindLayer(1, layers[BLURRED]);
        vkCmdDraw(commands, 3, 1, 0, 0);
        vkCmdEndRendering(commands);

        endFrame(context, swapchain, *frame);
    }

    check(vkDeviceWaitIdle(context.device), "wait for the device");
    for (VkPipeline pipeline : {combine, blur, knot}) vkDestroyPipeline(context.device, pipeline, nullptr);
    vkDestroyPipelineLayout(context.device, layout, nullptr);
    destroyLayers(context, layers);
    destroyDescriptors(context, descriptors);
    vkDestroySampler(context.device, sampler, nullptr);
    destroyFrames(context, frames);
    destroySwapchain(context, swapchain);
    destroyContext(context);
}

// A lighthouse and its shadow. Drag to walk around it, and move the sun with the arrow keys.
#define GLM_FORCE_DEPTH_ZERO_TO_ONE
#include <cmath>
#include <cstddef>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include "assets.hpp"
#include "setup/descriptors.hpp"
#include "setup/frames.hpp"
#include "setup/input.hpp"
#include "setup/pipelines.hpp"
#include "setup/rendering.hpp"

constexpr VkExtent2D SHADOW_EXTENT{512, 512};
// Every device can render into this format and sample it.
constexpr VkFormat SHADOW_FORMAT = VK_FORMAT_D16_UNORM;

// Mirrors the block in shaders/scene.glsl.
struct Scene {
    glm::mat4 toScreen;
    glm::mat4 toShadowMap;
    glm::vec3 toSun;
    float seconds;
};

// From an angle around the vertical, and one above the horizon.
glm::vec3 direction(glm::vec2 angles) {
    return {std::sin(angles.x) * std::cos(angles.y), std::sin(angles.y), std::cos(angles.x) * std::cos(angles.y)};
}

Scene sceneOf(glm::vec2 camera, glm::vec2 sun, float seconds, float aspect) {
    const glm::vec3 up(0.0f, 1.0f, 0.0f);
    const glm::vec3 center(0.0f, 0.9f, 0.0f);
    glm::mat4 perspective = glm::perspective(glm::radians(40.0f), aspect, 0.5f, 100.0f);
    perspective[1][1] *= -1.0f;
    // The sun's rays are parallel. Its box just holds all that casts a shadow.
    glm::mat4 parallel = glm::ortho(-1.6f, 1.6f, -1.6f, 1.6f, 0.0f, 4.0f);
    parallel[1][1] *= -1.0f;
    return {
        .toScreen = perspective * glm::lookAt(center + 6.0f * direction(camera), center, up),
        .toShadowMap = parallel * glm::lookAt(center + 2.0f * direction(sun), center, up),
        .toSun = direction(sun),
        .seconds = seconds,
    };
}

// It returns no depth, but 1 where the given depth is at most the stored one, and else 0.
VkSampler createShadowSampler(const Context& context) {
    VkSamplerCreateInfo samplerInfo{
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .magFilter = VK_FILTER_LINEAR,
        .minFilter = VK_FILTER_LINEAR,
        .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        .compareEnable = VK_TRUE,
        .compareOp = VK_COMPARE_OP_LESS_OR_EQUAL,
    };
    VkSampler sampler;
    check(vkCreateSampler(context.device, &samplerInfo, nullptr, &sampler), "create a sampler");
    return sampler;
}

void drawMesh(VkCommandBuffer commands, VkPipeline pipeline, const Mesh& mesh) {
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    const VkDeviceSize offset = 0;
    vkCmdBindVertexBuffers(commands, 0, 1, &mesh.vertices.handle, &offset);
    vkCmdBindIndexBuffer(commands, mesh.indices.handle, 0, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(commands, mesh.indexCount, 1, 0, 0, 0);
}

int main() {
    Context context = createContext("Shadow map", 512, 512);
    Swapchain swapchain = createSwapchain(context);
    Frames frames = createFrames(context);
    Image depth = createDepthImage(context, swapchain.extent);

    Mesh lighthouse = loadMesh(context, "assets/lighthouse.obj");
    Image texture = loadTexture(context, "assets/lighthouse.png");
    VkSampler sampler = createSampler(context, VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE);
    Image shadowMap = createImage(context, SHADOW_EXTENT, SHADOW_FORMAT,
                                  VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT);
    VkSampler shadowSampler = createShadowSampler(context);

    Descriptors descriptors = createDescriptors(context, FRAMES_IN_FLIGHT, {
        {0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1, VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT},
        {1, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_FRAGMENT_BIT},
        {2, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_FRAGMENT_BIT},
    });
    std::array<Buffer, FRAMES_IN_FLIGHT> uniforms;
    for (uint32_t slot = 0; slot < FRAMES_IN_FLIGHT; slot++) {
        uniforms[slot] = createMappedBuffer(context, sizeof(Scene), VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT);
        writeBuffer(context, descriptors.sets[slot], 0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, uniforms[slot].handle);
        writeTexture(context, descriptors.sets[slot], 1, texture.view, sampler);
        writeTexture(context, descriptors.sets[slot], 2, shadowMap.view, shadowSampler);
    }

    VkPipelineLayout layout = createPipelineLayout(context, {descriptors.layout});
    VkPipeline casting = createGraphicsPipeline(context, {
        .layout = layout,
        .vertexShader = "shaders/shadow.vert.spv",
        .bindings = {{0, sizeof(Vertex), VK_VERTEX_INPUT_RATE_VERTEX}},
        .attributes = {{0, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Vertex, position)}},
        .cullMode = VK_CULL_MODE_BACK_BIT,
        .depthFormat = SHADOW_FORMAT,
    });
    VkPipeline model = createGraphicsPipeline(context, {
        .layout = layout,
        .vertexShader = "shaders/model.vert.spv",
        .fragmentShader = "shaders/model.frag.spv",
        .bindings = {{0, sizeof(Vertex), VK_VERTEX_INPUT_RATE_VERTEX}},
        .attributes = {
            {0, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Vertex, position)},
            {1, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Vertex, normal)},
            {2, 0, VK_FORMAT_R32G32_SFLOAT, offsetof(Vertex, uv)},
        },
        .cullMode = VK_CULL_MODE_BACK_BIT,
        .colorFormat = swapchain.format,
        .depthFormat = chooseDepthFormat(context),
    });
    VkPipeline sea = createGraphicsPipeline(context, {
        .layout = layout,
        .vertexShader = "shaders/sea.vert.spv",
        .fragmentShader = "shaders/sea.frag.spv",
        .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP,
        .colorFormat = swapchain.format,
        .depthFormat = chooseDepthFormat(context),
    });

    Input input;
    glm::vec2 camera(0.0f, 0.42f);
    glm::vec2 sun(-0.9f, 0.6f);
    while (!glfwWindowShouldClose(context.window)) {
        pollInput(context, input);
        if (needsRecreation(context, swapchain)) {
            recreateSwapchain(context, swapchain);
            destroyImage(context, depth);
            depth = createDepthImage(context, swapchain.extent);
        }
        Frame* frame = beginFrame(context, swapchain, frames);
        if (!frame) continue;

        camera += glm::vec2(-2.0f, 1.0f) * input.drag;
        camera.y = std::clamp(camera.y, 0.05f, 1.4f);
        sun += input.elapsed * glm::vec2(0.3f + 1.5f * input.arrows.x, -input.arrows.y);
        sun.y = std::clamp(sun.y, 0.15f, 1.4f);
        const Scene scene = sceneOf(camera, sun, input.seconds, aspectRatio(swapchain.extent));
        std::memcpy(uniforms[frame->slot].mapped, &scene, sizeof(scene));

        VkCommandBuffer commands = frame->commands;
        vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1,
                                &descriptors.sets[frame->slot], 0, nullptr);

        // First pass: how far is the nearest surface, as the sun sees it?
        imageBarrier(commands, shadowMap.handle, discarding(AS_TEXTURE), AS_DEPTH_ATTACHMENT, ALL_DEPTH);
        beginRendering(commands, {
            .extent = SHADOW_EXTENT,
            .depth = shadowMap.view,
            .depthStoreOp = VK_ATTACHMENT_STORE_OP_STORE,
        });
        drawMesh(commands, casting, lighthouse);
        vkCmdEndRendering(commands);
        imageBarrier(commands, shadowMap.handle, AS_DEPTH_ATTACHMENT, AS_TEXTURE, ALL_DEPTH);

        // Second pass: whatever is farther from the sun than that lies in shadow.
        imageBarrier(commands, depth.handle, discarding(AS_DEPTH_ATTACHMENT), AS_DEPTH_ATTACHMENT, ALL_DEPTH);
        beginRendering(commands, {
            .extent = swapchain.extent,
            .color = swapchain.images[frame->imageIndex].view,
            .clearColor = {{0.5f, 0.62f, 0.75f, 1.0f}},
            .depth = depth.view,
        });
        drawMesh(commands, model, lighthouse);
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, sea);
        vkCmdDraw(commands, 4, 1, 0, 0);
        vkCmdEndRendering(commands);

        endFrame(context, swapchain, *frame);
    }

    check(vkDeviceWaitIdle(context.device), "wait for the device");
    for (VkPipeline pipeline : {sea, model, casting}) vkDestroyPipeline(context.device, pipeline, nullptr);
    vkDestroyPipelineLayout(context.device, layout, nullptr);
    for (const Buffer& buffer : uniforms) destroyBuffer(context, buffer);
    destroyDescriptors(context, descriptors);
    vkDestroySampler(context.device, shadowSampler, nullptr);
    destroyImage(context, shadowMap);
    vkDestroySampler(context.device, sampler, nullptr);
    destroyImage(context, texture);
    destroyMesh(context, lighthouse);
    destroyImage(context, depth);
    destroyFrames(context, frames);
    destroySwapchain(context, swapchain);
    destroyContext(context);
}

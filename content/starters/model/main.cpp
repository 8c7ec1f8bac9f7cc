// A whole Vulkan 1.3 program: a textured model, with mipmaps, a depth buffer and uniforms.
// The files in setup/ are ordinary code too. Read them, change them and take them with you.
#define GLM_FORCE_DEPTH_ZERO_TO_ONE  // Vulkan's depth runs from 0 to 1, and OpenGL's from -1
#include <cstddef>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>

#include "assets.hpp"
#include "setup/descriptors.hpp"
#include "setup/frames.hpp"
#include "setup/pipelines.hpp"
#include "setup/rendering.hpp"

// The block `Scene` of the shaders, byte for byte. There a vec3 starts at a multiple of 16.
struct Scene {
    glm::mat4 model;
    glm::mat4 viewProjection;
    alignas(16) glm::vec3 toSun;
    alignas(16) glm::vec3 sunColor;
};

Scene sceneAt(float seconds, float aspect) {
    const glm::vec3 up(0.0f, 1.0f, 0.0f);
    const glm::mat4 view = glm::lookAt(glm::vec3(0.0f, 2.0f, 4.4f), glm::vec3(0.0f, 1.0f, 0.0f), up);
    glm::mat4 projection = glm::perspective(glm::radians(40.0f), aspect, 0.1f, 20.0f);
    projection[1][1] *= -1.0f;  // Y points down in Vulkan's clip space
    return {
        .model = glm::rotate(glm::mat4(1.0f), 0.5f * seconds, up),
        .viewProjection = projection * view,
        .toSun = glm::normalize(glm::vec3(-0.7f, 0.6f, 0.7f)),
        .sunColor = glm::vec3(0.95f, 0.85f, 0.7f),
    };
}

int main() {
    Context context = createContext("Textured model", 512, 512);
    Swapchain swapchain = createSwapchain(context);
    Frames frames = createFrames(context);
    Image depth = createDepthImage(context, swapchain.extent);

    Mesh mesh = loadMesh(context, "assets/lighthouse.obj");
    Image texture = loadTexture(context, "assets/lighthouse.png");
    VkSampler sampler = createSampler(context, VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE);

    // The CPU writes one frame's uniforms while the GPU may still read another's, so each has its own.
    Descriptors descriptors = createDescriptors(context, FRAMES_IN_FLIGHT, {
        {0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1, VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT},
        {1, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_FRAGMENT_BIT},
    });
    std::array<Buffer, FRAMES_IN_FLIGHT> uniforms;
    for (uint32_t slot = 0; slot < FRAMES_IN_FLIGHT; slot++) {
        uniforms[slot] = createMappedBuffer(context, sizeof(Scene), VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT);
        writeBuffer(context, descriptors.sets[slot], 0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, uniforms[slot].handle);
        writeTexture(context, descriptors.sets[slot], 1, texture.view, sampler);
    }

    VkPipelineLayout layout = createPipelineLayout(context, {descriptors.layout});
    VkPipeline pipeline = createGraphicsPipeline(context, {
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

    while (!glfwWindowShouldClose(context.window)) {
        glfwPollEvents();
        if (needsRecreation(context, swapchain)) {
            recreateSwapchain(context, swapchain);
            destroyImage(context, depth);
            depth = createDepthImage(context, swapchain.extent);
        }
        Frame* frame = beginFrame(context, swapchain, frames);
        if (!frame) continue;

        const Scene scene = sceneAt(static_cast<float>(glfwGetTime()), aspectRatio(swapchain.extent));
        std::memcpy(uniforms[frame->slot].mapped, &scene, sizeof(scene));

        VkCommandBuffer commands = frame->commands;
        // Only the GPU touches the depth image, so one is enough if each frame waits for the last one's tests.
        imageBarrier(commands, depth.handle, discarding(AS_DEPTH_ATTACHMENT), AS_DEPTH_ATTACHMENT, ALL_DEPTH);
        beginRendering(commands, {
            .extent = swapchain.extent,
            .color = swapchain.images[frame->imageIndex].view,
            .clearColor = {{0.03f, 0.07f, 0.16f, 1.0f}},
            .depth = depth.view,
        });
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
        vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1,
                                &descriptors.sets[frame->slot], 0, nullptr);
        const VkDeviceSize offset = 0;
        vkCmdBindVertexBuffers(commands, 0, 1, &mesh.vertices.handle, &offset);
        vkCmdBindIndexBuffer(commands, mesh.indices.handle, 0, VK_INDEX_TYPE_UINT32);
        vkCmdDrawIndexed(commands, mesh.indexCount, 1, 0, 0, 0);
        vkCmdEndRendering(commands);

        endFrame(context, swapchain, *frame);
    }

    // The last frames are still in flight, and nothing that they use may be destroyed yet.
    check(vkDeviceWaitIdle(context.device), "wait for the device");
    vkDestroyPipeline(context.device, pipeline, nullptr);
    vkDestroyPipelineLayout(context.device, layout, nullptr);
    for (const Buffer& buffer : uniforms) destroyBuffer(context, buffer);
    destroyDescriptors(context, descriptors);
    vkDestroySampler(context.device, sampler, nullptr);
    destroyImage(context, texture);
    destroyMesh(context, mesh);
    destroyImage(context, depth);
    destroyFrames(context, frames);
    destroySwapchain(context, swapchain);
    destroyContext(context);
}

#include "assets.hpp"

#define STB_IMAGE_IMPLEMENTATION
#include <stb_image.h>
#define TINYOBJLOADER_IMPLEMENTATION
#include <tiny_obj_loader.h>

#include <map>
#include <tuple>

#include "setup/texture.hpp"

static Vertex vertexAt(const tinyobj::attrib_t& attributes, const tinyobj::index_t& corner) {
    if (corner.normal_index < 0 || corner.texcoord_index < 0) fail("The model lacks normals or texture coordinates.");
    const float* position = &attributes.vertices[3 * corner.vertex_index];
    const float* normal = &attributes.normals[3 * corner.normal_index];
    const float* uv = &attributes.texcoords[2 * corner.texcoord_index];
    return {
        .position = {position[0], position[1], position[2]},
        .normal = {normal[0], normal[1], normal[2]},
        .uv = {uv[0], 1.0f - uv[1]},  // OBJ counts from a picture's bottom row, and the upload starts at its top
    };
}

Mesh loadMesh(const Context& context, const char* path) {
    tinyobj::ObjReader reader;
    if (!reader.ParseFromFile(path)) fail(std::string("Could not load ") + path + ": " + reader.Error());

    // OBJ has three indices for each corner, and Vulkan one. Each combination becomes one vertex.
    std::map<std::tuple<int, int, int>, uint32_t> indexOf;
    std::vector<Vertex> vertices;
    std::vector<uint32_t> indices;
    for (const tinyobj::shape_t& shape : reader.GetShapes()) {
        for (const tinyobj::index_t& corner : shape.mesh.indices) {
            const auto key = std::make_tuple(corner.vertex_index, corner.normal_index, corner.texcoord_index);
            const auto [entry, isNew] = indexOf.try_emplace(key, static_cast<uint32_t>(vertices.size()));
            if (isNew) vertices.push_back(vertexAt(reader.GetAttrib(), corner));
            indices.push_back(entry->second);
        }
    }
    if (indices.empty()) fail(std::string(path) + " has no faces.");

    return {
        .vertices = uploadBuffer(context, vertices.data(), vertices.size() * sizeof(Vertex),
                                 VK_BUFFER_USAGE_VERTEX_BUFFER_BIT),
        .indices = uploadBuffer(context, indices.data(), indices.size() * sizeof(uint32_t),
                                VK_BUFFER_USAGE_INDEX_BUFFER_BIT),
        .indexCount = static_cast<uint32_t>(indices.size()),
    };
}

void destroyMesh(const Context& context, const Mesh& mesh) {
    destroyBuffer(context, mesh.indices);
    destroyBuffer(context, mesh.vertices);
}

Image loadTexture(const Context& context, const char* path) {
    int width = 0, height = 0, channelsInFile = 0;
    stbi_uc* texels = stbi_load(path, &width, &height, &channelsInFile, STBI_rgb_alpha);
    if (!texels) fail(std::string("Could not load ") + path + ": " + stbi_failure_reason());
    Image texture = uploadTexture(context, texels, {static_cast<uint32_t>(width), static_cast<uint32_t>(height)});
    stbi_image_free(texels);
    return texture;
}

// Loads a model and a picture from files into the GPU's memory.
#pragma once

#include <glm/glm.hpp>

#include "setup/images.hpp"

struct Vertex {
    glm::vec3 position;
    glm::vec3 normal;
    glm::vec2 uv;
};

struct Mesh {
    Buffer vertices;
    Buffer indices;
    uint32_t indexCount = 0;
};

// An OBJ file with normals and texture coordinates.
Mesh loadMesh(const Context& context, const char* path);
void destroyMesh(const Context& context, const Mesh& mesh);

// A PNG or JPEG file.
Image loadTexture(const Context& context, const char* path);

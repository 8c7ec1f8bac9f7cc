#version 450
#extension GL_GOOGLE_include_directive : require
#include "scene.glsl"

layout(location = 0) out vec3 worldPosition;

// A large square, as a strip of four vertices.
void main() {
    vec2 corner = 60.0 * vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) - 30.0;
    worldPosition = vec3(corner.x, 0.04, corner.y);
    gl_Position = scene.toScreen * vec4(worldPosition, 1.0);
}

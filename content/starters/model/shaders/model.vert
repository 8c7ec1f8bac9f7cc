#version 450

layout(set = 0, binding = 0) uniform Scene {
    mat4 model;
    mat4 viewProjection;
    vec3 toSun;
    vec3 sunColor;
} scene;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;

layout(location = 0) out vec3 worldNormal;
layout(location = 1) out vec2 surfaceUv;

void main() {
    gl_Position = scene.viewProjection * scene.model * vec4(position, 1.0);
    // Right for a matrix that scales all axes alike. Any other needs its inverse transpose.
    worldNormal = mat3(scene.model) * normal;
    surfaceUv = uv;
}

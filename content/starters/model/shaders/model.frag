#version 450

layout(set = 0, binding = 0) uniform Scene {
    mat4 model;
    mat4 viewProjection;
    vec3 toSun;
    vec3 sunColor;
} scene;
layout(set = 0, binding = 1) uniform sampler2D albedo;

layout(location = 0) in vec3 worldNormal;
layout(location = 1) in vec2 surfaceUv;

layout(location = 0) out vec4 color;

const vec3 SKY = vec3(0.10, 0.14, 0.24);

void main() {
    // The texture and the swapchain have sRGB formats, so everything here is linear light.
    float sun = max(dot(normalize(worldNormal), scene.toSun), 0.0);
    color = vec4(texture(albedo, surfaceUv).rgb * (SKY + sun * scene.sunColor), 1.0);
}

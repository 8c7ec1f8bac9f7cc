#version 450
#extension GL_GOOGLE_include_directive : require
#include "scene.glsl"
#include "light.glsl"

layout(set = 0, binding = 1) uniform sampler2D albedo;

layout(location = 0) in vec3 worldPosition;
layout(location = 1) in vec3 worldNormal;
layout(location = 2) in vec2 surfaceUv;

layout(location = 0) out vec4 color;

void main() {
    color = vec4(texture(albedo, surfaceUv).rgb * lightAt(worldPosition, normalize(worldNormal)), 1.0);
}

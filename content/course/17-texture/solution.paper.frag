#version 450

layout(set = 0, binding = 0) uniform sampler2D heart;

// In x and y, from (0, 0) at the top left to (1, 1) at the bottom right.
layout(location = 0) in vec4 uv;

layout(location = 0) out vec4 color;

void main() {
    color = texture(heart, 4.0 * uv.xy);
}

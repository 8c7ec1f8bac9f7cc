#version 450

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 color;

layout(location = 0) out vec2 uv;

// Stretches pgTriangle over the whole picture. uv is (0, 0) at the top left and (1, 1) at the bottom right.
void main() {
    gl_Position = vec4(position.xy * 6.0, 0.5, 1.0);
    uv = gl_Position.xy * 0.5 + 0.5;
}

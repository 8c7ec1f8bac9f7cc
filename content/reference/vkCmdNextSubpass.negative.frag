#version 450

layout(input_attachment_index = 0, set = 0, binding = 0) uniform subpassInput earlier;

layout(location = 0) in vec4 vertexColor;

layout(location = 0) out vec4 color;

void main() {
    color = vec4(1.0 - subpassLoad(earlier).rgb, 1.0);
}

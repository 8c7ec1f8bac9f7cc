#version 450

layout(set = 0, binding = 0) uniform Material {
    vec4 tint;
};
layout(set = 0, binding = 1) uniform sampler2D pattern;

layout(location = 0) in vec4 uv;

layout(location = 0) out vec4 color;

void main() {
    color = tint * texture(pattern, uv.xy);
}

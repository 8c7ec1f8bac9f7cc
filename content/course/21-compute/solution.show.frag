#version 450

layout(set = 0, binding = 0, rgba8) uniform readonly image2D picture;

layout(location = 0) in vec4 uv;

layout(location = 0) out vec4 color;

void main() {
    color = imageLoad(picture, ivec2(uv.xy * vec2(imageSize(picture))));
}

#version 450

layout(set = 0, binding = 0) uniform Material {
    vec4 tint;
};

layout(location = 0) in vec4 vertexColor;

layout(location = 0) out vec4 color;

void main() {
    float brightness = (vertexColor.r + vertexColor.g + vertexColor.b) / 3.0;
    color = vec4(tint.rgb * (0.3 + 0.7 * brightness), 1.0);
}

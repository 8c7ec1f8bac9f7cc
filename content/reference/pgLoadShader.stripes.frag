#version 450

layout(location = 0) in vec4 vertexColor;

layout(location = 0) out vec4 color;

void main() {
    float stripe = 0.75 + 0.25 * sin(40.0 * (vertexColor.r + vertexColor.g));
    color = vec4(vertexColor.rgb * stripe, 1.0);
}

#version 450

layout(location = 0) smooth in vec4 vertexColor;

layout(location = 0) out vec4 color;

void main() {
    // To see the gray, set .cullMode to VK_CULL_MODE_NONE in main.cpp.
    color = gl_FrontFacing ? vertexColor : vec4(0.5, 0.5, 0.5, 1.0);
}

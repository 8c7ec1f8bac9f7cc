#version 450

layout(push_constant) uniform PushConstants {
    mat4 transform;
};

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 color;

layout(location = 0) out vec4 vertexColor;

void main() {
    gl_Position = transform * vec4(position, 1.0);
    gl_PointSize = 1.0;
    vertexColor = color;
}

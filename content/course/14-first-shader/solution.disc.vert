#version 450

layout(location = 0) in vec3 position;

layout(location = 0) out vec2 point;

void main() {
    gl_Position = vec4(position, 1.0);
    point = position.xy;
}

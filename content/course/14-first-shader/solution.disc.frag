#version 450

// From (-1, -1) at the top left to (1, 1) at the bottom right.
layout(location = 0) in vec2 point;

layout(location = 0) out vec4 color;

void main() {
    if (length(point) > 0.9) discard;
    color = vec4(0.5 * point + 0.5, 1.0, 1.0);
}

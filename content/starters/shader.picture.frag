#version 450

layout(push_constant) uniform Push {
    float seconds;
};

// From (-1, -1) at the top left to (1, 1) at the bottom right.
layout(location = 0) in vec2 point;

layout(location = 0) out vec4 color;

void main() {
    // Change any number here, then press Play.
    float radius = length(point);
    float petals = 0.08 * radius * cos(6.0 * atan(point.y, point.x) + seconds);
    float wave = 11.0 * (radius + petals) - 2.0 * seconds;
    vec3 rainbow = 0.55 + 0.45 * cos(wave + vec3(0.0, 0.9, 1.8));
    color = vec4(rainbow * (1.0 - smoothstep(0.3, 1.4, radius)), 1.0);
}

#version 450

layout(set = 0, binding = 0) uniform Sunset {
    vec2 center;   // at byte 0
    vec3 sun;      // 16
    float radius;  // 28
    vec3 sky;      // 32
    vec3 sea;      // 48
};

layout(location = 0) in vec4 uv;

layout(location = 0) out vec4 color;

const float HORIZON = 0.62;

void main() {
    // Below the horizon, the waves mirror what is above it.
    float below = max(uv.y - HORIZON, 0.0);
    vec2 point = vec2(uv.x + 0.12 * below * sin(140.0 * uv.y), uv.y - 2.0 * below);
    float disc = 1.0 - smoothstep(0.0, 0.004, distance(point, center) - radius);
    vec3 above = mix(mix(sea, sky, point.y / HORIZON), sun, disc);
    color = vec4(below > 0.0 ? mix(above, sea, 0.55) : above, 1.0);
}

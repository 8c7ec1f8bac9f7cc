#version 450
#extension GL_GOOGLE_include_directive : require
#include "push.glsl"

layout(set = 0, binding = 0) uniform sampler2D sharp;
layout(set = 1, binding = 0) uniform sampler2D blurred;

layout(location = 0) in vec2 uv;

layout(location = 0) out vec4 color;

const vec3 NIGHT = vec3(0.004, 0.003, 0.012);

void main() {
    vec3 light = NIGHT + texture(sharp, uv).rgb + 0.6 * glow * texture(blurred, uv).rgb;
    // Tone mapping: any amount of light ends up below 1, and the brightest turns white.
    color = vec4(1.0 - exp(-light), 1.0);
}

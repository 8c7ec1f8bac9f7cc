#version 450
#extension GL_GOOGLE_include_directive : require
#include "push.glsl"

layout(set = 0, binding = 0) uniform sampler2D source;

layout(location = 0) in vec2 uv;

layout(location = 0) out vec4 color;

const int RADIUS = 8;

// An average along one line, weighted by a bell curve.
void main() {
    vec4 sum = vec4(0.0);
    for (int offset = -RADIUS; offset <= RADIUS; offset++) {
        float weight = exp(-5.0 * float(offset * offset) / float(RADIUS * RADIUS));
        sum += weight * vec4(textureLod(source, uv + float(offset) * blurStep, 0.0).rgb, 1.0);
    }
    color = sum / sum.a;
}

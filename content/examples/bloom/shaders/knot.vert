#version 450
#extension GL_GOOGLE_include_directive : require
#include "push.glsl"

layout(location = 0) out vec3 light;
layout(location = 1) out float across;

const int SEGMENTS = 400;
const float LOOPS = 5.0;

mat2 rotation(float angle) {
    return mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
}

// A point of the knot on the screen, and in z how large things appear there.
vec3 project(float t) {
    vec3 point = vec3((0.55 + 0.24 * cos(LOOPS * t)) * vec2(cos(2.0 * t), sin(2.0 * t)), 0.3 * sin(LOOPS * t));
    point.xz = rotation(turn.x) * point.xz;
    point.yz = rotation(turn.y) * point.yz;
    return vec3(point.xy, 1.0) / (1.0 + 0.35 * point.z);
}

// A ribbon that faces the viewer: two vertices, left and right, for each point along the knot.
void main() {
    float t = 6.2831853 * float(gl_VertexIndex / 2) / float(SEGMENTS);
    vec3 here = project(t);
    vec2 along = normalize(project(t + 0.01).xy - here.xy);
    across = gl_VertexIndex % 2 == 0 ? -1.0 : 1.0;
    vec2 corner = here.xy + 0.016 * here.z * across * vec2(-along.y, along.x);
    gl_Position = vec4(corner.x / aspect, corner.y, 0.0, 1.0);

    float pulse = smoothstep(0.8, 1.0, sin(3.0 * t - 2.0 * seconds));
    vec3 hue = 0.5 + 0.5 * cos(t + vec3(0.0, 2.1, 4.2));
    light = (hue * hue + 0.04) * here.z * here.z * (3.0 + 14.0 * pulse);
}

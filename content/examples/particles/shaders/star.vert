#version 450
#extension GL_GOOGLE_include_directive : require
#include "stars.glsl"

// Without `readonly`, a vertex shader would need the feature vertexPipelineStoresAndAtomics.
layout(set = 0, binding = 0) readonly buffer Stars {
    Star stars[];
};

layout(location = 0) out vec2 offset;
layout(location = 1) flat out vec3 light;

// The smallest triangle around a circle of radius 1.
const vec2 CORNERS[3] = vec2[](vec2(0.0, -2.0), vec2(-1.732, 1.0), vec2(1.732, 1.0));

void main() {
    int index = gl_VertexIndex / 3;
    Star star = stars[index];
    // Outside the core, one in eight is a wide, faint cloud.
    bool cloud = index % 8 == 0 && star.radius > 0.16;

    offset = CORNERS[gl_VertexIndex % 3];
    vec2 corner = star.position + offset * (cloud ? 0.075 : 0.011);
    gl_Position = vec4(corner.x / aspect, corner.y, 0.0, 1.0);

    vec3 tint = mix(vec3(1.0, 0.5, 0.18), vec3(0.2, 0.35, 1.0), smoothstep(0.05, 0.55, star.radius));
    light = (tint + vec3(0.5, 0.1, 0.2) * length(star.velocity)) * (cloud ? 0.07 : 0.75);
}

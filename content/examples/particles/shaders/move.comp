#version 450
#extension GL_GOOGLE_include_directive : require
#include "stars.glsl"

layout(local_size_x = 128) in;

layout(set = 0, binding = 0) buffer Stars {
    Star stars[];
};

const float TWIST = 6.0;

// Each orbit is an ellipse, turned a little further than the one inside it. Where they crowd, arms appear.
vec2 homeOf(Star star) {
    float along = star.phase + 0.3 * seconds / (star.radius + 0.2);
    vec2 onEllipse = star.radius * vec2(1.1 * cos(along), 0.68 * sin(along));
    float turn = TWIST * star.radius;
    return mat2(cos(turn), sin(turn), -sin(turn), cos(turn)) * onEllipse;
}

void main() {
    // The last workgroup has more invocations than there are stars left.
    uint index = gl_GlobalInvocationID.x;
    if (index >= stars.length()) return;
    Star star = stars[index];

    vec2 home = homeOf(star);
    vec2 toCursor = cursor - star.position;
    vec2 force = 6.0 * (home - star.position) + 1.5 * pull * toCursor / (dot(toCursor, toCursor) + 0.03);
    vec2 velocity = (star.velocity + force * elapsed) * exp(-1.5 * elapsed);

    stars[index].velocity = velocity * (1.0 - homing);
    stars[index].position = mix(star.position + velocity * elapsed, home, homing);
}

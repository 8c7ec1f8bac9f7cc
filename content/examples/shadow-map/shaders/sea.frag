#version 450
#extension GL_GOOGLE_include_directive : require
#include "scene.glsl"
#include "light.glsl"

layout(location = 0) in vec3 worldPosition;

layout(location = 0) out vec4 color;

const vec3 WATER = vec3(0.05, 0.36, 0.5);
const vec3 HAZE = vec3(0.5, 0.62, 0.75);

void main() {
    vec2 at = worldPosition.xz;
    float away = length(at);
    vec2 swell = sin(at * vec2(3.0, 5.0) + 1.2 * sin(at.yx * 2.0) + scene.seconds);
    vec3 normal = normalize(vec3(0.06 * swell.x, 1.0, 0.06 * swell.y));

    float rings = sin(22.0 * away + swell.x + 2.0 * scene.seconds);
    float foam = smoothstep(0.3, 0.9, rings) * (1.0 - smoothstep(1.0, 1.6, away));
    vec3 lit = mix(WATER, vec3(0.9), 0.6 * foam) * lightAt(worldPosition, normal);
    color = vec4(mix(lit, HAZE, smoothstep(3.0, 28.0, away)), 1.0);
}

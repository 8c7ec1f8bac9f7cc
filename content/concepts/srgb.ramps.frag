#version 450

layout(set = 0, binding = 0) uniform sampler2D asBytes;
layout(set = 0, binding = 1) uniform sampler2D asLight;

layout(location = 0) in vec4 uv;

layout(location = 0) out vec4 color;

// What an sRGB attachment would do by itself. A snippet's is UNORM.
vec3 encode(vec3 light) {
    vec3 curved = 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055;
    return mix(12.92 * light, curved, greaterThan(light, vec3(0.0031308)));
}

void main() {
    // From the center of a row's left texel to the center of its right one.
    vec2 at = vec2(0.25 + 0.5 * uv.x, (floor(3.0 * uv.y) + 0.5) / 3.0);
    vec3 upper = texture(asBytes, at).rgb;
    vec3 lower = encode(texture(asLight, at).rgb);

    float withinRow = fract(3.0 * uv.y);
    if (abs(withinRow - 0.5) > 0.44) discard;
    color = vec4(withinRow < 0.5 ? upper : lower, 1.0);
}

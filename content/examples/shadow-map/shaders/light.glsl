layout(set = 0, binding = 2) uniform sampler2DShadow shadowMap;

const vec3 SUN = vec3(1.05, 0.92, 0.72);
const vec3 SKY = vec3(0.14, 0.19, 0.3);
// A surface is tested this far above itself, or the map's coarse texels would make it shade itself.
const float BIAS = 0.02;

vec3 lightAt(vec3 position, vec3 normal) {
    vec3 seen = (scene.toShadowMap * vec4(position + BIAS * normal, 1.0)).xyz;
    // What lies beyond the sun's box counts as being at its far end.
    float lit = texture(shadowMap, vec3(0.5 * seen.xy + 0.5, min(seen.z, 1.0)));
    return SKY + SUN * lit * max(dot(normal, scene.toSun), 0.0);
}

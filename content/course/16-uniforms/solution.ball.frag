#version 450

layout(set = 0, binding = 0) uniform Ball {
    vec3 toLight;
    vec3 paint;
    float radius;
};

layout(location = 0) in vec4 uv;

layout(location = 0) out vec4 color;

void main() {
    vec2 point = (2.0 * uv.xy - 1.0) / max(radius, 0.2);
    if (length(point) > 1.0) discard;
    vec3 normal = vec3(point, sqrt(max(1.0 - dot(point, point), 0.0)));
    float lit = max(dot(normal, toLight), 0.0);
    color = vec4(paint * (0.2 + 0.8 * lit) + 0.6 * pow(lit, 40.0), 1.0);
}

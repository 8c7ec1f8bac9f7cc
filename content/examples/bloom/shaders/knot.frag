#version 450

layout(location = 0) in vec3 light;
layout(location = 1) in float across;

layout(location = 0) out vec4 color;

void main() {
    float profile = 1.0 - across * across;
    color = vec4(light * profile * profile, 1.0);
}

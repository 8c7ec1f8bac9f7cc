#version 450

layout(local_size_x = 10, local_size_y = 10) in;

layout(set = 0, binding = 0, rgba8) uniform writeonly image2D picture;

// The Mandelbrot set: how soon does z = z² + c run away?
vec3 colorAt(vec2 c) {
    vec2 z = vec2(0.0);
    for (int turn = 0; turn < 24; turn++) {
        z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + c;
        if (dot(z, z) > 4.0) return 0.5 - 0.5 * cos(float(turn) * vec3(0.16, 0.2, 0.36) + vec3(0.2, 0.6, 1.2));
    }
    return vec3(0.0);
}

void main() {
    ivec2 texel = ivec2(gl_GlobalInvocationID.xy);
    ivec2 size = imageSize(picture);
    if (texel.x >= size.x || texel.y >= size.y) return;

    vec2 c = 2.6 * (vec2(texel) + 0.5) / vec2(size) - vec2(2.0, 1.3);
    imageStore(picture, texel, vec4(colorAt(c), 1.0));
}

#version 450

layout(local_size_x = 4) in;

layout(constant_id = 0) const uint FACTOR = 2;

layout(set = 0, binding = 0) buffer Numbers {
    uint numbers[];
};

void main() {
    uint i = gl_GlobalInvocationID.x;
    if (i < numbers.length()) numbers[i] *= FACTOR;
}

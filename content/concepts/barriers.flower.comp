#version 450

layout(local_size_x = 64) in;

// Six floats, as PgVertex has. Two vec3 would take eight.
struct Vertex {
    float x, y, z, r, g, b;
};
layout(set = 0, binding = 0) writeonly buffer Vertices {
    Vertex vertices[];
};

Vertex rim(uint index) {
    float angle = 6.2831853 * float(index) / float(gl_NumWorkGroups.x * gl_WorkGroupSize.x);
    float petal = abs(cos(4.0 * angle));
    float radius = 0.4 + 0.5 * petal;
    return Vertex(radius * cos(angle), radius * sin(angle), 0.5, 0.4 + 0.6 * petal, 0.1 + 0.2 * petal, 0.6);
}

// One triangle for each invocation.
void main() {
    uint triangle = gl_GlobalInvocationID.x;
    vertices[3 * triangle] = Vertex(0.0, 0.0, 0.5, 1.0, 0.9, 0.4);
    vertices[3 * triangle + 1] = rim(triangle + 1);
    vertices[3 * triangle + 2] = rim(triangle);
}

// The three shaders that every snippet has. After an edit, `npm run shaders` compiles them again.
import type { ProjectFile } from "../files";

export type GivenShader = "vertex" | "smooth" | "flat";

export const GIVEN_SHADERS: Record<GivenShader, ProjectFile & { content: string }> = {
  vertex: {
    path: "shaders/vertex.vert",
    content: `#version 450

layout(push_constant) uniform PushConstants {
    mat4 transform;
};

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 color;

layout(location = 0) out vec4 vertexColor;

void main() {
    gl_Position = transform * vec4(position, 1.0);
    gl_PointSize = 1.0;
    vertexColor = color;
}
`,
  },
  smooth: {
    path: "shaders/smooth.frag",
    content: `#version 450

layout(location = 0) smooth in vec4 vertexColor;

layout(location = 0) out vec4 color;

void main() {
    color = vertexColor;
}
`,
  },
  flat: {
    path: "shaders/flat.frag",
    content: `#version 450

layout(location = 0) flat in vec4 vertexColor;

layout(location = 0) out vec4 color;

void main() {
    color = vertexColor;
}
`,
  },
};

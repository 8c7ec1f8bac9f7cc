// What a new file starts with. A shader is fitted to what the program seems to give it, so that a picture appears.
import { zlibSync } from "fflate";
import { fileKind, type Project, type ShaderStage, shaderStage } from "../../files";
import { crc32 } from "../crc32";
import { codeOf, withoutComments } from "../programs";

const TRIANGLE = `#version 450

layout(location = 0) out vec4 vertexColor;

// Without a vertex buffer, the index chooses the corner. The corners run clockwise on the screen.
const vec2 corners[3] = vec2[](vec2(0.0, -0.6), vec2(0.6, 0.5), vec2(-0.6, 0.5));

void main() {
    int corner = gl_VertexIndex % 3;
    gl_Position = vec4(corners[corner], 0.0, 1.0);
    vertexColor = vec4(corner == 0, corner == 1, corner == 2, 1.0);
}
`;

const COMPUTE = `#version 450

layout(local_size_x = 64) in;

void main() {
    uint index = gl_GlobalInvocationID.x;
}
`;

const MATRICES = /\bmat4\s+model\s*;[^{};]*\bmat4\s+view\s*;[^{};]*\bmat4\s+proj\w*\s*;/;

/** A vec4 takes a position or a color of any length, since Vulkan fills in z = 0 and w = 1. */
function vertexShader(code: string): string {
  const isSnippet = /\bpg[A-Z]/.test(code);
  if (!isSnippet && !code.includes("VkVertexInputAttributeDescription")) return TRIANGLE;
  const members = Array.from(code.matchAll(/\boffsetof\s*\([\w:\s]+,\s*(\w+)/g), ([, member]) => member);
  const colorAt = isSnippet ? 1 : members.findIndex((member) => /^col/i.test(member));
  const [block, transform] = isSnippet
    ? ["layout(push_constant) uniform PushConstants {\n    mat4 transform;\n};\n\n", "transform * "]
    : MATRICES.test(code) && code.includes("VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER")
      ? [
          "layout(binding = 0) uniform Matrices {\n    mat4 model;\n    mat4 view;\n    mat4 projection;\n};\n\n",
          "projection * view * model * ",
        ]
      : ["", ""];
  return `#version 450

${block}layout(location = 0) in vec4 position;
${colorAt > 0 ? `layout(location = ${colorAt}) in vec4 color;\n` : ""}
layout(location = 0) out vec4 vertexColor;

void main() {
    gl_Position = ${transform}position;
    gl_PointSize = 1.0;
    vertexColor = ${colorAt > 0 ? "color" : "vec4(0.5 + 0.5 * position.xyz, 1.0)"};
}
`;
}

/** Takes the first output of the project's newest vertex shader as its color, where that is one. */
function fragmentShader({ files }: Project): string {
  const vertex = files.findLast(({ path }) => shaderStage(path) === "vert")?.content ?? TRIANGLE;
  const text = typeof vertex === "string" ? withoutComments(vertex) : "";
  const type = text.match(/location\s*=\s*0\s*\)\s*(?:\w+\s+)?out\s+(vec[34])\b/)?.[1];
  const color = { vec3: "vec4(vertexColor, 1.0)", vec4: "vertexColor" }[type ?? ""] ?? "vec4(1.0, 0.5, 0.2, 1.0)";
  return `#version 450

${type ? `layout(location = 0) in ${type} vertexColor;\n\n` : ""}layout(location = 0) out vec4 color;

void main() {
    color = ${color};
}
`;
}

function starterShader(project: Project, stage: ShaderStage | undefined): string {
  if (stage === "vert") return vertexShader(codeOf(project));
  if (stage === "frag") return fragmentShader(project);
  return stage === "comp" ? COMPUTE : "";
}

const PYRAMID = `# A pyramid with a square base, standing on the xy plane.
v -0.5 -0.5 0
v 0.5 -0.5 0
v 0.5 0.5 0
v -0.5 0.5 0
v 0 0 0.8
vt 0 0
vt 1 0
vt 1 1
vt 0 1
vt 0.5 0.5
vn 0 -0.848 0.53
vn 0.848 0 0.53
vn 0 0.848 0.53
vn -0.848 0 0.53
vn 0 0 -1
f 1/1/1 2/2/1 5/5/1
f 2/2/2 3/3/2 5/5/2
f 3/3/3 4/4/3 5/5/3
f 4/4/4 1/1/4 5/5/4
f 4/4/5 3/3/5 2/2/5 1/1/5
`;

/** A PNG of 8 by 8 squares. stb_image goes by a file's content, so it serves under any name. */
function checkeredPicture(): Uint8Array {
  const size = 256;
  const word = (value: number) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
  const chunk = (type: string, data: Iterable<number>) => {
    const body = Uint8Array.from([...new TextEncoder().encode(type), ...data]);
    return [...word(body.length - 4), ...body, ...word(crc32(body))];
  };
  // Each row is a filter byte of 0, then one palette index for each pixel.
  const rows = Uint8Array.from({ length: size * (size + 1) }, (_, at) => {
    const [x, y] = [(at % (size + 1)) - 1, Math.floor(at / (size + 1))];
    return x < 0 ? 0 : ((x >> 5) + (y >> 5)) % 2;
  });
  return Uint8Array.from([
    ...[0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a],
    ...chunk("IHDR", [...word(size), ...word(size), 8, 3, 0, 0, 0]),
    ...chunk("PLTE", [240, 236, 228, 226, 98, 52]),
    ...chunk("IDAT", zlibSync(rows)),
    ...chunk("IEND", []),
  ]);
}

export function starterContent(project: Project, path: string): string | Uint8Array {
  const kind = fileKind(path);
  if (kind === "shader") return starterShader(project, shaderStage(path));
  if (kind === "picture") return checkeredPicture();
  if (kind === "header") return "#pragma once\n";
  return /\.obj$/i.test(path) ? PYRAMID : "";
}

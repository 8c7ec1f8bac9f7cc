import { expect, test } from "vitest";
import { readModule, shaderOf } from "@/engine/shaders/shader";
import { typeName } from "@/engine/shaders/types";
import { codeOf, shaderFrom, thrownBy } from "./support";

test("inputs and outputs are listed by location", () => {
  const shader = shaderFrom(
    "vert",
    `layout(location = 2) in mat2x3 turn;
     layout(location = 0, component = 1) in ivec2 cell;
     layout(location = 1) out Surface { noperspective vec3 tint; flat uint corner[2]; } surface;
     void main() { surface.tint = turn[0]; gl_Position = vec4(gl_VertexIndex); }`,
  );
  expect(shader.inputs).toMatchObject([
    { name: "cell", location: 0, component: 1, components: 2, kind: "int", used: false, line: 3 },
    { name: "turn[0]", location: 2, components: 3, used: true, line: 2 },
    { name: "turn[1]", location: 3 },
  ]);
  expect(shader.outputs).toMatchObject([
    { name: "surface.tint", location: 1, interpolation: "noperspective", line: 4 },
    { name: "surface.corner[0]", location: 2, interpolation: "flat", kind: "uint" },
    { name: "surface.corner[1]", location: 3 },
  ]);
  expect(shader).toMatchObject({ builtInInputs: ["VertexIndex"], builtInOutputs: ["Position"], line: 5 });
});

test("descriptors say how they are used, also through calls", () => {
  const { descriptors, discards } = shaderFrom(
    "frag",
    `layout(set = 1, binding = 0) uniform Camera { float time; vec3 eye; mat3 turn; };
     layout(binding = 0) uniform texture2D maps[3];
     layout(binding = 1) uniform samplerShadow near;
     layout(binding = 2, r32ui) uniform writeonly uimage2D marks;
     layout(binding = 3) buffer Counts { uint total; uint each[]; } counts;
     layout(binding = 4, input_attachment_index = 2) uniform subpassInput before;
     float look(texture2D map) { return texture(sampler2DShadow(map, near), eye); }
     void main() {
       if (look(maps[2]) > 0) discard;
       imageStore(marks, ivec2(0), uvec4(atomicAdd(counts.total, 1)));
     }`,
  );
  expect(descriptors).toMatchObject([
    {
      kind: "sampledImage",
      count: 3,
      elements: [2],
      reads: true,
      sampling: [{ sampler: { binding: 1 }, compares: true }],
    },
    { kind: "sampler", used: true, useLine: 8 },
    { kind: "storageImage", reads: false, writes: true, writeonly: true, image: { format: "VK_FORMAT_R32_UINT" } },
    { kind: "storageBuffer", name: "counts", size: 4, atomic: true, reads: true, writes: true },
    { kind: "inputAttachment", used: false, inputAttachmentIndex: 2 },
    { kind: "uniformBuffer", name: "Camera", set: 1, size: 76, line: 2, writes: false },
  ]);
  expect(descriptors.map(({ type }) => typeName(type)).join()).toBe(
    "texture2D,sampler,uimage2D,Counts,subpassInput,Camera",
  );
  expect(discards).toBe(true);
});

test("push constants list the members that are read", () => {
  const text =
    "layout(push_constant) uniform P { layout(offset = 16) vec4 a; vec2 b; }; void main() { gl_Position.xy = b; }";
  expect(shaderFrom("vert", text).pushConstants).toMatchObject({
    offset: 16,
    size: 24,
    usedRanges: [{ name: "b", offset: 32, size: 8 }],
  });
});

test("specialization sizes the workgroup and its arrays", () => {
  const text = `layout(local_size_x_id = 3, local_size_y = 2) in;
    layout(constant_id = 7) const int TILE = 4;
    shared vec2 tile[TILE * 2 + 1];
    void main() { tile[0] = vec2(gl_WorkGroupSize); }`;
  expect(shaderFrom("comp", text)).toMatchObject({ workgroupSize: [1, 2, 1], sharedBytes: 72 });
  const shader = shaderFrom("comp", text, { 3: 16, 7: 10 });
  expect(shader).toMatchObject({ workgroupSize: [16, 2, 1], sharedBytes: 168 });
  expect(shader.module.specializationConstants).toContainEqual(
    expect.objectContaining({ name: "TILE", id: 7, size: 4 }),
  );
  expect(structuredClone(shader)).toEqual(shader);
});

test("an entry point is found by name and stage", () => {
  const module = readModule(codeOf("frag", "void main() { dFdxFine(gl_FragCoord.x); }"));
  expect(module.capabilities).toEqual(["Shader", "DerivativeControl"]);
  expect([shaderOf(module, "main", "vertex"), shaderOf(module, "Main", "fragment")]).toEqual([undefined, undefined]);
});

test("damaged code is refused with its reason", () => {
  const code = codeOf("vert", "void main() { gl_Position = vec4(1); }");
  const reason = (bytes) => thrownBy(() => readModule(bytes))?.message;
  expect(reason(code.subarray(0, 30))).toContain("30 bytes");
  expect(reason(code.subarray(4))).toContain("magic number");
  expect(reason(new TextEncoder().encode("#version 450\nvoid main() {}\n"))).toContain("never compiled");
  expect(reason(Uint8Array.from([...code, 0, 0, 0, 0]))).toContain("length of 0");
  for (let size = 0; size < code.length; size += 4)
    expect(reason(code.subarray(0, size))).toContain("not valid SPIR-V");
});

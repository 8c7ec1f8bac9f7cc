import { spawnSync } from "node:child_process";
import { runnerOf } from "@/engine/shaders/cpu/runner";
import { compileShader, loadCompiler } from "@/engine/shaders/glsl/compile";
import { readModule, shaderOf } from "@/engine/shaders/shader";

await loadCompiler();

const STAGES = { vert: "vertex", frag: "fragment", comp: "compute" };

export const hasTool = (name) => !spawnSync(name, ["--version"]).error;

/** Compiles the first of the files. */
export function compileFiles(files) {
  const project = { files: Object.entries(files).map(([path, content]) => ({ path, content })) };
  return compileShader(project, project.files[0].path);
}

/** The text begins on line 2. */
export function codeOf(extension, text) {
  const { code, problems } = compileFiles({ [`a.${extension}`]: `#version 450\n${text}` });
  if (!code) throw new Error(`line ${problems[0].span.line}: ${problems[0].message}`);
  return code;
}

export const shaderFrom = (extension, text, specialization) =>
  shaderOf(readModule(codeOf(extension, text)), "main", STAGES[extension], specialization);

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

const TOOLS = { maxBuffer: 1 << 26 };

/** As glslc -O would leave it: calls inlined, variables as phis. */
export const optimized = (code) => spawnSync("spirv-opt", ["-O", "-", "-o", "-"], { input: code, ...TOOLS }).stdout;

export const bytesOf = (array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

/** `buffers` are typed arrays, by binding or as `pushConstants`. */
export const resourcesOf = (buffers = {}, image) => ({
  buffer: (slot) => bytesOf([buffers[slot.binding ?? slot]].flat()[slot.element ?? 0]),
  image,
});

export function dispatch(shader, buffers, groups = [1, 1, 1], image) {
  const runner = runnerOf(shader);
  runner.bind(resourcesOf(buffers, image));
  runner.dispatch(groups);
  return runner;
}

/** Shades `count` lanes. `input(port, lane)` gives each input; the result has each lane's outputs, or null. */
export function shade(shader, count, input, resources = resourcesOf()) {
  const runner = runnerOf(shader);
  runner.bind(resources);
  for (const port of runner.inputs)
    for (let lane = 0; lane < count; lane++) port.column[port.kind][lane] = input(port, lane);
  runner.run(count);
  return Array.from({ length: count }, (_, lane) =>
    runner.discarded[lane] ? null : runner.outputs.map(({ column, kind }) => column[kind][lane]),
  );
}

/** A seeded source of whole numbers below `bound`. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 8) / 2 ** 24) * bound);
  };
}

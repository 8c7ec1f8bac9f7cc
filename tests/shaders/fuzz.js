// Damaged SPIR-V, taken as far through the engine as it goes.
import { runnerOf } from "@/engine/shaders/cpu/runner";
import { ShaderError } from "@/engine/shaders/error";
import { readModule, shaderOf } from "@/engine/shaders/shader";
import { esOf } from "./roundTrip";

const EDGES = [0, 1, 2, 3, 4, 5, 16, 32, 64, 255, 16384, 0x7fffffff, 0x80000000, 0xffffffff];

export function damage(code, random) {
  const words = new Uint32Array(Uint8Array.from(code).buffer);
  const list = [];
  for (let at = 5; at < words.length; at += words[at] >>> 16)
    list.push([...words.subarray(at, at + (words[at] >>> 16))]);
  const any = (among) => among[random(among.length)];
  const operand = (change) => (instruction) => {
    const at = 1 + random(instruction.length - 1);
    instruction[at] = change(instruction[at] ?? 0) >>> 0;
  };
  const changes = [
    operand(() => random(words[3])),
    operand((word) => word + random(7) - 3),
    operand((word) => word + random(7) - 3),
    operand(() => any(EDGES)),
    (instruction) => instruction.splice(0, 1, any(list)[0]),
    (instruction) => instruction.splice(0, 1, instruction[0] + random(9) - 4),
    (instruction) => instruction.splice(Math.max(1, instruction.length - 1)),
    (instruction) => instruction.push(random(words[3])),
    (instruction) => list.splice(list.indexOf(instruction), 1),
    (instruction) => list.splice(random(list.length), 0, ...list.splice(list.indexOf(instruction), 1)),
  ];
  for (let n = random(3); n >= 0; n--) any(changes)(any(list));
  const body = list.flatMap(([first, ...rest]) => [((rest.length + 1) << 16) | (first & 0xffff), ...rest]);
  return Uint32Array.from([...words.subarray(0, 5), ...body]);
}

/** "ran", or the id of the ShaderError. Any other exception gets out. */
export function outcomeOf(code) {
  try {
    const module = readModule(code);
    const [{ name, stage }] = module.entryPoints;
    const shader = shaderOf(module, name, stage);
    const runner = runnerOf(shader);
    if (stage === "fragment") esOf(shader, { input: () => "x", output: () => "y", image: () => "z" });
    const memory = new Uint8Array(256).fill(1);
    runner.bind({ buffer: () => memory, image: () => () => {} });
    if (stage === "compute") runner.dispatch([2, 1, 1]);
    else runner.run(runner.lanes);
    return "ran";
  } catch (error) {
    if (error instanceof ShaderError) return error.id;
    throw error;
  }
}

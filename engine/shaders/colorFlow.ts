// How a fragment shader's red, green and blue rest on its textures and its calls of `pow`, whichever way it branches.
import { programOf } from "./lower/lower";
import type { Slot } from "./ports";
import type { Shader } from "./reflection";
import { floatOf } from "./scalar/primitives";
import { type Program, type Register, type Statement, walk } from "./scalar/program";

export interface ColorFlow {
  /** Each channel may come from a `pow` whose exponent is, or may be, that of an encoding. */
  mayEncode: boolean;
  /** The textures of which each channel becomes the same channel of the output and no other, with no `pow` between. */
  shownTextures: { slot: Slot; line?: number }[];
}

/** From 1/2.4, that of the sRGB curve, to the 1/2.2 that stands for it. */
export const isEncoding = (exponent: number): boolean => exponent > 1 / 2.45 && exponent < 1 / 2.15;

const RGB = [0, 1, 2];

/** All statements that a register's value may come from, with those that give a texture its coordinates left out. */
function sourcesOf(register: Register | undefined, writers: Map<Register, Statement[]>) {
  const registers = new Set(register === undefined ? [] : [register]);
  const statements = new Set<Statement>();
  for (const each of registers) {
    for (const writer of writers.get(each) ?? []) {
      statements.add(writer);
      if (writer.kind !== "image") for (const operand of writer.from) registers.add(operand);
    }
  }
  return { registers, statements: [...statements] };
}

/** It is raised to a power, or multiplied by itself. `statements` are sorted from the output back. */
function isDecoded(texel: Register, statements: Statement[]): boolean {
  const tainted = new Set([texel]);
  for (let before = 0; before < tainted.size; ) {
    before = tainted.size;
    for (const { kind, from, to } of statements.toReversed()) {
      if (kind !== "image" && from.some((operand) => tainted.has(operand))) for (const each of to) tainted.add(each);
    }
  }
  return statements.some((each) => {
    if (each.kind !== "compute") return false;
    const factors = /^(pow|log2?)$/.test(each.primitive) ? 1 : /^(fmul|fmad)$/.test(each.primitive) ? 2 : 0;
    return factors > 0 && each.from.slice(0, factors).every((factor) => tainted.has(factor));
  });
}

function analyse({ prologue, body, outputs, constants }: Program, location: number): ColorFlow {
  const writers = new Map<Register, Statement[]>();
  walk([...prologue, ...body], (statement) => {
    for (const register of statement.to)
      if (!writers.get(register)?.push(statement)) writers.set(register, [statement]);
  });
  const channels = RGB.map((component) =>
    sourcesOf(
      outputs.find(({ port }) => port.location === location && port.component === component && !port.index)?.register,
      writers,
    ),
  );
  const powers = channels.map(({ statements }) =>
    statements.filter((each) => each.kind === "compute" && each.primitive === "pow"),
  );
  const uniform = new Set(prologue.flatMap(({ to }) => to));
  // A highlight has one power for all three channels.
  const isOwn = (power: Statement) => !powers.every((all) => all.includes(power));
  const mayEncode = powers.every((all) =>
    all.some((power) => {
      const bits = constants.get(power.from[1]);
      return bits === undefined ? uniform.has(power.from[1]) && isOwn(power) : isEncoding(floatOf(bits));
    }),
  );

  const shownTextures = channels[0].statements.flatMap((each) => {
    if (each.kind !== "image" || each.use.action !== "sample") return [];
    const isChannelWise = RGB.every((c) =>
      RGB.every((other) => channels[c].registers.has(each.to[other]) === (c === other)),
    );
    return isChannelWise && !isDecoded(each.to[0], channels[0].statements)
      ? [{ slot: each.use.image, line: each.use.line }]
      : [];
  });
  return { mayEncode, shownTextures };
}

const known = new WeakMap<Program, ColorFlow[]>();

export function colorFlowOf(shader: Shader, location: number): ColorFlow {
  const program = programOf(shader, true);
  const flows = known.get(program) ?? [];
  known.set(program, flows);
  flows[location] ??= analyse(program, location);
  return flows[location];
}

import { damaged, notModelled } from "../error";
import type { ImageOperands, ImageUse } from "../ports";
import type { ImageType } from "../reflection";
import { mapOperands, type Register } from "../scalar/program";
import { times } from "../scalar/vectors";
import type { Instruction } from "../spirv/instructions";
import { scalarCount } from "../types";
import type { Builder } from "./builder";
import { derivative } from "./derivatives";
import type { Scope } from "./scope";
import { type Choice, withSlot } from "./values";

const DIMENSIONS = { "1D": 1, "2D": 2, "3D": 3, Cube: 3, Rect: 2, Buffer: 1, SubpassData: 2 };

const ACTIONS: [RegExp, ImageUse["action"]][] = [
  [/^ImageSample/, "sample"],
  [/Gather$/, "gather"],
  [/^Image(Fetch|Read)/, "fetch"],
  [/^ImageWrite/, "write"],
  [/^ImageQuerySize/, "size"],
  [/^ImageQueryLevels/, "levels"],
  [/^ImageQuerySamples/, "samples"],
  [/^ImageQueryLod/, "lod"],
];

export const imageActionOf = (op: string) => ACTIONS.find(([pattern]) => pattern.test(op))?.[1];

interface Image {
  type: ImageType;
  choice: Choice;
  sampler?: Choice;
}

export function imageOf(scope: Scope, id: number): Image {
  const handle = scope.pointer(id);
  const type = handle.type.kind === "sampledImage" ? handle.type.image : handle.type;
  if (handle.is !== "handle" || type.kind !== "image") throw damaged(`%${id} is used as an image, but is none`);
  return { type, choice: handle.choice, sampler: handle.sampler };
}

/** A storage cube's layer and face are one coordinate. */
export const coordinateCount = ({ dimension, arrayed, storage }: ImageType): number =>
  DIMENSIONS[dimension] + Number(arrayed && !(storage && dimension === "Cube"));

/** Gives four scalars, or none for a write. */
export function accessImage(
  builder: Builder,
  action: ImageUse["action"],
  { type, choice, sampler: separate }: Image,
  given: ImageOperands<Register>,
  component = 0,
): Register[] {
  return withSlot(builder, choice, (image) => {
    const emit = (sampler?: ImageUse["sampler"]) => {
      const from: Register[] = [];
      const operands = mapOperands(given, (register) => from.push(register) - 1);
      const use = { action, type, image, sampler, component, line: builder.line };
      return builder.results({ kind: "image", use, operands }, from, action === "write" ? 0 : 4);
    };
    if (action !== "sample" && action !== "gather" && action !== "lod") return emit();
    return separate ? withSlot(builder, separate, emit) : emit(image);
  });
}

/** Reads the mask of optional operands and what follows it. Returns a gather's four offsets, if it has them. */
function readOptions(scope: Scope, [mask = 0, ...ids]: number[], size: number, into: ImageOperands<Register>) {
  const next = (count: number) => {
    const scalars = scope.scalars(ids.shift() ?? 0);
    return times(count, (n) => scalars[n]);
  };
  if (mask & 0x1) [into.bias] = next(1);
  if (mask & 0x2) [into.lod] = next(1);
  if (mask & 0x4) [into.dx, into.dy] = [next(size), next(size)];
  if (mask & 0x18) into.offset = next(size);
  const offsets = mask & 0x20 ? next(8) : undefined;
  if (mask & 0x40) [into.sample] = next(1);
  if (mask & 0x80) [into.minLod] = next(1);
  return offsets;
}

export function lowerImage(scope: Scope, instruction: Instruction, action: ImageUse["action"]): void {
  const { builder, globals } = scope;
  const { op } = instruction;
  const [id, ...args] = instruction.args;
  const next = () => scope.scalars(args.shift() ?? 0);
  const image = imageOf(scope, id);
  const { type } = image;
  if (type.dimension === "Rect") throw notModelled("a rectangle texture");
  const size = DIMENSIONS[type.dimension];
  const operands: ImageOperands<Register> = { coordinate: [] };
  let component = 0;

  if (op === "ImageQuerySizeLod") [operands.lod] = next();
  else if (action !== "size" && action !== "levels" && action !== "samples") {
    const given = next();
    const divided = (x: Register) => (op.includes("Proj") ? builder.op("fdiv", x, given[size]) : x);
    operands.coordinate = times(action === "lod" ? size : coordinateCount(type), (n) => divided(given[n]));
    if (op.includes("Dref")) operands.reference = divided(next()[0]);
    else if (action === "gather") component = (builder.constants.get(next()[0]) ?? 0) & 3;
    else if (action === "write") {
      const texel = next();
      operands.texel = times(4, (n) => texel[n] ?? builder.int(0));
    }
  }
  const offsets = readOptions(scope, args, size, operands);

  if (type.dimension === "SubpassData") {
    if (globals.stage !== "fragment") throw damaged("only a fragment shader reads input attachments");
    operands.coordinate = [0, 1].map((n) => builder.op("ftoi", globals.builtIn("FragCoord", n)));
  }
  if ((action === "sample" || action === "lod") && operands.lod === undefined && !operands.dx) {
    if (globals.stage !== "fragment") operands.lod = builder.float(0);
    else if (globals.spellsGradients) {
      const place = operands.coordinate.slice(0, size);
      operands.dx = place.map((x) => derivative(globals, x, "x", true));
      operands.dy = place.map((x) => derivative(globals, x, "y", true));
    }
  }

  // With four offsets, each gives its footprint's first texel, which a gather puts last.
  const result = offsets
    ? times(
        4,
        (n) =>
          accessImage(builder, action, image, { ...operands, offset: offsets.slice(2 * n, 2 * n + 2) }, component)[3],
      )
    : accessImage(builder, action, image, operands, component);
  if (action !== "write") scope.define(instruction, result.slice(0, scalarCount(scope.typeOf(instruction))));
}

// PG-block-layout: a C++ type whose members lie elsewhere than those of the block that it is copied into.
import { usesOf } from "../../../gpu/shading/descriptors";
import type { Dispatch, Draw } from "../../../gpu/work";
import type { Shape } from "../../../language/library";
import type { Shader, StructType, Type } from "../../../shaders/reflection";
import { typeName } from "../../../shaders/types";
import type { Model } from "../../core/model";
import { code } from "../../core/words";
import { knownContents, type Typed, type Warning, warn } from "./contents";
import { expand, isAlike, type Pair, shapesAt } from "./pairing";
import { boundsOf, shadersOf } from "./readings";
import { overlaps, type Stretch } from "./stretches";

export const LAYOUT = "PG-block-layout";
const MAX_ROWS = 16;

interface Block {
  type: StructType;
  line?: number;
  isPushed: boolean;
  uses(member: number): boolean;
}

type Slot = Pick<Pair, "type" | "path" | "root" | "matrixStride">;

/** The things in a block that begin at `offset`, from the outermost in. */
function slotsAt(slot: Slot, offset: number): Slot[] {
  const { type, path } = slot;
  const own = offset === 0 ? [slot] : [];
  if (type.kind === "array" && type.stride) {
    const index = Math.floor(offset / type.stride);
    if (type.length && index >= type.length) return own;
    return [...own, ...slotsAt({ ...slot, type: type.element, path: `${path}[${index}]` }, offset % type.stride)];
  }
  const index = type.kind === "struct" ? type.members.findLastIndex((each) => each.offset <= offset) : -1;
  if (type.kind !== "struct" || index < 0) return own;
  const { name, type: inner, matrixStride, offset: start } = type.members[index];
  const root = slot.root < 0 ? index : slot.root;
  return [
    ...own,
    ...slotsAt({ type: inner, path: path ? `${path}.${name}` : name, root, matrixStride }, offset - start),
  ];
}

interface Match {
  shape: Shape;
  pairs: Pair[];
}

/** Each way in which the program may have meant its objects, which begin `shift` bytes into the block. */
function matchesOf({ type, isPushed }: Block, shape: Shape, length: number, shift: number): Match[] {
  const whole: Slot = { type, path: "", root: -1, matrixStride: 0 };
  const offset = Math.max(shift, 0);
  const all: Shape = { kind: "array", element: shape, length, size: length * shape.size, spelling: shape.spelling };
  const shapes = shapesAt(all, offset - shift).filter((each) => each !== all || length > 1);
  const slots = slotsAt(whole, offset).map((slot) => ({ ...slot, offset }));
  // A push may fill the part of a block that `layout(offset = …)` begins.
  if (isPushed && offset > 0 && offset === type.members[0]?.offset) slots.unshift({ ...whole, offset: 0 });
  return shapes.flatMap((own) =>
    slots
      .filter((slot) => isAlike(own, slot.type))
      .map((slot) => ({ shape: own, pairs: expand({ ...slot, shape: own, ownPath: "", ownOffset: offset }) })),
  );
}

const alignmentOf = (type: Type, offset: number) =>
  type.kind === "vector" && type.length === 2 ? 8 : "bits" in type ? 4 : offset % 16 ? 8 : 16;

function explain(pair: Pair, own: string): [cause: string, fix: string] {
  const { path, ownPath, type, shape, offset, ownOffset, fault, matrixStride } = pair;
  const [theirs, ours] = [code(path), code(ownPath.replace(/^\[/, "data[") || own)];
  const glsl = code(typeName(type));
  if (fault === "numbers")
    return [
      `${ours} has the type ${code(shape.spelling)}, and the shader reads its bits as the ${glsl} ${theirs}`,
      "Give both the same type.",
    ];
  if (fault === "columns")
    return [
      `the columns of the ${code(shape.spelling)} follow each other without a gap, and those of ${theirs} are ${matrixStride} bytes apart`,
      "Use a `mat4` on both sides, or a C++ matrix whose columns have four rows, such as `glm::mat3x4`.",
    ];
  const lies = `${ours} lies at byte ${ownOffset}, and the shader reads ${theirs} from byte ${offset}`;
  if (fault === "stride")
    return [
      `${lies}: the elements are further apart in one than in the other`,
      shape.kind === "struct"
        ? `Make ${code(shape.spelling)} as large as the shader's elements, with \`alignas(16)\` on it or with padding at its end.`
        : "Use elements of 16 bytes, such as `vec4`, on both sides. A `vec3` always takes 16 in an array, and in a uniform block so does a `float` or a `vec2`.",
    ];
  const alignment = alignmentOf(type, offset);
  const member = code(ownPath.split(".").at(-1)?.replace(/\[.*/, "") ?? "");
  return [
    lies,
    Math.ceil(ownOffset / alignment) * alignment === offset && ownPath
      ? `Put \`alignas(${alignment})\` before ${member} in the struct: in a block, a ${glsl} begins at a multiple of ${alignment} bytes.`
      : "Give both the same members in the same order, and align each `vec3`, `vec4`, matrix, array and struct with `alignas(16)`, and each `vec2` with `alignas(8)`.",
  ];
}

function judge(block: Block, typed: Typed, length: number, shift: number) {
  const isWrong = ({ fault, root }: Pair) => fault !== undefined && (root < 0 || block.uses(root));
  const matches = matchesOf(block, typed.shape, length, shift);
  const most = Math.max(...matches.map(({ pairs }) => pairs.length));
  const likely = matches.filter(({ pairs }) => pairs.length === most);
  const wrong = likely[0]?.pairs.find(isWrong);
  if (!wrong || likely.some(({ pairs }) => !pairs.some(isWrong))) return undefined;
  const [{ shape, pairs }] = likely;
  const struct = shape.kind === "array" ? shape.element : shape;
  // The first member that is out of place has moved the others.
  const [cause, fix] = explain(pairs.find(({ fault }) => fault) ?? wrong, struct.spelling);
  const first = Math.max(0, Math.min(pairs.indexOf(wrong) - 4, pairs.length - MAX_ROWS));
  const warning: Warning = {
    message: `Line ${typed.place.span.line} ${block.isPushed ? "pushes" : "copies"} ${code(struct.spelling)} into the block ${code(block.type.name)}${block.line ? ` (line ${block.line})` : ""}, but ${cause}.`,
    fix,
    comparison: {
      heads: [`C++: ${struct.spelling}`, "offset", `GLSL: ${block.type.name}`, "offset"],
      rows: pairs.slice(first, first + MAX_ROWS).map((pair) => ({
        cells: [
          `${pair.shape.spelling} ${pair.ownPath}`.trim(),
          `${pair.ownOffset}`,
          `${typeName(pair.type)} ${pair.path}`,
          `${pair.offset}`,
        ],
        differs: pair.fault !== undefined,
      })),
    },
  };
  return { place: struct.kind === "struct" ? { span: struct.definedAt } : typed.place, warning };
}

/** What has been compared: each frame would only repeat it. */
class Compared {
  readonly byBlock = new WeakMap<StructType, Map<string, boolean>>();
}

/** True where they differ. */
function compare(model: Model, block: Block, all: readonly Typed[], range: Stretch): boolean {
  const { byBlock } = model.of(Compared);
  const known = byBlock.get(block.type) ?? new Map<string, boolean>();
  byBlock.set(block.type, known);
  for (const typed of all) {
    const { shape, base } = typed;
    if (!overlaps(typed, range) || !shape.size) continue;
    const skipped = Math.max(0, Math.floor((range.from - base) / shape.size));
    const shift = base + skipped * shape.size - range.from;
    const length = Math.min(2, Math.ceil((Math.min(typed.to, range.to) - base) / shape.size) - skipped);
    const key = `${typed.place.span.line} ${shape.spelling} ${shift} ${length}`;
    if (!known.has(key) && known.size < 1000) {
      const verdict = judge(block, typed, length, shift);
      known.set(key, verdict !== undefined);
      if (verdict) warn(model, LAYOUT, verdict.place, verdict.warning);
    }
    if (known.get(key)) return true;
  }
  return false;
}

function checkPushed(model: Model, { pushConstants }: Shader, typed: readonly Typed[]): void {
  if (!pushConstants?.used) return;
  const { type, line, offset, size, usedRanges } = pushConstants;
  const uses = (member: number) => usedRanges.some((range) => range.offset === type.members[member].offset);
  const inside = typed.filter((each) => overlaps(each, { from: offset, to: offset + size }));
  compare(model, { type, line, isPushed: true, uses }, inside, { from: 0, to: offset + size });
}

/** `sameSets`: its descriptors have been looked at. */
export function checkBlockLayouts(model: Model, work: Draw | Dispatch, sameSets: boolean): void {
  const pushed = knownContents(model, work.bindings.pushConstants)?.typed;
  if (!pushed && sameSets) return;
  for (const shader of shadersOf(work)) {
    if (pushed) checkPushed(model, shader, pushed);
    for (const { declaration, descriptor } of sameSets ? [] : usesOf(shader, work.bindings)) {
      const { type, line, members, reads } = declaration;
      const contents = descriptor.buffer && reads && knownContents(model, descriptor.buffer.bytes);
      if (!contents || !descriptor.buffer || type.kind !== "struct") continue;
      const block = { type, line, isPushed: false, uses: (member: number) => members[member].used };
      if (compare(model, block, contents.typed, boundsOf(descriptor.buffer))) contents.isMisread = true;
    }
  }
}

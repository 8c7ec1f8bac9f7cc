// PG-block-layout for vertices: an attribute that does not match the member that lies where it reads.
import type { Attribute, Draw } from "../../../gpu/work";
import type { Shape, ShapeMember } from "../../../language/library";
import type { Varying } from "../../../shaders/reflection";
import type { Model } from "../../core/model";
import { code, count } from "../../core/words";
import { LAYOUT } from "./blockLayout";
import { knownContents, type Typed, warn } from "./contents";
import { plainName, shapesAt } from "./pairing";
import { boundsOf, inputName } from "./readings";

type Struct = Shape & { kind: "struct" };
type Numbers = Shape & { kind: "numbers" };
type Fault = [cause: string, fix: string];

const FLOAT_FORMATS = ["R32", "R32G32", "R32G32B32", "R32G32B32A32"];

const formatFor = ({ rows, isFloat, spelling }: Numbers) =>
  code(`VK_FORMAT_${FLOAT_FORMATS[rows - 1]}_${isFloat ? "SFLOAT" : /\bu/.test(spelling) ? "UINT" : "SINT"}`);

function spellFormat({ layout: { channels } }: Attribute): string {
  return `${channels.map(({ component, bits }) => `${"RGBA"[component]}${bits}`).join("")}_${channels[0].numeric}`;
}

const memberAt = ({ members }: Struct, offset: number): ShapeMember | undefined =>
  members.find((member) => member.offset <= offset && offset < member.offset + member.shape.size);

function typeFault(attribute: Attribute, input: Varying, member: ShapeMember, numbers: Numbers): Fault | undefined {
  const { channels } = attribute.layout;
  const [{ bits, numeric }] = channels;
  const is = `as ${code(spellFormat(attribute))}, and ${code(member.name)} is a ${code(member.shape.spelling)}`;
  const fix =
    numbers.bytes === 4 ? `Use the format ${formatFor(numbers)}.` : "Use a format and a member of the same type.";
  // An integer may hold anything narrower, such as a packed color or two halves.
  const isOtherType = numbers.isFloat
    ? numeric !== "SFLOAT" || bits !== 8 * numbers.bytes
    : numeric === "SFLOAT" && bits >= 32;
  if (isOtherType) return [is, fix];
  if (numbers.rows === 1 || bits !== 8 * numbers.bytes) return undefined;
  const [read, held] = [channels.length, numbers.rows].map((length) => Math.min(length, input.components));
  if (read > held) return [`${is}, so the rest comes from the bytes after it`, fix];
  // A fourth component that the format lacks is 1, which is often the very purpose.
  return read < Math.min(held, 3)
    ? [`${is}, so the shader gets only ${count(read, "component")} of it`, fix]
    : undefined;
}

function faultOf(struct: Struct, attribute: Attribute, input: Varying, shared: boolean): Fault | undefined {
  const { offset, stride } = attribute;
  if (stride % struct.size)
    return [
      `at a stride of ${stride} bytes, and one ${code(struct.spelling)} has ${struct.size}`,
      `Set the binding's \`stride\` to ${code(`sizeof(${struct.spelling})`)}.`,
    ];
  const member = memberAt(struct, offset % struct.size);
  const meant = struct.members.find(({ name }) => plainName(name) === plainName(input.name));
  const fix = `Set the attribute's \`offset\` to ${code(`offsetof(${struct.spelling}, ${meant?.name ?? "…"})`)}.`;
  const from = `from offset ${offset}`;
  if (!member) return [`${from}, where the struct has only padding`, fix];
  if (meant && meant !== member)
    return [`${from}, where ${code(member.name)} lies; ${code(meant.name)} is at ${meant.offset}`, fix];
  const inner = (offset % struct.size) - member.offset;
  const numbers = member.shape.kind === "array" ? member.shape.element : member.shape;
  if (numbers.kind !== "numbers") return undefined;
  // Several attributes may take one vector apart on purpose.
  if (inner % (numbers.rows * numbers.bytes))
    return shared && attribute.layout.bytes + inner <= member.shape.size
      ? undefined
      : [`${from}, in the middle of ${code(member.name)}`, fix];
  const rows =
    member.shape.kind === "array" && numbers.rows === 1 && member.shape.length <= 4
      ? member.shape.length
      : numbers.rows;
  return typeFault(attribute, input, member, { ...numbers, rows });
}

/** The struct of which the binding holds one for each vertex. */
function structIn({ shape, base }: Typed, attribute: Attribute): Struct | undefined {
  const start = boundsOf(attribute.buffer).from;
  if (!shape.size || !attribute.stride || start < base) return undefined;
  const shapes = shapesAt(shape, (start - base) % shape.size);
  const struct = shapes.find(({ size }) => size === attribute.stride) ?? shapes[0];
  // The stride may step through an array inside it, or through members that are all alike.
  const isDivided =
    struct?.kind === "struct" &&
    struct.size % attribute.stride === 0 &&
    struct.members.every(
      (each) => each.shape.size % attribute.stride === 0 && each.shape.spelling === struct.members[0].shape.spelling,
    );
  return struct?.kind === "struct" && !(isDivided && struct.size !== attribute.stride) ? struct : undefined;
}

class Compared {
  readonly attributes = new WeakSet<Draw["attributes"]>();
}

export function checkVertexLayout(model: Model, draw: Draw): void {
  const { attributes: compared } = model.of(Compared);
  if (compared.has(draw.attributes)) return;
  compared.add(draw.attributes);
  for (const attribute of draw.attributes) {
    const start = boundsOf(attribute.buffer).from + attribute.offset;
    const contents = knownContents(model, attribute.buffer.bytes);
    const typed = contents?.typed.find(({ from, to }) => from <= start && start < to);
    const struct = typed && structIn(typed, attribute);
    if (!contents || !struct) continue;
    const siblings = draw.attributes.filter(
      ({ buffer }) => buffer.bytes === attribute.buffer.bytes && buffer.offset === attribute.buffer.offset,
    );
    const inputOf = ({ location }: Attribute) => draw.vertex.inputs.find((input) => input.location === location);
    const faultIn = (each: Attribute) => {
      const input = inputOf(each);
      const isShared = siblings.some(
        (other) => other !== each && memberAt(struct, other.offset) === memberAt(struct, each.offset),
      );
      return input?.used ? faultOf(struct, each, input, isShared) : undefined;
    };
    const [cause, fix] = faultIn(attribute) ?? [];
    if (!cause || !fix) continue;
    contents.isMisread = true;
    const rows = siblings.map((each) => {
      const meant = struct.members.find(({ name }) => plainName(name) === plainName(inputOf(each)?.name ?? ""));
      const member = meant ?? memberAt(struct, each.offset);
      const own = member ? [`${member.shape.spelling} ${member.name}`, `${member.offset}`] : ["", ""];
      const differs = each.stride % struct.size === 0 && faultIn(each) !== undefined;
      return { cells: [...own, `${spellFormat(each)} ${inputOf(each)?.name ?? ""}`, `${each.offset}`], differs };
    });
    const stride = {
      cells: ["sizeof", `${struct.size}`, "stride", `${attribute.stride}`],
      differs: attribute.stride % struct.size !== 0,
    };
    warn(
      model,
      LAYOUT,
      { span: struct.definedAt },
      {
        message: `Line ${typed.place.span.line} fills the vertex buffer with ${code(struct.spelling)}, but the draw on line ${draw.span.line} reads ${inputName(draw, attribute)} ${cause}.`,
        fix,
        comparison: { heads: [`C++: ${struct.spelling}`, "offset", "Attribute", "offset"], rows: [...rows, stride] },
      },
    );
    return;
  }
}

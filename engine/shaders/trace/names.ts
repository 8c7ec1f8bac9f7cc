// Spells pointers as the source does: `lights[i].color`.
import type { Scope } from "../lower/scope";
import type { Type } from "../reflection";
import type { Register } from "../scalar/program";
import { partOf } from "../spirv/composites";
import type { Instruction } from "../spirv/instructions";
import type { Origin } from "./notes";

export interface Path {
  /** A register stands for its value. */
  parts: (string | Register)[];
  origin: Origin;
}

/** glslang's own variables. */
const TEMPORARY = /^(param|indexable|)$/;

/** SPIR-V does not say how a component was spelled. */
const lettersOf = (parts: Path["parts"]) =>
  /colou?r|texel|albedo|tint|rgb/i.test(`${parts.at(-1)}`) ? "rgba" : "xyzw";

export class Names {
  private readonly paths = new WeakMap<Scope, Map<number, Path | undefined>>();

  /** Undefined for what the source has no name for. */
  of(scope: Scope, id: number): Path | undefined {
    const known = this.paths.get(scope);
    if (known?.has(id)) return known.get(id);
    const { variables, sections } = scope.globals.declarations;
    const global = variables.get(id);
    const name = sections.nameOf(id);
    // A block may have no name, and a parameter has no line that stores to it.
    if (!global) return TEMPORARY.test(name) ? undefined : { parts: [name], origin: "other" };
    const isDeclared = global.storage === "Input" && global.line !== undefined && !name.startsWith("gl_");
    const isOwn = global.storage === "Private" || global.storage === "Output";
    return { parts: name ? [name] : [], origin: isDeclared ? "input" : isOwn ? "local" : "other" };
  }

  /** Learns the name of an instruction's result, if that is a pointer or an image. */
  follow(scope: Scope, { op, id, args }: Instruction): void {
    if (scope.values.get(id)?.is === "scalars" || !id) return;
    const base = this.of(scope, op === "Variable" ? id : args[0]);
    let path = base;
    if (base && op === "Variable") path = { ...base, origin: "local" };
    else if (base && op.endsWith("AccessChain"))
      path = indexed(scope, base, scope.pointer(args[0]).type, args.slice(1));
    this.paths.set(scope, (this.paths.get(scope) ?? new Map()).set(id, path));
  }
}

function indexed(scope: Scope, base: Path, whole: Type, indices: number[]): Path {
  const parts = [...base.parts];
  let type = whole;
  for (const id of indices) {
    const [index] = scope.scalars(id);
    const known = scope.builder.constants.get(index);
    if (type.kind === "struct") parts.push(`${parts.length > 0 ? "." : ""}${type.members[known ?? 0].name}`);
    else if (type.kind === "vector" && known !== undefined) parts.push(`.${lettersOf(parts)[known]}`);
    else parts.push("[", index, "]");
    type = partOf(type, known ?? 0).type;
  }
  return { ...base, parts };
}

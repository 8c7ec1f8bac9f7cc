// A module's types, constants and variables under one specialization.
import { damaged, notModelled } from "../error";
import { MAX_NESTING, MAX_OPERATIONS, MAX_SCALARS, tooDeep, tooLarge } from "../limits";
import type { ImageType, Specialization, StructType, Type } from "../reflection";
import { COMPONENTWISE } from "../scalar/componentwise";
import { EVALUATOR } from "../scalar/kernels";
import { calculate } from "../scalar/vectors";
import { isScalar, scalarCount } from "../types";
import { type Flat, rearrange } from "./composites";
import { type Instruction, lookUp } from "./instructions";
import { EXPRESSIONS, IMAGE_FORMATS, STORAGE_CLASSES } from "./names";
import type { Decorations, Sections } from "./sections";

const DIMENSIONS: ImageType["dimension"][] = ["1D", "2D", "3D", "Cube", "Rect", "Buffer", "SubpassData"];
const BUFFER_ADDRESS: Type = { kind: "other", what: "a buffer address" };

export interface Variable {
  id: number;
  name: string;
  line?: number;
  /** What it holds. */
  type: Type;
  storage: string;
  decorations: Decorations;
  initializer?: number;
}

/** The scalars of a value that is held outside a buffer. */
export function checkedCount(type: Type): number {
  const count = scalarCount(type);
  if (count > MAX_SCALARS) throw tooLarge("A value in the shader has", MAX_SCALARS, "scalars");
  return count;
}

export class Declarations {
  /** Their scalars are bits. Of a wider scalar there is only the low word. */
  readonly constants = new Map<number, Flat>();
  readonly variables = new Map<number, Variable>();
  private readonly types = new Map<number, Type>();
  private readonly structIds = new Map<Type, number>();
  /** Types are shared, so a short module can describe a huge tree. */
  private readonly extents = new Map<Type, { depth: number; nodes: number }>();
  private constantScalars = 0;

  constructor(
    readonly sections: Sections,
    private readonly specialization: Specialization,
  ) {
    for (const instruction of sections.globals) {
      const { op, id, args } = instruction;
      if (op === "TypeForwardPointer") this.types.set(args[0], BUFFER_ADDRESS);
      else if (op.startsWith("Type")) this.types.set(id, this.measured(this.readType(instruction)));
      else if (op === "Variable") this.variables.set(id, this.readVariable(instruction));
      else this.constants.set(id, this.readConstant(instruction));
    }
    for (const entry of sections.entries) for (const id of entry.variables) lookUp(this.variables, id, "a variable");
  }

  typeOf(id: number): Type {
    return lookUp(this.types, id, "a type");
  }

  constantOf(id: number): Flat {
    return lookUp(this.constants, id, "a constant");
  }

  /** Those of a struct, or of one of its members. */
  decorationsOf(struct: StructType, member?: number): Decorations {
    return this.sections.decorationsOf(this.structIds.get(struct) ?? 0, member);
  }

  readVariable({ id, type, args, line }: Instruction): Variable {
    const pointer = this.typeOf(type);
    if (pointer.kind !== "pointer") throw damaged(`the variable %${id} has no pointer type`);
    return {
      id,
      name: this.sections.nameOf(id),
      line,
      type: pointer.to,
      storage: STORAGE_CLASSES.get(args[0]) ?? "other",
      decorations: this.sections.decorationsOf(id),
      initializer: args[1],
    };
  }

  private measured(type: Type): Type {
    let parts: Type[] = [];
    if (type.kind === "struct") parts = type.members.map((member) => member.type);
    else if (type.kind === "array") parts = [type.element];
    else if (type.kind === "pointer") parts = [type.to];
    const extent = { depth: 1, nodes: 1 };
    for (const part of parts) {
      const { depth = 1, nodes = 1 } = this.extents.get(part) ?? {};
      extent.depth = Math.max(extent.depth, depth + 1);
      extent.nodes += nodes;
    }
    if (extent.depth > MAX_NESTING) throw tooDeep("types");
    if (extent.nodes > MAX_SCALARS) throw tooLarge("A type in the shader has", MAX_SCALARS, "members");
    this.extents.set(type, extent);
    return type;
  }

  private readType({ op, id, args }: Instruction): Type {
    const invalid = () => damaged(`%${id} is no valid Op${op}`);
    switch (op) {
      case "TypeVoid":
        return { kind: "void" };
      case "TypeBool":
        return { kind: "bool", bits: 32 };
      case "TypeInt":
      case "TypeFloat":
        if (![8, 16, 32, 64].includes(args[0])) throw invalid();
        return { kind: op === "TypeFloat" ? "float" : args[1] ? "int" : "uint", bits: args[0] };
      case "TypeVector":
      case "TypeMatrix": {
        const [element, length] = [this.typeOf(args[0]), args[1]];
        if (!(length >= 2 && length <= 4)) throw invalid();
        if (op === "TypeVector" && isScalar(element)) return { kind: "vector", element, length };
        if (op === "TypeMatrix" && element.kind === "vector") return { kind: "matrix", element, length };
        throw invalid();
      }
      case "TypeImage": {
        const texel = this.typeOf(args[0]).kind;
        const dimension = DIMENSIONS[args[1]];
        if (!dimension || (texel !== "float" && texel !== "int" && texel !== "uint")) throw invalid();
        const [depth, arrayed, multisampled] = [2, 3, 4].map((at) => args[at] === 1);
        const storage = args[5] === 2 && dimension !== "SubpassData";
        const format = IMAGE_FORMATS.has(args[6]) ? `VK_FORMAT_${IMAGE_FORMATS.get(args[6])}` : undefined;
        return { kind: "image", dimension, arrayed, multisampled, depth, storage, texel, format };
      }
      case "TypeSampler":
        return { kind: "sampler" };
      case "TypeSampledImage": {
        const image = this.typeOf(args[0]);
        if (image.kind !== "image") throw invalid();
        return { kind: "sampledImage", image };
      }
      case "TypeArray":
      case "TypeRuntimeArray": {
        const length = op === "TypeArray" ? this.constantOf(args[1]).scalars[0] : 0;
        if (op === "TypeArray" && !(length > 0)) throw damaged(`an array has a length of ${length ?? 0}`);
        const stride = this.sections.decorationsOf(id).ArrayStride ?? 0;
        return { kind: "array", element: this.typeOf(args[0]), length, stride };
      }
      case "TypeStruct": {
        const members = args.map((member, n) => {
          const { Offset: offset = 0, MatrixStride: matrixStride = 0, RowMajor } = this.sections.decorationsOf(id, n);
          const name = this.sections.nameOf(id, n);
          return { name, type: this.typeOf(member), offset, matrixStride, rowMajor: RowMajor !== undefined };
        });
        const struct: StructType = { kind: "struct", name: this.sections.nameOf(id), members };
        this.structIds.set(struct, id);
        return struct;
      }
      case "TypePointer":
        return this.types.get(id) ?? { kind: "pointer", to: this.typeOf(args[1]) };
      default:
        return { kind: "other", what: op === "TypeFunction" ? "a function as a value" : "ray tracing" };
    }
  }

  private readConstant(instruction: Instruction): Flat {
    const type = this.typeOf(instruction.type);
    const size = checkedCount(type);
    this.constantScalars += size;
    if (this.constantScalars > MAX_OPERATIONS) throw tooLarge("The shader's constants have", MAX_OPERATIONS, "scalars");
    const scalars = this.evaluate(instruction, type, size);
    if (scalars.length !== size) throw damaged(`the constant %${instruction.id} does not fit its type`);
    return { type, scalars };
  }

  private evaluate({ op, id, args }: Instruction, type: Type, size: number): number[] {
    if (op === "ConstantNull" || op === "Undef") return new Array(size).fill(0);
    if (/Constant(True|False)?$/.test(op)) {
      const given = this.specialization[this.sections.decorationsOf(id).SpecId ?? -1];
      const bits = (op.startsWith("Spec") ? given : undefined) ?? args[0] ?? Number(op.endsWith("True"));
      return [type.kind === "bool" ? Number(bits !== 0) : bits | 0];
    }
    const [name, operands] = op === "SpecConstantOp" ? [EXPRESSIONS.get(args[0]) ?? "", args.slice(1)] : [op, args];
    const arranged = rearrange(name, operands, (part) => this.constantOf(part), size);
    if (arranged) return arranged;
    if (!COMPONENTWISE[name]) throw notModelled("a specialization constant that is not 32 bits wide");
    const values = operands.map((operand) => this.constantOf(operand).scalars);
    return calculate(EVALUATOR, name, values, size);
  }
}

// What an entry point, and all that it calls, does with each variable.
import { damaged } from "../error";
import { MAX_NESTING, MAX_OPERATIONS, tooDeep, tooLarge } from "../limits";
import type { Sampling } from "../reflection";
import { scalarCount } from "../types";
import type { Declarations } from "./declarations";
import { type Instruction, lookUp } from "./instructions";
import type { Entry } from "./sections";

/** Of an image instruction's optional operands: Bias, ConstOffset, Offset and ConstOffsets. */
const BIAS_OR_OFFSET = 0x39;

export interface Use {
  line?: number;
  reads: boolean;
  writes: boolean;
  atomic: boolean;
  stores: boolean;
  writtenComponents?: number;
  /** The members or elements that are reached; undefined among them stands for any. */
  parts: Set<number | undefined>;
  /** Those of them that are read outside every branch and loop. */
  alwaysRead: Set<number | undefined>;
  sampling: Sampling[];
}

/** Where a pointer, image or sampler comes from. */
interface Origin {
  variable: number;
  /** The first index on the way, if it is a constant. */
  part?: number;
  indexed?: boolean;
  sampler?: number;
}

export class Usage {
  readonly uses = new Map<number, Use>();
  discards = false;
  private readonly walked = new Set<string>();
  private readonly calling = new Set<number>();
  /** The labels at which the branches and loops around the instruction in hand end. */
  private readonly merges: number[] = [];
  private readonly typeIds = new Map<number, number>();
  private steps = 0;

  constructor(
    private readonly declarations: Declarations,
    entry: Entry,
  ) {
    this.walk(entry.function, []);
  }

  private walk(id: number, given: (Origin | undefined)[]): void {
    if (this.calling.has(id)) throw damaged("a function calls itself");
    if (this.calling.size > MAX_NESTING) throw tooDeep("calls");
    const key = JSON.stringify([id, given, this.merges.length > 0]);
    if (this.walked.has(key)) return;
    this.walked.add(key);
    this.calling.add(id);
    const { parameters, blocks } = lookUp(this.declarations.sections.functions, id, "a function");
    const origins = new Map(parameters.map((parameter, n) => [parameter, given[n]]));
    const depth = this.merges.length;
    for (const [label, block] of blocks) {
      if (this.merges.includes(label, depth)) this.merges.length = this.merges.indexOf(label, depth);
      for (const instruction of block) this.visit(instruction, origins);
    }
    this.merges.length = depth;
    this.calling.delete(id);
  }

  private visit(instruction: Instruction, origins: Map<number, Origin | undefined>): void {
    if (++this.steps > MAX_OPERATIONS)
      throw tooLarge("With its calls inlined, the shader has", MAX_OPERATIONS, "operations");
    const { op, id, args, line } = instruction;
    const { variables, constants } = this.declarations;
    this.typeIds.set(id, instruction.type);
    const originOf = (operand: number): Origin | undefined => {
      if (!variables.has(operand)) return origins.get(operand);
      if (!this.uses.has(operand)) {
        this.uses.set(operand, {
          line,
          reads: false,
          writes: false,
          atomic: false,
          stores: false,
          parts: new Set(),
          alwaysRead: new Set(),
          sampling: [],
        });
      }
      return { variable: operand };
    };
    const access = (operand: number, ...how: ("reads" | "writes" | "atomic" | "stores")[]) => {
      const origin = originOf(operand);
      const use = origin && this.uses.get(origin.variable);
      use?.parts.add(origin?.part);
      if (how.includes("reads") && this.merges.length === 0) use?.alwaysRead.add(origin?.part);
      for (const way of how) if (use) use[way] = true;
      return origin;
    };

    if (op === "FunctionCall") this.walk(args[0], args.slice(1).map(originOf));
    else if (/^(Kill|TerminateInvocation|DemoteToHelperInvocation)$/.test(op)) this.discards = true;
    else if (op === "SelectionMerge" || op === "LoopMerge") this.merges.push(args[0]);
    else if (op.endsWith("AccessChain")) {
      const base = originOf(args[0]);
      const first = base && !base.indexed && args.length > 1;
      origins.set(id, first ? { ...base, indexed: true, part: constants.get(args[1])?.scalars[0] } : base);
    } else if (op === "CopyObject" || op === "Image" || op === "ImageTexelPointer") origins.set(id, originOf(args[0]));
    else if (op === "SampledImage") {
      const image = originOf(args[0]);
      origins.set(id, image && { ...image, sampler: originOf(args[1])?.variable });
    } else if (op === "Load") {
      const isHandle = variables.get(originOf(args[0])?.variable ?? 0)?.storage === "UniformConstant";
      if (isHandle) origins.set(id, access(args[0]));
      else access(args[0], "reads");
    } else if (op === "ImageWrite") this.addTexel(args[2], access(args[0], "writes", "stores"));
    else if (op === "Store") access(args[0], "writes", "stores");
    else if (op === "Modf" || op === "Frexp") access(args[1], "writes", "stores");
    else if (op === "CopyMemory") {
      access(args[0], "writes", "stores");
      access(args[1], "reads");
    } else if (op === "AtomicLoad") access(args[0], "reads", "atomic");
    else if (op === "AtomicStore") access(args[0], "writes", "atomic", "stores");
    else if (op.startsWith("Atomic")) access(args[0], "reads", "writes", "atomic");
    else if (op === "ArrayLength") access(args[0]);
    else if (/^Image(Sample|Gather|DrefGather)/.test(op)) this.addSampling(instruction, access(args[0], "reads"));
    else if (/^(ImageFetch|ImageRead|InterpolateAt)/.test(op)) access(args[0], "reads");
  }

  private addTexel(texel: number, origin?: Origin): void {
    const use = origin && this.uses.get(origin.variable);
    const typeId = this.typeIds.get(texel);
    const type = typeId ? this.declarations.typeOf(typeId) : this.declarations.constants.get(texel)?.type;
    if (use && type) use.writtenComponents = Math.min(use.writtenComponents ?? 4, scalarCount(type));
  }

  private addSampling({ op, args, line }: Instruction, origin?: Origin): void {
    if (!origin) return;
    const sampler = this.declarations.variables.get(origin.sampler ?? origin.variable)?.decorations;
    this.uses.get(origin.variable)?.sampling.push({
      sampler: { set: sampler?.DescriptorSet ?? 0, binding: sampler?.Binding ?? 0 },
      compares: op.includes("Dref"),
      implicitLod: op.includes("Implicit"),
      projects: op.includes("Proj"),
      gathers: op.includes("Gather"),
      biasOrOffset: (args[/Dref|Gather/.test(op) ? 3 : 2] & BIAS_OR_OFFSET) !== 0,
      line,
    });
  }
}

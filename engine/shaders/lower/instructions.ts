// Each instruction of a function's body, as scalar statements.
import { damaged, notModelled } from "../error";
import type { Register } from "../scalar/program";
import { calculate, isArithmetic, times } from "../scalar/vectors";
import { rearrange } from "../spirv/composites";
import { checkedCount } from "../spirv/declarations";
import { type Instruction, lookUp } from "../spirv/instructions";
import { lowerAtomic } from "./atomics";
import { lowerDerivative, lowerInterpolation } from "./derivatives";
import { Flow } from "./flow";
import type { Globals } from "./globals";
import { coordinateCount, imageActionOf, imageOf, lowerImage } from "./images";
import { arrayLength, indexed, load, store } from "./pointers";
import { Scope, type Watcher } from "./scope";
import type { Value } from "./values";

/** Stands for an operand that is missing, which the builder then refuses. */
const MISSING = [Number.NaN];

export function inline(globals: Globals, id: number, given: Value[], result: Register[], watcher?: Watcher): void {
  const body = lookUp(globals.declarations.sections.functions, id, "a function");
  if (given.length !== body.parameters.length) throw damaged("a call has the wrong number of arguments");
  const scope = new Scope(globals, watcher);
  for (const [n, parameter] of body.parameters.entries()) scope.values.set(parameter, given[n]);
  new Flow(scope, body, result, (instruction) => lower(scope, instruction)).emit();
}

function arithmetic(scope: Scope, name: string, ids: number[], size: number): Register[] {
  const operands = times(4, (n) => (n < ids.length ? scope.scalars(ids[n]) : MISSING));
  const isSquare = !/Determinant|MatrixInverse/.test(name) || [4, 9, 16].includes(operands[0].length);
  if (!isSquare || operands.some(({ length }) => length === 0 || (length > 16 && name !== "Select"))) {
    throw damaged(`the operands of Op${name} do not fit it`);
  }
  return calculate(scope.builder, name, operands, size);
}

/** For the instructions whose result is a pointer, an image or a sampler. */
function reference(scope: Scope, instruction: Instruction): Value | undefined {
  const { builder, globals } = scope;
  const { op, args } = instruction;
  switch (op) {
    case "Variable": {
      const { type, initializer } = globals.declarations.readVariable(instruction);
      if (/image|sampler|pointer/i.test(type.kind)) throw notModelled("a pointer or an image in a variable");
      const registers = builder.variablesFor(type);
      builder.assign(
        registers,
        initializer === undefined ? registers.map(() => builder.int(0)) : scope.scalars(initializer),
      );
      return { is: "registers", type, registers, starts: [0] };
    }
    case "AccessChain":
    case "InBoundsAccessChain":
      scope.typeOf(instruction);
      return args
        .slice(1)
        .reduce((pointer, index) => indexed(builder, pointer, scope.scalars(index)[0]), scope.pointer(args[0]));
    case "CopyObject":
    case "Image":
      return scope.value(args[0]);
    case "SampledImage": {
      const [{ type, choice }, sampler] = [imageOf(scope, args[0]), scope.pointer(args[1])];
      if (sampler.is !== "handle") throw damaged(`%${args[1]} is used as a sampler, but is none`);
      return { is: "handle", type, choice, sampler: sampler.choice };
    }
    case "ImageTexelPointer": {
      const { type, choice } = imageOf(scope, args[0]);
      if (type.multisampled) throw notModelled("atomics on a multisampled image");
      return { is: "texel", type, choice, coordinate: times(coordinateCount(type), (n) => scope.scalars(args[1])[n]) };
    }
    case "Load": {
      scope.typeOf(instruction);
      const pointer = scope.pointer(args[0]);
      return pointer.is === "handle" ? pointer : undefined;
    }
  }
}

function evaluate(scope: Scope, instruction: Instruction): Register[] {
  const { builder, globals } = scope;
  const { op, args } = instruction;
  const type = scope.typeOf(instruction);
  const size = checkedCount(type);
  if (isArithmetic(op)) return arithmetic(scope, op, args, size);
  if (/^(DPd|Fwidth)/.test(op)) return lowerDerivative(scope, instruction);
  if (op.startsWith("InterpolateAt")) return lowerInterpolation(scope, instruction);
  switch (op) {
    case "Load":
      return load(builder, scope.pointer(args[0]));
    case "Undef":
      return times(size, () => builder.int(0));
    case "FunctionCall": {
      const result = builder.variablesFor(type);
      builder.assign(
        result,
        result.map(() => builder.int(0)),
      );
      inline(
        globals,
        args[0],
        args.slice(1).map((id) => scope.value(id)),
        result,
        scope.watcher,
      );
      builder.line = instruction.line;
      return builder.read(result);
    }
    case "Modf":
    case "Frexp": {
      const both = arithmetic(scope, `${op}Struct`, args.slice(0, 1), 2 * size);
      store(builder, scope.pointer(args[1]), both.slice(size));
      return both.slice(0, size);
    }
    case "VectorExtractDynamic":
      return builder.results({ kind: "pick" }, [scope.scalars(args[1])[0], ...scope.scalars(args[0])]);
    case "VectorInsertDynamic": {
      const [[value], [index]] = [scope.scalars(args[1]), scope.scalars(args[2])];
      return scope
        .scalars(args[0])
        .map((old, n) => builder.op("select", builder.op("ieq", index, builder.int(n)), value, old));
    }
    case "ArrayLength":
      return arrayLength(builder, scope.pointer(args[0]), args[1]);
    case "IsHelperInvocation":
      return builder.results({ kind: "isHelper" }, []);
  }
  const arranged = rearrange(op, args, (id) => scope.flat(id), size);
  if (!arranged) throw notModelled(op === "ExtInst" ? "an extension's instruction" : `SPIR-V's Op${op}`);
  return arranged;
}

function lower(scope: Scope, instruction: Instruction): void {
  const { builder } = scope;
  const { op, opcode, id, args } = instruction;
  const action = imageActionOf(op);
  if (action) lowerImage(scope, instruction, action);
  else if (op.startsWith("Atomic")) lowerAtomic(scope, instruction);
  else if (op === "Store") store(builder, scope.pointer(args[0]), scope.scalars(args[1]));
  else if (op === "CopyMemory") store(builder, scope.pointer(args[0]), load(builder, scope.pointer(args[1])));
  else if (op === "DemoteToHelperInvocation") builder.emit({ kind: "discard", demotes: true });
  // A workgroup's invocations run in step, so they have all arrived.
  else if (op.endsWith("Barrier")) return;
  else if (instruction.type) {
    const value = reference(scope, instruction);
    if (value) scope.values.set(id, value);
    else scope.define(instruction, evaluate(scope, instruction));
  } else if (op) throw damaged(`Op${op} stands in a function`);
  else if (opcode >= 333 && opcode <= 366) throw notModelled("subgroup operations");
  else throw notModelled(opcode >= 305 && opcode <= 320 ? "sparse images" : `SPIR-V's instruction ${opcode}`);
}

// The statements that do not branch.
import { KERNELS, VIEWS } from "../scalar/kernels";
import { SIGNATURES, type View } from "../scalar/primitives";
import { mapOperands, type Statement, type StatementOf } from "../scalar/program";
import { DENSE_KERNELS } from "./dense";
import type { Machine, Operation } from "./machine";
import type { MemoryOperations } from "./memory";

function compute({ registers }: Machine, { primitive, to, from }: StatementOf<"compute">): Operation {
  const kernel = KERNELS[primitive];
  const [result, a, b = a, c = a] = [...to, ...from].map(
    (register, n) => registers.column(register)[VIEWS[SIGNATURES[primitive][n] as View]],
  );
  const dense = DENSE_KERNELS[primitive];
  if (!dense) return (n, at) => kernel(n, at, result, a, b, c);
  return (n, at) => (n % 4 === 0 && at[n - 1] === n - 1 ? dense(n, result, a, b, c) : kernel(n, at, result, a, b, c));
}

function pick({ registers }: Machine, { to, from: [selector, ...candidates] }: Statement): Operation {
  const { words } = registers;
  const [result, index] = [registers.column(to[0]).int, registers.column(selector).int];
  const starts = Int32Array.from(candidates, (register) => registers.start(register));
  return (n, at) => {
    for (let k = 0; k < n; k++) {
      const chosen = index[at[k]];
      result[at[k]] = chosen >= 0 && chosen < starts.length ? words[starts[chosen] + at[k]] : 0;
    }
  };
}

function put({ registers }: Machine, { to, from }: Statement): Operation {
  const { words } = registers;
  const [index, value] = from.map((register) => registers.column(register).int);
  const starts = Int32Array.from(to, (register) => registers.start(register));
  return (n, at) => {
    for (let k = 0; k < n; k++) {
      const chosen = index[at[k]];
      if (chosen >= 0 && chosen < starts.length) words[starts[chosen] + at[k]] = value[at[k]];
    }
  };
}

function indexes(machine: Machine, { set, binding, count, from, line }: StatementOf<"indexes">): Operation {
  const index = machine.registers.column(from[0]).int;
  return (n, at) => {
    for (let k = 0; k < n; k++) {
      const element = index[at[k]];
      if ((element >= 0 && element < count) || machine.helper[at[k]] || machine.discarded[at[k]]) continue;
      machine.outOfBounds ??= {
        slot: { set, binding, element },
        isPastArray: true,
        offset: 0,
        size: 0,
        writes: false,
        line,
      };
    }
  };
}

function derivative(machine: Machine, { axis, coarse, to, from }: StatementOf<"derivative">): Operation {
  const [result, value] = [to[0], from[0]].map((register) => machine.registers.column(register).float);
  const step = axis === "x" ? 1 : 2;
  const mask = coarse ? ~3 : ~step;
  const running = new Uint8Array(machine.registers.lanes);
  return (n, at) => {
    if (n === machine.count) {
      for (let lane = 0; lane < n; lane++) result[lane] = value[(lane & mask) + step] - value[lane & mask];
      return;
    }
    // A branch has split some quads: any pair of neighbours that is here will do.
    running.fill(0);
    for (let k = 0; k < n; k++) running[at[k]] = 1;
    for (let k = 0; k < n; k++) {
      let first = at[k] & mask;
      if (!(running[first] & running[first + step])) first ^= 3 - step;
      result[at[k]] = running[first] & running[first + step] ? value[first + step] - value[first] : 0;
    }
  };
}

function image(machine: Machine, { use, operands, to, from }: StatementOf<"image">): Operation {
  const { registers } = machine;
  const columns = mapOperands(operands, (index) => registers.column(from[index]));
  const result = to.map((register) => registers.column(register));
  const access = machine.bound((resources) => resources.image(use));
  const operation: Operation = (n, at) => access()(columns, result, at, n);
  return use.action === "write" ? machine.unlessHelper(operation) : operation;
}

function isHelper({ registers, helper, discarded }: Machine, { to }: Statement): Operation {
  const { int } = registers.column(to[0]);
  return (n, at) => {
    for (let k = 0; k < n; k++) int[at[k]] = helper[at[k]] | discarded[at[k]];
  };
}

/** Undefined for a statement that branches. */
export function operationOf(machine: Machine, memory: MemoryOperations, statement: Statement): Operation | undefined {
  switch (statement.kind) {
    case "compute":
      return compute(machine, statement);
    case "pick":
      return pick(machine, statement);
    case "put":
      return put(machine, statement);
    case "load":
    case "store":
      return memory.access(statement);
    case "size":
      return memory.size(statement);
    case "derivative":
      return derivative(machine, statement);
    case "image":
      return image(machine, statement);
    case "isHelper":
      return isHelper(machine, statement);
    case "indexes":
      return indexes(machine, statement);
    case "note": {
      const operands = statement.from.map((register) => machine.registers.column(register).int);
      return (n, at) => statement.hear(operands, at, n);
    }
  }
}

/** In scalar operations. */
export function costOf(statement: Statement): number {
  if (statement.kind === "image") return 40;
  if (statement.kind !== "compute") return 2;
  return /^(a?(sin|cos|tan)|exp|log|pow|.*Half)/.test(statement.primitive) ? 15 : 1;
}

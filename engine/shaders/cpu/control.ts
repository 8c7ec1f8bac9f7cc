// Branches and loops. Lanes that part ways run one group after the other, and meet again where the construct ends.
import { ShaderError } from "../error";
import { MAX_STEPS } from "../limits";
import type { Statement, StatementOf } from "../scalar/program";
import { ENDED, type Machine, type Operation, type Step } from "./machine";
import { MemoryOperations } from "./memory";
import { costOf, operationOf } from "./operations";

/** Starting an operation takes about as long as this many lanes of it. */
const START_COST = 8;

const endless = (line?: number) =>
  new ShaderError(
    "PG-limit-shader-steps",
    `A loop in the shader has not ended after ${MAX_STEPS.toLocaleString("en-US")} steps, which is the playground's limit. ` +
      "On a GPU, one that never ends loses the device.",
    line,
    "Check that its condition becomes false, with the values that the program really passes.",
  );

/** Keeps in `at` the lanes that are running, with those that were waiting for `label`. */
function rejoin(waiting: Int32Array, n: number, at: Int32Array, label: number): number {
  let count = 0;
  for (let k = 0; k < n; k++) {
    const lane = at[k];
    if (waiting[lane] !== 0 && waiting[lane] !== label) continue;
    waiting[lane] = 0;
    at[count++] = lane;
  }
  return count;
}

function allDiscarded(discarded: Uint8Array, n: number, at: Int32Array): boolean {
  for (let k = 0; k < n; k++) if (!discarded[at[k]]) return false;
  return true;
}

export class Compiler {
  private readonly memory: MemoryOperations;
  /** Lists of lanes, two for each depth of nesting. */
  private readonly lists: Int32Array[] = [];

  constructor(private readonly machine: Machine) {
    this.memory = new MemoryOperations(machine);
  }

  compile(statements: Statement[], depth = 0): Step {
    const steps: Step[] = [];
    for (let next = 0; next < statements.length; ) {
      const operations: Operation[] = [];
      let cost = 0;
      for (; next < statements.length; next++) {
        const operation = operationOf(this.machine, this.memory, statements[next]);
        if (!operation) break;
        operations.push(operation);
        cost += costOf(statements[next]);
      }
      if (operations.length > 0) steps.push(this.straight(operations, cost));
      if (next < statements.length) steps.push(this.branching(statements[next++], depth));
    }
    if (steps.length === 1) return steps[0];
    return (n, at) => {
      let left = n;
      for (let k = 0; k < steps.length && left > 0; k++) left = steps[k](left, at);
      return left;
    };
  }

  private list(depth: number, which: 0 | 1): Int32Array {
    this.lists[2 * depth + which] ??= this.machine.laneList();
    return this.lists[2 * depth + which];
  }

  private straight(operations: Operation[], cost: number): Step {
    const { machine } = this;
    return (n, at) => {
      machine.work += cost * n + operations.length * START_COST;
      for (let k = 0; k < operations.length; k++) operations[k](n, at);
      return n;
    };
  }

  private branching(statement: Statement, depth: number): Step {
    const { waiting, discarded, needsQuads } = this.machine;
    if (statement.kind === "if") return this.fork(statement, depth);
    if (statement.kind === "block" || statement.kind === "loop") return this.enclosed(statement, depth);
    if (statement.kind === "atomic") {
      const [body, one] = [this.compile(statement.body, depth + 1), this.list(depth, 0)];
      return (n, at) => {
        for (let k = 0; k < n; k++) {
          one[0] = at[k];
          body(1, one);
        }
        return n;
      };
    }
    if (statement.kind === "break") {
      const { label } = statement;
      return (n, at) => {
        for (let k = 0; k < n; k++) waiting[at[k]] = label;
        return 0;
      };
    }
    // As on GPUs, a discarded pixel goes on where its neighbours need it for derivatives.
    const goesOn = needsQuads || (statement.kind === "discard" && statement.demotes);
    return (n, at) => {
      for (let k = 0; k < n; k++) {
        discarded[at[k]] = 1;
        if (!goesOn) waiting[at[k]] = ENDED;
      }
      return goesOn ? n : 0;
    };
  }

  private fork({ from, body, otherwise }: StatementOf<"if">, depth: number): Step {
    const { machine } = this;
    const condition = machine.registers.column(from[0]).int;
    const [yes, no] = [this.compile(body, depth + 1), this.compile(otherwise, depth + 1)];
    const [agreeing, others] = [this.list(depth, 0), this.list(depth, 1)];
    return (n, at) => {
      machine.work += 2 * n + START_COST;
      let count = 0;
      for (let k = 0; k < n; k++) {
        if (condition[at[k]]) agreeing[count++] = at[k];
        else others[k - count] = at[k];
      }
      if (count === n) return yes(n, at);
      if (count === 0) return no(n, at);
      return yes(count, agreeing) + no(n - count, others) === n ? n : rejoin(machine.waiting, n, at, 0);
    };
  }

  private enclosed({ kind, label, body, line }: StatementOf<"block" | "loop">, depth: number): Step {
    const { machine } = this;
    const [step, inside] = [this.compile(body, depth + 1), this.list(depth, 0)];
    return (n, at) => {
      for (let k = 0; k < n; k++) inside[k] = at[k];
      let left = step(n, inside);
      // A discard may have been the loop's only way out.
      while (kind === "loop" && !allDiscarded(machine.discarded, left, inside)) {
        machine.work += START_COST;
        if (machine.work > machine.deadline) throw endless(line);
        left = step(left, inside);
      }
      return rejoin(machine.waiting, n, at, label);
    };
  }
}

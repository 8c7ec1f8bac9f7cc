// One call of a function: its graph of blocks as nested statements.
import { damaged, notModelled } from "../error";
import type { Register } from "../scalar/program";
import { successorsOf } from "../spirv/everyPath";
import { type Instruction, lookUp } from "../spirv/instructions";
import type { FunctionBody } from "../spirv/sections";
import { Exit } from "./exits";
import type { Scope } from "./scope";

type Block = Instruction[];

export class Flow {
  /** By the label of the block that follows each open construct. */
  private readonly exits = new Map<number, Exit>();
  private readonly phis = new Map<number, Register[]>();
  private readonly visited = new Set<number>();
  private readonly end: Exit;

  constructor(
    private readonly scope: Scope,
    private readonly body: FunctionBody,
    /** Receives what the function returns. */
    private readonly result: Register[],
    private readonly lower: (instruction: Instruction) => void,
  ) {
    this.end = new Exit(scope.builder);
  }

  emit(): void {
    const [first] = this.body.blocks.keys();
    this.end.enclose(() => this.goOn(first));
  }

  private blockAt(label: number): Block {
    return lookUp(this.body.blocks, label, "a block");
  }

  private goOn(first: number | undefined): void {
    for (let label = first; label !== undefined; ) {
      const exit = this.exits.get(label);
      exit?.take();
      label = exit ? undefined : this.construct(label);
    }
  }

  /** This and the methods below return the label to go on at, if the code can go on. */
  private construct(label: number): number | undefined {
    if (this.visited.has(label)) throw damaged("its control flow is not structured");
    this.visited.add(label);
    const block = this.blockAt(label);
    const merge = block.at(-2);
    if (merge?.op === "LoopMerge") return this.loop(label, merge);
    this.straight(block);
    if (merge?.op !== "SelectionMerge") return this.terminate(label);
    return this.until(merge.args[0], () => this.goOn(this.terminate(label, merge.args[0])));
  }

  /** Within `build`, a branch to `label` leads to what is emitted next. */
  private until(label: number, build: () => void): number | undefined {
    const outer = this.exits.get(label);
    const exit = new Exit(this.scope.builder);
    this.exits.set(label, exit);
    exit.enclose(build);
    if (outer) this.exits.set(label, outer);
    else this.exits.delete(label);
    return exit.reached ? label : undefined;
  }

  private loop(header: number, { args: [merge, continuing], line }: Instruction): number | undefined {
    const { scope } = this;
    const { builder, watcher } = scope;
    const outer = this.exits.get(merge);
    const exit = new Exit(builder);
    this.exits.set(merge, exit);
    const turn = () => {
      this.straight(this.blockAt(header));
      this.goOn(this.terminate(header));
    };
    const turnAndContinue = () => {
      const next = this.until(continuing, turn);
      if (next !== undefined) watcher?.loop(scope, "turn", line);
      this.goOn(next);
    };
    watcher?.loop(scope, "start", line);
    const body = builder.nested(() => this.until(header, continuing === header ? turn : turnAndContinue));
    builder.emit({ kind: "loop", label: exit.label, body }).line = line;
    watcher?.loop(scope, "end", line);
    if (outer) this.exits.set(merge, outer);
    else this.exits.delete(merge);
    return exit.reached ? merge : undefined;
  }

  private straight(block: Block): void {
    const { scope } = this;
    for (const instruction of block.slice(0, -1)) {
      scope.builder.line = instruction.line;
      scope.builder.spend(1 + (instruction.args.length >> 2));
      scope.watcher?.before(scope, instruction);
      if (instruction.op === "Phi") scope.define(instruction, scope.builder.read(this.phiOf(instruction)));
      else if (!instruction.op.endsWith("Merge")) this.lower(instruction);
      scope.watcher?.after(scope, instruction);
    }
  }

  private phiOf(phi: Instruction): Register[] {
    const type = this.scope.typeOf(phi);
    if (/^(pointer|image|sampler|sampledImage)$/.test(type.kind))
      throw notModelled("a choice between pointers or images");
    const variables = this.phis.get(phi.id) ?? this.scope.builder.variablesFor(type);
    this.phis.set(phi.id, variables);
    return variables;
  }

  /** Gives the phis of the block `to` their values. */
  private cross(from: number, to: number): number {
    for (const phi of this.blockAt(to)) {
      if (phi.op !== "Phi") break;
      this.scope.builder.spend(phi.args.length >> 2);
      const at = phi.args.findIndex((label, n) => n % 2 === 1 && label === from);
      this.scope.builder.assign(this.phiOf(phi), this.scope.scalars(phi.args[at - 1]));
    }
    return to;
  }

  /** `merge` is given where the block begins a selection. */
  private terminate(label: number, merge?: number): number | undefined {
    const { builder } = this.scope;
    const block = this.blockAt(label);
    const { op, opcode, args, line } = block[block.length - 1];
    builder.line = line;
    this.scope.watcher?.before(this.scope, block[block.length - 1]);
    switch (op) {
      case "Branch":
        return this.cross(label, args[0]);
      case "BranchConditional":
        return this.fork(label, args, merge);
      case "Switch":
        return this.switchOver(label, args);
      case "Kill":
      case "TerminateInvocation":
        builder.emit({ kind: "discard", demotes: false });
        return undefined;
      case "":
        throw notModelled(`SPIR-V's instruction ${opcode}`);
      default:
        if (op === "ReturnValue") builder.assign(this.result, this.scope.scalars(args[0]));
        this.end.take();
        return undefined;
    }
  }

  private fork(label: number, [condition, yes, no]: number[], merge?: number): number | undefined {
    if (yes === no) return this.cross(label, yes);
    const { builder } = this.scope;
    const [test] = this.scope.scalars(condition);
    const selects = merge !== undefined;
    this.scope.watcher?.fork(this.scope, test, selects ? this.blockAt(merge) : undefined);
    // After a way out, the other way needs no nesting.
    const staying = selects ? undefined : this.exits.has(no) ? yes : this.exits.has(yes) ? no : undefined;
    const way = (to: number) => () => {
      if (to !== staying) this.goOn(this.cross(label, to));
    };
    builder.branch(test, way(yes), way(no));
    return staying === undefined ? undefined : this.cross(label, staying);
  }

  /** So that a case that falls through comes just before the next. */
  private inOrder(cases: Set<number>): number[] {
    const next = new Map<number, number>();
    for (const start of cases) {
      const seen = new Set(this.exits.has(start) ? [] : [start]);
      for (const label of seen) {
        this.scope.builder.spend(1);
        for (const successor of successorsOf(this.blockAt(label))) {
          if (this.exits.has(successor) || successor === start) continue;
          if (cases.has(successor)) next.set(start, successor);
          else seen.add(successor);
        }
      }
    }
    const fallenInto = new Set(next.values());
    const order = new Set<number>();
    for (const start of cases) {
      if (fallenInto.has(start)) continue;
      for (let at: number | undefined = start; at !== undefined && !order.has(at); at = next.get(at)) order.add(at);
    }
    return [...order];
  }

  private switchOver(label: number, [selector, fallback, ...pairs]: number[]): number | undefined {
    if (pairs.length === 0) return this.cross(label, fallback);
    const { builder } = this.scope;
    const [value] = this.scope.scalars(selector);
    const cases = this.inOrder(new Set([...pairs.filter((_, n) => n % 2 === 1), fallback]));
    let chosen = builder.int(fallback);
    for (let at = 0; at < pairs.length; at += 2) {
      chosen = builder.op(
        "select",
        builder.op("ieq", value, builder.int(pairs[at])),
        builder.int(pairs[at + 1]),
        chosen,
      );
    }
    const pending = [builder.variable("i")];
    builder.assign(pending, [chosen]);
    for (const to of cases) this.cross(label, to);
    cases.forEach((to, n) => {
      const next = cases[n + 1];
      builder.branch(builder.op("ieq", builder.read(pending)[0], builder.int(to)), () => {
        if (next === undefined || this.exits.has(next)) this.goOn(to);
        else if (this.until(next, () => this.goOn(to))) builder.assign(pending, [builder.int(next)]);
      });
    });
    return undefined;
  }
}

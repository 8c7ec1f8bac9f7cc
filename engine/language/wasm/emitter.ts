// Writes forms as the code of one WebAssembly function.
import type { Span } from "../../problem";
import { asScalar, compact } from "../runtime/arithmetic";
import {
  canInline,
  chargeOf,
  emitCall,
  emitJump,
  emitLoop,
  emitResult,
  emitScope,
  emitSignal,
  emitSwitch,
  type Level,
} from "./control";
import { constant, isWide, NO_TYPE, OP, type Signature, TYPES, unsigned } from "./encoding";
import { apply, type Closure, type Form, type Node, plus, type Rep } from "./forms";
import { emitClear, emitCopy, emitLoad, emitStore } from "./moves";
import { emitConversion, emitOperation, emitWidening, INSTRUCTIONS } from "./numbers";

/** What is to come of a node: a number, only its effects, or the jump that its signal stands for. */
export type Want = Rep | "effect" | "signal";

/** The function's parameters: the loop's own frame, and room for the frames of the calls that are written out. */
const [FRAME, CALL_AREA] = [0, 1];

/** Where the code stands, which JavaScript is told only when it is called. */
export interface Position {
  /** The calls that led here from the loop. */
  calls: readonly Span[];
  /** Of the innermost one's frame, in the area. */
  offset: number;
  loop?: Span;
}

export interface Callout extends Position {
  run: (...values: number[]) => unknown;
}

/** Without `run`, it is given the number of a callout before the other values. */
export type Import = Signature & { run?: Callout["run"] };

const isRep = (want: Want): want is Rep => want !== "effect" && want !== "signal";

/** A 64-bit integer crosses as a bigint, whatever its size. */
function withWideValues(run: Callout["run"], parameters: readonly Rep[], result?: Rep): Callout["run"] {
  const given = (value: number | bigint, index: number) =>
    typeof value === "bigint"
      ? asScalar(compact(parameters[index] === "u64" ? BigInt.asUintN(64, value) : value))
      : value;
  const taking = parameters.some(isWide) ? (...values: number[]) => run(...values.map(given)) : run;
  return isWide(result) ? (...values) => BigInt(taking(...values) as number) : taking;
}

export class Emitter {
  readonly code: number[] = [];
  readonly locals: Rep[] = [];
  readonly imports: Import[] = [];
  readonly callouts: Callout[] = [];
  /** What a jump may have to leave, the innermost last. */
  readonly levels: Level[] = [];
  position: Position = { calls: [], offset: 0 };
  /** The part of the area that is in use here, and the most that ever is. */
  area = { used: 0, size: 0 };
  readonly callArea: Form = { kind: "held", local: CALL_AREA, rep: "i32" };
  deepestCall = 0;
  /** How many blocks are open. */
  depth = 0;
  private readonly spareLocals = new Map<Rep, number[]>();

  write(...bytes: number[]) {
    for (const byte of bytes) this.code.push(byte);
  }

  /** `write` is given the block's label. */
  block(opcode: number, want: Want, write: (label: number) => void) {
    this.write(opcode, isRep(want) ? TYPES[want] : NO_TYPE);
    write(++this.depth);
    this.depth--;
    this.write(OP.end);
  }

  branch(label: number, opcode: number = OP.branch) {
    this.write(opcode, ...unsigned(this.depth - label));
  }

  /** By the number on the stack. */
  either(want: Want, yes: () => void, no: () => void) {
    this.block(OP.if, want, () => {
      yes();
      this.write(OP.else);
      no();
    });
  }

  when(test: Node, write: () => void) {
    this.emit(test, "i32");
    this.block(OP.if, "effect", write);
  }

  /** Puts the number that is on the stack into a local, for as long as `use` takes. */
  keep(rep: Rep, use: (held: Form & { kind: "held" }) => void) {
    const spare = this.spareLocals.get(rep) ?? [];
    this.spareLocals.set(rep, spare);
    const local = spare.pop() ?? CALL_AREA + this.locals.push(rep);
    this.write(OP.set, ...unsigned(local));
    use({ kind: "held", local, rep });
    spare.push(local);
  }

  hold(value: Node, rep: Rep, use: (held: Form & { kind: "held" }) => void) {
    this.emit(value, rep);
    this.keep(rep, use);
  }

  /** What the closure says of itself, or else the closure. */
  resolve(node: Node): Node {
    const form = typeof node === "function" ? node.form?.() : undefined;
    if (form === undefined || (typeof form === "object" && form.kind === "call" && !canInline(this, form))) return node;
    return this.resolve(form);
  }

  /** The running function's frame, as a local and an offset from it. */
  get frame(): [local: number, offset: number] {
    return this.position.calls.length ? [CALL_AREA, this.position.offset] : [FRAME, 0];
  }

  /** Makes what is wanted of what is on the stack. */
  give(rep: Rep | undefined, want: Want) {
    if (want === "signal") emitSignal(this);
    else if (want === "effect") this.write(...(rep ? [OP.drop] : []));
    else if (rep) emitWidening(this, rep, want);
    else this.write(...constant(0, want));
  }

  private importOf(wanted: Import): number {
    const key = ({ parameters, result }: Import) => `${parameters}>${result}`;
    const index = this.imports.findIndex((each) => each.run === wanted.run && key(each) === key(wanted));
    return index < 0 ? this.imports.push(wanted) - 1 : index;
  }

  private apply({ run, values, rep, pure }: Form & { kind: "apply" }) {
    const instruction = rep === "f64" && INSTRUCTIONS.get(run);
    // JavaScript would see a negative number in a large `u32`.
    const parameters = values.map(([, each]) => (each === "u32" ? "f64" : each));
    const call = withWideValues(run, parameters, rep);
    if (!pure) this.write(...constant(this.callouts.push({ ...this.position, run: call }) - 1, "i32"));
    for (const [index, [value, each]] of values.entries()) {
      this.emit(value, each);
      emitWidening(this, each, parameters[index]);
    }
    if (instruction) return this.write(instruction);
    const wanted: Import = pure
      ? { parameters, result: rep, run: call }
      : { parameters: ["i32", ...parameters], result: rep };
    this.write(OP.call, ...unsigned(this.importOf(wanted)));
  }

  private callClosure(closure: Closure, want: Want, address?: Form) {
    const rep = want === "effect" ? undefined : want === "signal" ? "i32" : want;
    this.emit(apply(closure as Callout["run"], address ? [[address, "i32"]] : [], rep), want);
  }

  /** `address` is where the node builds, if it does. */
  emit(given: Node, want: Want, address?: Form): void {
    const node = this.resolve(given);
    if (typeof node === "function") this.callClosure(node, want, address);
    else if (typeof node === "object") this.emitForm(node, want, address);
    else if (want === "signal") emitJump(this, Number(node));
    else if (want !== "effect") this.write(...constant(node, want));
  }

  private emitForm(node: Form, want: Want, address?: Form) {
    switch (node.kind) {
      case "hold":
        return this.hold(node.value, node.rep, (held) => this.emit(node.use(held), want, address));
      case "build":
        if (!address) throw new Error("a form builds at no address");
        return this.emit(node.at(address), want);
      case "after":
        for (const effect of node.effects) this.emit(effect, "effect");
        return this.emit(node.last, want, address);
      case "choose":
        this.emit(node.test, "i32");
        return this.either(
          want,
          () => this.emit(node.yes, want, address),
          () => this.emit(node.no, want, address),
        );
      case "statements":
        for (const statement of node.list) this.emit(statement, "signal");
        return;
      case "scope":
        return emitScope(this, node.body, want, address);
      case "switch":
        return emitSwitch(this, node);
      case "loop":
        return emitLoop(this, node.loop);
      default:
        return this.give(this.emitOwn(node, address), want);
    }
  }

  /** Gives the way in which it has left a number, if it has. */
  private emitOwn(node: Form, address?: Form): Rep | undefined {
    switch (node.kind) {
      case "slot": {
        const [local, offset] = this.frame;
        this.emit(plus({ kind: "held", local, rep: "i32" }, offset + node.slot), "i32");
        return "i32";
      }
      case "held":
        this.write(OP.get, ...unsigned(node.local));
        return node.rep;
      case "into":
        return void this.hold(node.address, "i32", (held) => this.emit(node.build, "effect", held));
      case "load":
        return emitLoad(this, node);
      case "store":
        return void emitStore(this, node);
      case "copy":
        return void emitCopy(this, node);
      case "clear":
        return void emitClear(this, node);
      case "operation":
        return emitOperation(this, node);
      case "conversion":
        return emitConversion(this, node);
      case "apply":
        this.apply(node);
        return node.rep;
      case "charge":
        return void this.emit(chargeOf(node.steps), "effect");
      case "result":
        return void emitResult(this, node);
      case "call":
        return emitCall(this, node, address);
    }
  }
}

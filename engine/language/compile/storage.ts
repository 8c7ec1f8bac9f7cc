// Where variables live: in a frame, or in static memory.

import type { Span } from "../../problem";
import { reject } from "../diagnostics";
import { Halt } from "../library";
import { type Block, constructIn, makePointer, type Owner, onScopeEnd, openBlock, pointerAt } from "../runtime/blocks";
import { type Build, type Eval, machine } from "../runtime/machine";
import { memory, writeBytes } from "../runtime/memory";
import { POINTER_CELL, storeWord } from "../runtime/scalars";
import { type Execute, NEXT } from "../runtime/signals";
import { statics } from "../runtime/statics";
import { arrayOf, CHAR, INT, NULLPTR, sizeOf, type Type, withConst } from "../types";
import { pointerFrom } from "../wasm/accesses";
import { after, charging, described, slot as inFrame, into, load, type Node, store } from "../wasm/forms";
import { withLocalBlock } from "../wasm/localBlocks";
import type { Context } from "./context";
import { RESULT_SLOT } from "./frame";
import { inStages, noteCall } from "./pausing";
import { constantReader, frameAddress } from "./scalarAccess";
import type { Variable } from "./scope";
import { builderOf, destroyerAt, type Place, referent, type Value } from "./value";

export function staticBlock(owner: Owner, span: Span): Block {
  try {
    return statics().open(sizeOf(owner.type), owner);
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    reject(error.problem.id, span, error.problem.message);
  }
}

export function staticPlace({ id, start }: Pick<Block, "id" | "start">): Place {
  const pointer = makePointer(id, start);
  return { address: constantReader(start), pointer: () => constantReader(pointer) };
}

export const through = (type: Type, place: Place) => (at: Span) =>
  type.kind === "reference" ? referent(type.to, place, at) : place;

/** One that has its value from the start. */
export function filledBlock(owner: Owner, span: Span, fill: Build): Block {
  const block = staticBlock(owner, span);
  fill(block.start);
  statics().keep(block);
  return block;
}

export function staticVariable(name: string, type: Type, span: Span, fill: Build): Variable {
  return { name, type, place: through(type, staticPlace(filledBlock({ kind: "variable", type, name }, span, fill))) };
}

const decoder = new TextDecoder();

export function stringLiteral(c: Context, bytes: number[], span: Span): Value {
  const type = arrayOf(withConst(CHAR), bytes.length + 1);
  const key = bytes.join();
  let place = c.literals.get(key);
  if (!place) {
    place = staticPlace(filledBlock({ kind: "literal", type }, span, (address) => writeBytes(address, bytes)));
    c.literals.set(key, place);
  }
  return { type, span, place, constant: true, text: decoder.decode(new Uint8Array(bytes)) };
}

export const textLiteral = (c: Context, text: string, span: Span) =>
  stringLiteral(c, [...new TextEncoder().encode(text)], span);

/** A slot that holds a pointer, which no program can take the address of. */
export function pointerSlot(slot: number): Place {
  const address = frameAddress(slot);
  return { slot, address, pointer: () => () => pointerAt(address()) };
}

const BLOCK_STEPS = 8;

/** A variable in the frame. It gets a block only if something takes its address, which is known once its scope is compiled. */
export class Local {
  readonly variable: Variable;
  private readonly owner: Owner;
  private readonly destroy?: Build;
  private readonly size: number;
  /** Where the number of its block is kept. */
  private blockSlot = 0;

  constructor(
    c: Context,
    name: string,
    type: Type,
    declaration: Span,
    readonly slot = c.frame.reserve(type),
  ) {
    const { frame } = c;
    this.owner = { kind: "variable", type, name, declaration };
    this.destroy = destroyerAt(type, declaration);
    if (this.destroy) noteCall(c);
    this.size = sizeOf(type);
    const pointer = () => {
      if (c.unevaluated) return () => 0;
      this.blockSlot ||= frame.reserve(INT);
      c.weight += 4;
      const { blockSlot } = this;
      const read = () => makePointer(memory.i32[(machine.frame + blockSlot) >> 2], machine.frame + slot);
      return described(read, () => pointerFrom(load(INT, inFrame(blockSlot)), inFrame(slot)));
    };
    // Its constructor may keep `this`.
    if (type.kind === "struct" && type.layout.constructors.some(({ node }) => node.name.line >= 0)) pointer();
    const place = through(type, { slot, address: frameAddress(slot), pointer });
    this.variable = { name, type, frame, declaration, place, local: type.kind !== "reference" };
    c.scope.cleanups.push(() => this.needsCleanup);
  }

  get needsCleanup(): boolean {
    return this.blockSlot !== 0 || this.destroy !== undefined;
  }

  private open(): Block | undefined {
    if (!this.blockSlot) return undefined;
    machine.steps -= BLOCK_STEPS;
    const block = openBlock(machine.frame + this.slot, this.size, this.owner);
    memory.i32[(machine.frame + this.blockSlot) >> 2] = block.id;
    constructIn(block);
    return block;
  }

  private finish(block: Block | undefined, build?: Build) {
    const address = machine.frame + this.slot;
    build?.(address);
    if (this.needsCleanup) onScopeEnd(address, block, this.destroy);
    return NEXT;
  }

  /** Starts its life. Without `build`, its value is already in place. */
  begin(build?: Build) {
    this.finish(this.open(), build);
  }

  /** The statement that does so. */
  starter(c: Context, build: Build): Execute {
    const run: Execute = c.mayPause
      ? inStages(
          c,
          () => this.open(),
          (block) => this.finish(block, build),
        )
      : () => this.finish(this.open(), build);
    return described(run, () => this.beginning(build));
  }

  /** The form of `begin`, for one without a destructor. */
  beginning(build: Node = 0): Node | undefined {
    const make = after([into(inFrame(this.slot), build)], NEXT);
    if (this.destroy || !this.blockSlot) return this.destroy ? undefined : make;
    return withLocalBlock(this.owner, inFrame(this.slot), (id) =>
      after([charging(BLOCK_STEPS), store(INT, inFrame(this.blockSlot), id)], make),
    );
  }
}

/** The variable that a function returns, made in the caller's memory as g++ does: nothing copies or destroys it. */
export function returnedLocal(c: Context, name: string, type: Type, declaration: Span) {
  const { frame } = c;
  const [slot, handedOver] = [frame.reserve(NULLPTR), frame.reserve(INT)];
  const destroy = destroyerAt(type, declaration);
  const resultOf = (start: number) => memory.i32[(start + RESULT_SLOT) >> 2];
  const abandon = (start: number) => memory.i32[(start + handedOver) >> 2] || destroy?.(resultOf(start));
  const variable: Variable = {
    ...{ name, type, frame, declaration, local: true },
    place: (at) => referent(type, pointerSlot(slot), at),
    handOver: () => storeWord(machine.frame + handedOver, 1),
  };
  const open = () => {
    POINTER_CELL.store(machine.frame + slot, pointerAt(resultOf(machine.frame)));
    storeWord(machine.frame + handedOver, 0);
  };
  const starter = (c: Context, build: Build): Execute =>
    inStages(c, open, () => {
      build(resultOf(machine.frame));
      onScopeEnd(machine.frame, undefined, abandon);
      return NEXT;
    });
  return { variable, starter };
}

/** A temporary that lasts to the end of its block. C has no destructors, so its full expressions end nothing. */
export function blockTemporary(c: Context, value: Value): Place {
  const { type, span } = value;
  const local = new Local(c, "(a compound literal)", type, span);
  const build = builderOf(value);
  const { address, pointer } = local.variable.place(span);
  const after = (locate: Eval) => inStages(c, local.starter(c, build), locate);
  return { address: after(address), pointer: () => after(pointer()) };
}

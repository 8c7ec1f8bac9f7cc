// Loading and storing. The marks of the bytes at an address lie ADDRESS_SPACE further on.
import { ADDRESS_SPACE, SHORT_RUN, stepsToMove } from "../runtime/memory";
import { type Arithmetic, INT, LONG, UCHAR, USHORT } from "../types";
import type { Emitter } from "./emitter";
import { unsigned } from "./encoding";
import { charging, type Form, load, type Node, operate, plus, type Rep, repOf } from "./forms";

const MEMORY_COPY = [0xfc, 0x0a, 0, 0];
const MEMORY_FILL = [0xfc, 0x0b, 0];

const BY_SIZE: Record<number, Arithmetic> = { 1: UCHAR, 2: USHORT, 4: INT, 8: LONG };

const allSet = (size: number) => 0x0101010101010101n >> BigInt(64 - 8 * size);

function loadOpcode(type: Arithmetic): number {
  if (type.kind === "float") return type.size === 4 ? 0x2a : 0x2b;
  return type.size >= 4 ? 0x27 + type.size / 4 : 0x2a + 2 * type.size + Number(!type.signed);
}

function storeOpcode({ kind, size }: Arithmetic): number {
  if (kind === "float") return size === 4 ? 0x38 : 0x39;
  return size >= 4 ? 0x35 + size / 4 : 0x39 + size;
}

/** A base that can be named again, and an offset that an instruction can carry. */
function locate(e: Emitter, given: Node, use: (base: Node, offset: number) => void, offset = 0) {
  const node = e.resolve(given);
  const form = typeof node === "object" ? node : undefined;
  const addend = form?.kind === "operation" && form.operator === "+" ? form.b : undefined;
  if (typeof node === "number") use(0, node + offset);
  else if (form?.kind === "held") use(form, offset);
  else if (form?.kind === "slot") use({ kind: "held", local: e.frame[0], rep: "i32" }, e.frame[1] + form.slot + offset);
  else if (form?.kind === "operation" && typeof addend === "number" && addend >= 0)
    locate(e, form.a, use, offset + addend);
  else e.hold(node, "i32", (held) => use(held, offset));
}

export function emitLoad(e: Emitter, { type, address, unset }: Form & { kind: "load" }): Rep {
  locate(e, address, (base, offset) => {
    if (unset) {
      const marks = load(BY_SIZE[type.size], plus(base, offset + ADDRESS_SPACE));
      e.when(operate(type.size === 8 ? LONG : INT, marks, "!=", allSet(type.size)), () => e.emit(unset, "effect"));
    }
    e.emit(base, "i32");
    e.write(loadOpcode(type), 0, ...unsigned(offset));
  });
  return repOf(type);
}

function put(e: Emitter, type: Arithmetic, base: Node, offset: number, value: Node) {
  e.emit(base, "i32");
  e.emit(value, repOf(type));
  e.write(storeOpcode(type), 0, ...unsigned(offset));
}

export function emitStore(e: Emitter, { type, address, value, unmarked }: Form & { kind: "store" }) {
  locate(e, address, (base, offset) => {
    put(e, type, base, offset, value);
    if (!unmarked) put(e, BY_SIZE[type.size], base, offset + ADDRESS_SPACE, allSet(type.size));
  });
}

/** The offsets of the pieces that make up so many bytes, and then of their marks. */
function inPieces(size: number, write: (offset: number, type: Arithmetic, isMark: boolean) => void) {
  for (let done = 0, piece = 8; done < size; done += piece) {
    while (piece > size - done) piece >>= 1;
    write(done, BY_SIZE[piece], false);
    write(done + ADDRESS_SPACE, BY_SIZE[piece], true);
  }
}

function chargeFor(e: Emitter, size: number) {
  if (size > SHORT_RUN || size % 4) e.emit(charging(stepsToMove(size)), "effect");
}

function inBulk(e: Emitter, operands: Node[], instruction: number[]) {
  for (const operand of operands) e.emit(operand, "i32");
  e.write(...instruction);
}

/** The source is found first. */
export function emitCopy(e: Emitter, { to, from, size }: Form & { kind: "copy" }) {
  locate(e, from, (source, start) =>
    locate(e, to, (target, offset) => {
      chargeFor(e, size);
      if (size <= SHORT_RUN)
        return inPieces(size, (at, type) => put(e, type, target, offset + at, load(type, plus(source, start + at))));
      for (const at of [0, ADDRESS_SPACE])
        inBulk(e, [plus(target, offset + at), plus(source, start + at), size], MEMORY_COPY);
    }),
  );
}

export function emitClear(e: Emitter, { address, size, set }: Form & { kind: "clear" }) {
  locate(e, address, (base, offset) => {
    chargeFor(e, size);
    if (size <= SHORT_RUN)
      return inPieces(size, (at, type, isMark) =>
        put(e, type, base, offset + at, isMark && set ? allSet(type.size) : 0),
      );
    inBulk(e, [plus(base, offset), 0, size], MEMORY_FILL);
    inBulk(e, [plus(base, offset + ADDRESS_SPACE), Number(set), size], MEMORY_FILL);
  });
}

// What an expression compiles to, and the ways to get at it.

import type { Span } from "../../problem";
import { CompileError, typeError } from "../diagnostics";
import {
  access,
  type Block,
  constructIn,
  makePointer,
  type Owner,
  onScopeEnd,
  openBlock,
  uncheckedPointer,
} from "../runtime/blocks";
import { type Build, type Eval, halt, machine, quote } from "../runtime/machine";
import { destroyer } from "../runtime/objects";
import { bitFieldCell, unalignedCell } from "../runtime/partialCells";
import { type Cell, POINTER_CELL } from "../runtime/scalars";
import type { Token } from "../text/lexer";
import {
  alignOf,
  dataSize,
  isCArray,
  isScalar,
  LONG,
  type Member,
  NULLPTR,
  pointerTo,
  quoteType,
  sizeOf,
  type Type,
  unqualified,
  VOID,
  withConst,
} from "../types";
import { pointerFrom, reached } from "../wasm/accesses";
import { after, described, slot as inFrame, into, load, type Node, operate, plus } from "../wasm/forms";
import { withLocalBlock } from "../wasm/localBlocks";
import type { Context } from "./context";
import type { Overload } from "./functions";
import { inStages, noteCall } from "./pausing";
import { cellReader, constantReader, frameAddress, loading, pointerInFrame, storing } from "./scalarAccess";
import type { Entity, Variable } from "./scope";

export interface Place {
  /** Checked, and good until the next thing that the program does. */
  address: Eval;
  /** Compiles the pointer that `&` gives. Asking for it is what makes a variable keep a block. */
  pointer(): Eval;
  /** Where the address is just an offset in the frame. */
  slot?: number;
  /** Where it is a bit-field or a packed member. */
  cell?: Cell;
}

export interface Item {
  designator?: Token;
  /** C's `[index] =`. */
  index?: number;
  value: Value;
}

/** Has one of `known`, `read`, `build`, `place`, `items` and `overloads`. */
export interface Value {
  /** Never a reference. */
  type: Type;
  span: Span;
  /** A scalar, or the effect of something void. */
  read?: Eval;
  /** An object that is made where it is wanted. */
  build?: Build;
  place?: Place;
  /** A braced list. */
  items?: Item[];
  /** A function's name. */
  overloads?: Overload[];
  /** Those that are written after a function's name. */
  templateArguments?: Entity[];
  /** It is the name of a library's function, which has already become a pointer. */
  isFunction?: boolean;
  /** A built-in function's name. It has a type only once it is converted to a pointer. */
  builtin?: (args: Value[], span: Span) => Value;
  /** It is a `throw`. */
  throws?: boolean;
  /** The type that a variable or a member was declared with. */
  declared?: Type;
  /** The place may be moved from. */
  expiring?: boolean;
  /** It can be worked out while compiling. */
  constant?: boolean;
  /** It has been. */
  known?: number;
  /** A literal 0 or NULL, which converts to a pointer. */
  zeroLiteral?: boolean;
  /** A string literal's text. */
  text?: string;
  /** The enums whose enumerators went into it. */
  enums?: readonly string[];
  variable?: Variable;
  /** It is a thread's copy of an argument. */
  fromThread?: boolean;
}

export function knownValue(type: Type, known: number, span: Span, enums?: readonly string[]): Value {
  return { type, span, known, enums, constant: true, zeroLiteral: false };
}

export const isLvalue = (value: Value) => !!value.place && !value.expiring;

export const expiring = (value: Value): Value => ({ ...value, variable: undefined, expiring: !!value.place });

const unreachable = (): never => halt("PG-internal", undefined, "A value that only stands for its type was evaluated.");

/** What a function gives that returns `type`, for where only the type matters. */
export function standIn(type: Type, span: Span): Value {
  if (type.kind === "reference")
    return { type: type.to, span, expiring: type.rvalue, place: { address: unreachable, pointer: () => unreachable } };
  return isScalar(type) || type.kind === "void"
    ? { type, span, read: unreachable }
    : { type, span, build: unreachable };
}

export function effect(span: Span, run: () => void): Value {
  const read = () => {
    run();
    return 0;
  };
  return { type: VOID, span, read: described(read, () => after([run])) };
}

export const allConstant = (values: readonly Value[]) => values.every((value) => value.constant);

/** Reads a scalar. */
export function reader({ type, span, read, place, known }: Value): Eval {
  if (read) return read;
  if (known !== undefined) return constantReader(known);
  if (!place)
    typeError(
      span,
      `A value is needed here, but this is ${type.kind === "braces" ? "a braced list" : quoteType(type)}.`,
    );
  return place.cell ? cellReader(place.cell, place.address, span) : loading(type, place.address, place.slot, span);
}

/** Stores or builds a value that is not a place. */
export const builderOf = (value: Value): Build => value.build ?? storing(value.type, reader(value));

/** What its destructor calls counts as called from `at`. */
export function destroyerAt(type: Type, at: Span): Build | undefined {
  const destroy = destroyer(type);
  if (!destroy) return undefined;
  return (address) => {
    machine.site = at;
    destroy(address);
  };
}

/** Where the value lies; a temporary is made for one that lies nowhere. */
export function placeOf(c: Context, value: Value): Place {
  if (value.place) return value.place;
  const { type, span } = value;
  if (type.kind === "void") typeError(span, `${c.source.quote(span)} gives no value.`);
  const build = builderOf(value);
  const slot = c.frame.reserve(type);
  const destroy = c.unevaluated ? undefined : destroyerAt(type, span);
  if (destroy) {
    c.temporaries++;
    noteCall(c);
  }
  const address = () => {
    const start = machine.frame + slot;
    build(start);
    if (destroy) onScopeEnd(start, undefined, destroy);
    return start;
  };
  if (!destroy) described(address, () => after([into(inFrame(slot), build)], inFrame(slot)));
  const pointer = () => {
    const owner: Owner = { kind: "temporary", type, declaration: span };
    const size = sizeOf(type);
    c.temporaries++;
    c.weight += 8;
    const open = () => {
      const block = openBlock(machine.frame + slot, size, owner);
      constructIn(block);
      return block;
    };
    const finish = (block: Block) => {
      build(block.start);
      onScopeEnd(block.start, block, destroy);
      return makePointer(block.id, block.start);
    };
    const make = (id: Node) => after([into(inFrame(slot), build)], pointerFrom(id, inFrame(slot)));
    const run: Eval = c.mayPause ? inStages(c, open, finish) : () => finish(open());
    return described(run, () => (destroy ? undefined : withLocalBlock(owner, inFrame(slot), make)));
  };
  return { address, pointer };
}

export const materialized = (c: Context, value: Value): Value =>
  value.place
    ? value
    : { type: value.type, span: value.span, constant: value.constant, place: placeOf(c, value), expiring: true };

/** Evaluates a value for its effects alone. */
export function discard(c: Context, value: Value): Eval {
  if (value.type.kind === "cursor") throw new CompileError();
  if (value.overloads || value.builtin) return () => 0;
  return value.place?.address ?? (value.build ? placeOf(c, value).address : reader(value));
}

/** What `pointer` points to. Errors are about the expression at `subject`. */
export function pointee(type: Type, pointer: Eval, subject: Span): Place {
  // A reference may be passed on before its class is defined.
  const isKnown = type.kind !== "struct" || type.layout.complete;
  const size = isKnown ? Math.max(0, dataSize(type)) : 0;
  const misalignment = isKnown ? alignOf(type) - 1 : 0;
  const check = (found: number) => {
    const address = access(found, size, subject, type);
    if ((address & misalignment) === 0) return address;
    const message = `${quote(subject)} is not aligned for ${quoteType(type)}.`;
    halt("PG-undefined-behavior", subject, message, "Copy the bytes with `memcpy`.");
  };
  const address = described(
    () => check(pointer()),
    () => reached(pointer, size, misalignment, check),
  );
  return { address, pointer: () => pointer };
}

export function offsetPlace(place: Place, offset: number): Place {
  if (offset === 0) return place;
  const locate = place.address;
  const slot = place.slot === undefined ? undefined : place.slot + offset;
  return {
    slot,
    address:
      slot === undefined
        ? described(
            () => locate() + offset,
            () => plus(locate, offset),
          )
        : frameAddress(slot),
    pointer() {
      const base = place.pointer();
      return described(
        () => base() + offset,
        () => operate(LONG, base, "+", offset),
      );
    },
  };
}

/** What a reference that is stored at `place` refers to. */
export function referent(type: Type, { address, slot }: Place, span: Span): Place {
  if (slot !== undefined) return pointee(type, pointerInFrame(slot), span);
  return pointee(
    type,
    described(
      () => POINTER_CELL.load(address()),
      () => load(NULLPTR, address),
    ),
    span,
  );
}

/** Absent for a member that lies as any object of its type does. */
export function cellOfMember({ type, bits, unaligned }: Omit<Member, "name">): Cell | undefined {
  if (bits) return bitFieldCell(type, bits);
  return unaligned ? unalignedCell(type) : undefined;
}

/** A member, an element or a component at a fixed offset. */
export function partOf(c: Context, whole: Value, part: Omit<Member, "name">, span: Span): Value {
  const object = materialized(c, whole);
  const declared = part.type;
  const cell = cellOfMember(part);
  const inside = offsetPlace(placeOf(c, object), part.offset);
  const place = cell ? { ...inside, cell } : inside;
  if (declared.kind === "reference")
    return { type: declared.to, span, declared, place: referent(declared.to, place, span) };
  const type = withConst(declared, !!whole.type.const && !part.mutable);
  return { type, span, place, declared, expiring: object.expiring, constant: whole.constant };
}

/** An array as a pointer to its start, and a scalar as its value. */
export function rvalue(c: Context, value: Value): Value {
  const { type, span, constant, known, enums, zeroLiteral, text } = value;
  if (isCArray(type)) return { type: pointerTo(type.element), span, constant, text, read: placeOf(c, value).pointer() };
  if (!isScalar(type) || !value.place) return value;
  return { type: unqualified(type), span, constant, known, enums, zeroLiteral, read: reader(value) };
}

/** The value of a constant scalar. */
export function constantOf(c: Context, value: Value): number | undefined {
  if (value.known !== undefined || !value.constant || !isScalar(value.type)) return value.known;
  return c.runNow(value.span, reader(value));
}

/** Evaluates a value ahead of its use, as a function does with an argument that it takes by reference. */
export function held(c: Context, value: Value): [evaluate: () => void, held: Value] {
  if (value.known !== undefined || value.overloads || value.items || value.text !== undefined) return [() => {}, value];
  const { type, span, enums } = value;
  const isCopied = isScalar(type) && (!value.place || !!value.place.cell);
  const slot = c.frame.reserve(isCopied ? type : pointerTo(type));
  const place = {
    slot,
    address: frameAddress(slot),
    pointer: () =>
      described(
        () => uncheckedPointer(machine.frame + slot),
        () => operate(LONG, uncheckedPointer(0), "+", inFrame(slot)),
      ),
  };
  const build = builderOf(
    isCopied ? rvalue(c, value) : { type: pointerTo(type), span, read: placeOf(c, value).pointer() },
  );
  return [
    described(
      () => build(machine.frame + slot),
      () => into(inFrame(slot), build),
    ),
    { type, span, enums, expiring: !isLvalue(value), place: isCopied ? place : referent(type, place, span) },
  ];
}

/** As `constantOf`, where it is no error if the value cannot be had after all. */
export function constantIfAny(c: Context, value: Value): number | undefined {
  return value.known ?? (value.constant ? c.quietly(() => c.attempt(() => constantOf(c, value))) : undefined);
}

/** Where `value` stands for what is yet to be typed, notes what should come, and gives up on the statement. */
export function expectAtCursor(c: Context, value: Value | undefined, expected: Type) {
  if (value?.type.kind !== "cursor") return;
  if (c.probe) c.probe.expected = expected;
  throw new CompileError();
}

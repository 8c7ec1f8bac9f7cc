// Loops, scopes, jumps and calls. A call is written out in place, with its frame in an area that the loop is given.
import { CELL } from "../runtime/cells";
import { machine, outOfSteps } from "../runtime/machine";
import { rounded } from "../runtime/memory";
import { BREAK, CONTINUE, NEXT } from "../runtime/signals";
import { INT } from "../types";
import { cell, setCell } from "./cells";
import type { Emitter, Want } from "./emitter";
import { OP, unsigned } from "./encoding";
import {
  after,
  apply,
  charging,
  choose,
  type Form,
  type Loop,
  type Node,
  operate,
  plus,
  type Rep,
  repOf,
  statements,
} from "./forms";
import { unwindingStep } from "./localBlocks";

/** What the function returns when its loop is not over, but should be entered anew. */
export const AGAIN = -1;

/** Beyond these, a call is left to its closure. */
const [MAX_CODE_BYTES, MAX_CALL_LEVELS, MAX_FRAME_BYTES] = [100_000, 12, 16 * 1024];

type Held = Form & { kind: "held" };

export type Level =
  | { kind: "scope"; mark: Form }
  | { kind: "loop"; end: number; next: number }
  | { kind: "switch"; end: number }
  | { kind: "call"; callee: object; end: number; result?: Held };

export const chargeOf = (steps: number): Form =>
  after([
    setCell(CELL.steps, operate(INT, cell(CELL.steps), "-", steps)),
    choose(operate(INT, cell(CELL.steps), "<", 0), outOfSteps, 0),
  ]);

function emitUnwinding(e: Emitter, mark: Form) {
  e.block(OP.loop, "effect", (start) =>
    e.when(operate(INT, cell(CELL.scopeMark), ">", mark), () => {
      e.emit(unwindingStep(mark), "effect");
      e.branch(start);
    }),
  );
}

function within(e: Emitter, level: Level, write: () => void) {
  e.levels.push(level);
  write();
  e.levels.pop();
}

export function emitScope(e: Emitter, body: Node, want: Want, address?: Form) {
  e.hold(cell(CELL.scopeMark), "i32", (mark) => {
    within(e, { kind: "scope", mark }, () => e.emit(body, want, address));
    emitUnwinding(e, mark);
  });
}

/** `signal` is a form where it is known only to be a `return` or a `goto`. */
export function emitJump(e: Emitter, signal: number | Form) {
  if (signal === NEXT) return;
  for (const level of e.levels.toReversed()) {
    if (level.kind === "scope") emitUnwinding(e, level.mark);
    else if (level.kind === "call") return e.branch(level.end);
    else if (signal === BREAK) return e.branch(level.end);
    else if (signal === CONTINUE && level.kind === "loop") return e.branch(level.next);
  }
  e.emit(signal, "i32");
  e.write(OP.return);
}

const innermostCall = (e: Emitter) => e.levels.findLast((level) => level.kind === "call");

function setResult(e: Emitter, { local, rep }: Held, value: Node) {
  e.emit(value, rep);
  e.write(OP.set, ...unsigned(local));
}

/** For the signal on the stack, which a closure has given. */
export function emitSignal(e: Emitter) {
  e.keep("i32", (signal) =>
    e.when(signal, () => {
      if (e.levels.findLast(({ kind }) => kind !== "scope")?.kind !== "call")
        for (const each of [BREAK, CONTINUE]) e.when(operate(INT, signal, "==", each), () => emitJump(e, each));
      const result = innermostCall(e)?.result;
      if (result) setResult(e, result, () => machine.result);
      emitJump(e, signal);
    }),
  );
}

export function emitResult(e: Emitter, { value, rep }: Form & { kind: "result" }) {
  const call = innermostCall(e);
  if (call?.result) return setResult(e, call.result, value);
  const keep = (result: number) => {
    machine.result = result;
  };
  e.emit(apply(keep, [[value, rep]]), "effect");
}

/** The outermost loop is entered between two turns, and returns now and then so that faster code can take over. */
export function emitLoop(e: Emitter, { head, weight, test, body, step, bodyFirst }: Loop, isOutermost = false) {
  const { position } = e;
  if (head.line >= 0) e.position = { ...position, loop: head };
  const testsLast = bodyFirst && !isOutermost;
  const leaveUnless = (end: number) => {
    e.emit(test, "i32");
    e.write(OP.isZero);
    e.branch(end, OP.branchIf);
  };
  e.block(OP.block, "effect", (end) =>
    e.block(OP.loop, "effect", (start) => {
      if (!testsLast) leaveUnless(end);
      e.emit(charging(weight), "effect");
      e.block(OP.block, "effect", (next) => within(e, { kind: "loop", end, next }, () => e.emit(body, "signal")));
      e.emit(step, "effect");
      if (testsLast) leaveUnless(end);
      if (isOutermost) e.when(operate(INT, cell(CELL.steps), "<", cell(CELL.sliceEnd)), () => emitJump(e, AGAIN));
      e.branch(start);
    }),
  );
  e.position = position;
}

/** Each statement that a case begins at follows the end of a block, so a branch to that block leads there. */
export function emitSwitch(e: Emitter, { value, type, starts, list }: Form & { kind: "switch" }) {
  const entries = [...new Set(starts.values())].sort((a, b) => a - b);
  const labels = new Map<number | undefined, number>();
  const dispatch = (selected: Form) => {
    for (const [key, start] of starts) {
      if (key === "default") continue;
      e.emit(operate(type, selected, "==", key), "i32");
      e.branch(labels.get(start) ?? 0, OP.branchIf);
    }
    e.branch(labels.get(starts.get("default")) ?? 0);
  };
  const upTo = (count: number) => {
    if (count === 0) return e.hold(value, repOf(type), dispatch);
    e.block(OP.block, "effect", (label) => {
      labels.set(entries[count - 1], label);
      upTo(count - 1);
    });
    e.emit(statements(list.slice(entries[count - 1], entries[count])), "signal");
  };
  e.block(OP.block, "effect", (end) => {
    labels.set(undefined, end);
    within(e, { kind: "switch", end }, () => upTo(entries.length));
  });
}

export const canInline = (e: Emitter, { callee }: Form & { kind: "call" }) =>
  e.code.length < MAX_CODE_BYTES &&
  e.position.calls.length < MAX_CALL_LEVELS &&
  callee.frameSize <= MAX_FRAME_BYTES &&
  !e.levels.some((level) => level.kind === "call" && level.callee === callee);

export function emitCall(
  e: Emitter,
  { callee, at, fill, body, rep }: Form & { kind: "call" },
  address?: Form,
): Rep | undefined {
  const { position, area } = e;
  const offset = area.used;
  area.used += rounded(callee.frameSize);
  area.size = Math.max(area.size, area.used);
  e.hold(plus(e.callArea, offset), "i32", (frame) => e.emit(fill(frame, address ?? 0), "effect"));
  e.position = { calls: [...position.calls, at], offset, loop: position.loop };
  e.deepestCall = Math.max(e.deepestCall, e.position.calls.length);
  const run = (result?: Held) => {
    e.block(OP.block, "effect", (end) =>
      within(e, { kind: "call", callee, end, result }, () => e.emit(body, "signal")),
    );
    if (result) e.emit(result, result.rep);
  };
  if (rep) e.hold(0, rep, run);
  else run();
  e.position = position;
  area.used = offset;
  return rep;
}

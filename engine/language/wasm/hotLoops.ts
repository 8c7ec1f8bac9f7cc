// A loop that has run for long goes on as WebAssembly. All of its state is in the program's memory, so it can do so between any two turns.
import type { Span } from "../../problem";
import { MAX_CALL_DEPTH } from "../limits";
import { CELL } from "../runtime/cells";
import { closeFrame, openFrame } from "../runtime/frames";
import { machine } from "../runtime/machine";
import { memory, sharedMemory } from "../runtime/memory";
import { withoutPausing } from "../runtime/pause";
import { NEXT } from "../runtime/signals";
import { settleGrown, settleWatched } from "./accesses";
import { AGAIN, emitLoop } from "./control";
import { type Callout, Emitter } from "./emitter";
import { moduleOf } from "./encoding";
import type { Loop } from "./forms";
import { settleBlocks, showBlocks } from "./localBlocks";

export { AGAIN };

/** By then, its closures have taken about as long as translating it will. */
const [HOT_TURNS, HOT_STEPS] = [64, 400_000];
/** A browser optimizes a function while it runs, but uses the result only from the next call on. */
const SLICE_STEPS = 1_000_000;

interface Entry {
  frame: number;
  area: number;
  depth: number;
  loop?: Span;
  pausesAsked: number;
}

let entry: Entry;

/** Gives the machine the state that closures would have left it in. */
function leaveWasm({ calls, offset, loop }: Omit<Callout, "run">) {
  const { cells } = memory;
  if (cells[CELL.watched]) settleWatched();
  if (cells[CELL.grown]) settleGrown();
  settleBlocks();
  machine.steps = cells[CELL.steps];
  machine.frame = calls.length ? entry.area + offset : entry.frame;
  machine.loop = loop ?? entry.loop;
  machine.callDepth = entry.depth;
  for (let index = 0; index < calls.length; index++) machine.site = machine.calls[machine.callDepth++] = calls[index];
}

function enterWasm() {
  const { cells } = memory;
  cells[CELL.steps] = machine.steps;
  showBlocks();
  if (machine.pausesAsked !== entry.pausesAsked) cells[CELL.sliceEnd] = machine.limits.steps + 1;
}

const OUTSIDE = { calls: [], offset: 0 };

let isAllowed: boolean | undefined;

/** A content security policy may forbid it. */
function canCompile(): boolean {
  try {
    isAllowed ??= !!new WebAssembly.Module(moduleOf([], { parameters: [] }, [], []));
  } catch {
    isAllowed = false;
  }
  return isAllowed;
}

function translate(loop: Loop): (() => number) | undefined {
  const shared = canCompile() && sharedMemory();
  if (!shared) return undefined;
  const e = new Emitter();
  emitLoop(e, loop, true);
  e.emit(NEXT, "i32");
  const { callouts, imports, area, deepestCall } = e;
  const callOut = (index: number, a: number, b: number, c: number) => {
    const callout = callouts[index];
    leaveWasm(callout);
    const result = callout.run(a, b, c);
    enterWasm();
    return result;
  };
  const bytes = moduleOf(imports, { parameters: ["i32", "i32"], result: "i32" }, e.locals, e.code);
  const functions = Object.fromEntries(imports.map(({ run }, index) => [index, run ?? callOut]));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { js: { ...functions, memory: shared } });
  const run = exports.run as (frame: number, area: number) => number;
  return () => {
    const { frame, callDepth: depth, loop: running, pausesAsked } = machine;
    if (depth + deepestCall > MAX_CALL_DEPTH) return AGAIN;
    const outer = entry;
    entry = { frame, area: openFrame(area.size), depth, loop: running, pausesAsked };
    try {
      memory.cells[CELL.sliceEnd] = machine.steps - SLICE_STEPS;
      enterWasm();
      const signal = run(frame, entry.area);
      leaveWasm(OUTSIDE);
      closeFrame();
      return signal;
    } finally {
      entry = outer;
    }
  };
}

/** By the run, since the code holds its memory and the bodies that its functions have then. */
const translations = new WeakMap<object, Map<Loop, (() => number) | undefined>>();

/** How much one loop has done in this run. */
export class Heat {
  private run = -1;
  private turns = 0;
  private steps = 0;
  private stepsLeft = 0;

  constructor(private readonly loop: Loop) {}

  begin() {
    if (this.run !== machine.runNumber) this.turns = this.steps = 0;
    this.run = machine.runNumber;
    this.stepsLeft = machine.steps;
  }

  /** It stays with its closures. */
  cool() {
    this.turns = -Infinity;
  }

  /** To be asked after each turn. */
  isHot(): boolean {
    this.steps += this.stepsLeft - machine.steps;
    this.stepsLeft = machine.steps;
    return ++this.turns > HOT_TURNS && this.steps > HOT_STEPS;
  }

  /** Runs further turns, and gives the loop's signal, or AGAIN if it has more to do. */
  runOn(): number {
    if (machine.compiling) return AGAIN;
    const known = translations.get(machine.source) ?? new Map();
    if (!known.has(this.loop)) translations.set(machine.source, known.set(this.loop, translate(this.loop)));
    const run = known.get(this.loop);
    if (!run) this.cool();
    return run ? withoutPausing(run) : AGAIN;
  }
}

// Gives each register a column. Registers that are never needed together share one, which keeps the work in the cache.
import { MAX_REGISTER_BYTES, tooLarge } from "../limits";
import { bodiesOf, type Program, type Register, type Statement } from "../scalar/program";
import type { Column } from "./types";

interface Range {
  start: number;
  end: number;
}

/** From the first to the last statement that needs each register, numbered in order. */
function liveRanges(body: Statement[]): Map<Register, Range> {
  const ranges = new Map<Register, Range>();
  /** The open loops, outermost first, each with what it needs from before it. */
  const loops: { start: number; carried: Set<Range> }[] = [];
  let now = 0;

  function visit(statement: Statement): void {
    now++;
    for (const register of [...statement.from, ...statement.to]) {
      const range = ranges.get(register) ?? { start: now, end: now };
      ranges.set(register, range);
      range.end = now;
      loops.find((loop) => loop.start > range.start)?.carried.add(range);
    }
    if (statement.kind === "loop") loops.push({ start: now, carried: new Set() });
    for (const inner of bodiesOf(statement)) inner.forEach(visit);
    if (statement.kind === "loop") for (const range of loops.pop()?.carried ?? []) range.end = now;
  }
  body.forEach(visit);
  return ranges;
}

export class Registers {
  readonly lanes: number;
  /** All the columns, one after the other. */
  readonly words: Int32Array<ArrayBuffer>;
  /** The prologue's results that the body or an output reads, and so needs in every lane. */
  readonly uniforms: Int32Array[];
  private readonly places = new Map<Register, number>();
  private readonly columns: Column[] = [];

  /** `lanesFor` hears how many lanes fit the limit. */
  constructor(program: Program, lanesFor: (most: number) => number) {
    const { places } = this;
    const ranges = liveRanges(program.body);
    const results = program.prologue.flatMap(({ to }) => to);
    const ports = [...program.inputs, ...program.outputs].map(({ register }) => register);
    for (const register of [...program.constants.keys(), ...results, ...ports]) {
      if (!places.has(register)) places.set(register, places.size);
    }
    let count = places.size;
    const free: number[] = [];
    const byEnd = [...ranges].filter(([register]) => !places.has(register)).sort(([, a], [, b]) => a.end - b.end);
    let ended = 0;
    for (const [register, { start }] of ranges) {
      if (places.has(register)) continue;
      while (byEnd[ended][1].end < start) free.push(places.get(byEnd[ended++][0]) ?? 0);
      places.set(register, free.pop() ?? count++);
    }

    const most = Math.floor(MAX_REGISTER_BYTES / 4 / Math.max(count, 1));
    this.lanes = lanesFor(most);
    if (this.lanes > most)
      throw tooLarge("The variables of the shader's invocations take", MAX_REGISTER_BYTES, "bytes");
    this.words = new Int32Array(count * this.lanes);
    for (const [register, bits] of program.constants) this.column(register).int.fill(bits);
    const isPort = new Set(ports);
    this.uniforms = results
      .filter((result) => ranges.has(result) || isPort.has(result))
      .map((result) => this.column(result).int);
  }

  /** Of the register's column in `words`. */
  start(register: Register): number {
    return (this.places.get(register) ?? 0) * this.lanes;
  }

  column(register: Register): Column {
    const { lanes, words } = this;
    const start = this.start(register);
    this.columns[start / lanes] ??= {
      float: new Float32Array(words.buffer, start * 4, lanes),
      int: new Int32Array(words.buffer, start * 4, lanes),
      uint: new Uint32Array(words.buffer, start * 4, lanes),
    };
    return this.columns[start / lanes];
  }
}

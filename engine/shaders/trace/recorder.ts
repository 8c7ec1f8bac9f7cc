// Turns the notes of one invocation into visits of lines.
import type { Type } from "../reflection";
import { floatOf } from "../scalar/primitives";
import { isScalar, scalarCount } from "../types";
import type { Event, Name, Note, ShaderTrace, Value, Visit } from "./notes";

/** Enough for a ray marcher, and few enough to be followed on the page's thread. */
const MAX_NOTES = 100_000;

export class TooLong extends Error {}

function kindAt(type: Type, index: number): string {
  if ("element" in type) return kindAt(type.element, index % scalarCount(type.element));
  if (type.kind !== "struct") return type.kind;
  let rest = index;
  for (const member of type.members) {
    if (rest < scalarCount(member.type)) return kindAt(member.type, rest);
    rest -= scalarCount(member.type);
  }
  return "int";
}

function valueFrom(name: Name, type: Type, words: number[]): Value {
  let next = 0;
  const spelled = name.map((part) => part ?? words[next++]).join("");
  const scalars = words.slice(next).map((bits, n) => {
    const kind = isScalar(type) ? type.kind : kindAt(type, n);
    return kind === "float" ? floatOf(bits) : kind === "uint" ? bits >>> 0 : bits;
  });
  return { name: spelled, type, scalars };
}

/** One call of a function, or one loop in it. */
interface Frame {
  /** Of the call, or of the loop's current turn. */
  visits: Map<number, Visit>;
  loop?: { line?: number; turn: number; refused: boolean };
}

export class Recorder {
  private readonly frames: Frame[] = [{ visits: new Map() }];
  private readonly ends = new Map<Visit, number>();
  private readonly found: Pick<ShaderTrace, "discard" | "firstNaN"> = {};
  notes = 0;

  /** Throws TooLong after too many. */
  hear(note: Note, words: number[]): void {
    // A discarded pixel may go on, for its neighbours' derivatives.
    if (this.found.discard) return;
    if (++this.notes > MAX_NOTES) throw new TooLong();
    const { frames } = this;
    if (note.kind === "back") this.endLoops(frames.findLastIndex(({ loop }) => !loop));
    else if (note.kind === "end") this.endLoops(frames.length - 1);
    else if (note.kind === "turn") this.beginTurn(frames[frames.length - 1]);
    else if (note.kind === "start") {
      // What `for` declares belongs to its first turn.
      const declared = frames[frames.length - 1].visits.get(note.line ?? 0);
      const visits = new Map(declared && [[declared.line, declared]]);
      frames.push({ visits, loop: { line: note.line, turn: 0, refused: false } });
      this.beginTurn(frames[frames.length - 1]);
    } else if (note.line !== undefined) this.add(note, words, note.line);
    if (note.kind === "call") frames.push({ visits: new Map() });
  }

  finish(lines: ReadonlySet<number>, cutShort: boolean): ShaderTrace {
    if (!cutShort) this.endLoops(0);
    const visits = [...this.ends].sort((a, b) => a[1] - b[1]).map(([visit]) => visit);
    return { visits, lines, ...this.found, cutShort };
  }

  private beginTurn({ visits, loop }: Frame): void {
    if (!loop) return;
    if (loop.turn++ > 0) visits.clear();
    if (loop.line !== undefined) this.visit(loop.line).loop = { turns: loop.turn, ended: false };
  }

  private endLoops(depth: number): void {
    for (const { visits, loop } of this.frames.splice(depth)) {
      const head = loop && visits.get(loop.line ?? 0);
      if (head) head.loop = { turns: loop.turn - Number(loop.refused), ended: true };
    }
  }

  private visit(line: number): Visit {
    const { visits } = this.frames[this.frames.length - 1];
    const turn = this.frames.findLast(({ loop }) => loop)?.loop?.turn;
    const visit = visits.get(line) ?? { line, turn, results: [], reads: [], choices: [], events: [] };
    visits.set(line, visit);
    // A line ends after the functions that it calls.
    this.ends.set(visit, this.notes);
    return visit;
  }

  private add(note: Note, words: number[], line: number): void {
    const visit = this.visit(line);
    if (note.kind === "discard") this.found.discard = Object.assign(visit, { discards: true });
    else if (note.kind === "operation") this.operation(visit, note.op, note.types, words);
    else if ("name" in note) {
      const value = valueFrom(note.name, note.type, words);
      this.keep(visit, { value, operands: [], time: this.notes });
      if (note.kind !== "read") visit.results.push(value);
      else if (!visit.reads.some(({ name }) => name === value.name) || value.name.endsWith(")")) {
        visit.reads.push({ ...value, origin: note.origin });
      }
    } else if ("type" in note) {
      const { loop } = this.frames[this.frames.length - 1];
      if (note.kind === "loopTest" && loop) loop.refused = !words[0];
      if (note.kind !== "loopTest" || line !== loop?.line) visit.choices.push(valueFrom([], note.type, words));
    }
  }

  private operation(visit: Visit, op: string, types: Type[], words: number[]): void {
    const [value, ...operands] = types.map((type) => valueFrom([], type, words.splice(0, scalarCount(type))));
    this.keep(visit, { value, op, operands, time: this.notes });
  }

  private keep(visit: Visit, event: Event): void {
    visit.events.push(event);
    if (event.value.scalars.includes(Number.NaN)) this.found.firstNaN ??= { ...event, visit };
  }
}

// What a traced shader reports as it runs, and what comes of that. A `line` counts as lines.ts does.
import type { Type } from "../reflection";

/** A name as the source spells it. Each `undefined` is an index that is known only when it runs. */
export type Name = readonly (string | undefined)[];

/** `local`: a variable that the lines above show. `input`: one whose declaration shows it. `other`: all else. */
export type Origin = "local" | "input" | "other";

/** Its operands are the indices in its name, and then the scalars of its types. */
export type Note = { line?: number } & (
  | { kind: "write" | "return" | "declared"; name: Name; type: Type }
  | { kind: "read"; name: Name; type: Type; origin: Origin }
  /** The result comes first. */
  | { kind: "operation"; op: string; types: Type[] }
  | { kind: "condition" | "loopTest" | "switch"; type: Type }
  | { kind: "reach" | "discard" | "call" | "back" | "start" | "turn" | "end" }
);

export interface Value {
  name: string;
  type: Type;
  /** A long array has only its first. A bool is 0 or 1. */
  scalars: number[];
}

/** One value that a line read, computed or stored. */
export interface Event {
  value: Value;
  /** SPIR-V's name for what made it of `operands`. */
  op?: string;
  operands: Value[];
  /** Grows from each event of a trace to the next. */
  time: number;
}

/** One pass over a line, within one call and one turn of a loop. */
export interface Visit {
  line: number;
  /** Of the innermost loop that it runs in, from 1. */
  turn?: number;
  /** What it stored, returned or was given. */
  results: Value[];
  reads: (Value & { origin: Origin })[];
  /** What its `if`s, `?:`s and `switch`es chose by. */
  choices: Value[];
  /** All its values, in their order. */
  events: Event[];
  /** On a loop's own line: how many turns it has begun, and whether it has ended. */
  loop?: { turns: number; ended: boolean };
  discards?: boolean;
}

export interface Finding extends Event {
  visit: Visit;
}

export interface ShaderTrace {
  /** In the order in which they ended. */
  visits: Visit[];
  /** Those that have code in a function that it may call. */
  lines: ReadonlySet<number>;
  discard?: Visit;
  firstNaN?: Finding;
  /** It ran for too long to be followed to its end. */
  cutShort: boolean;
}

export const MAX_NOTED_SCALARS = 64;

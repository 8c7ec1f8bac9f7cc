import type { SceneDraw } from "../gpu/geometry/scene";
import type { DrawState, Rect } from "../gpu/operations";

/** Why a draw changes no pixel. `id` continues "PG-blank-", and `message` continues "This draw changes no pixel: ". */
export interface Cause {
  id: string;
  message: string;
  fix: string;
}

export function decimal(value: number, digits = 4): string {
  return String(Number(value.toPrecision(digits)) || value);
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? noun : nouns}`;
}

/** Names the line that gave a state its value, to stand after that value. */
export function setOn(draw: SceneDraw, state: keyof DrawState): string {
  const line = draw.stateLines[state];
  return line === undefined ? "" : ` (line ${line})`;
}

export function describeRect({ x, y, width, height }: Rect): string {
  return `${decimal(width, 7)} × ${decimal(height, 7)} at (${decimal(x, 7)}, ${decimal(y, 7)})`;
}

/** Two depths, with as many digits as tell them apart. */
export function depths(a: number, b: number): [string, string] {
  const digits = [4, 6].find((count) => a === b || decimal(a, count) !== decimal(b, count)) ?? 9;
  return [decimal(a, digits), decimal(b, digits)];
}

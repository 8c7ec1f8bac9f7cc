import type { DrawState, Rect } from "../gpu/drawState";
import type { SceneDraw } from "../gpu/geometry/scene";
import type { Problem, Span } from "../problem";
import type { Shader } from "../shaders/reflection";

/** Why a draw changes no pixel. `id` continues "PG-blank-", and `message` continues "This draw changes no pixel: ". */
export interface Cause {
  id: string;
  message: string;
  fix: string;
  /** It meets the depth or stencil of an earlier picture. */
  stale?: boolean;
  /** An earlier draw whose fault it tells of, and which needs no warning of its own. */
  explains?: SceneDraw;
  /** An earlier draw whose warning, if it gets one, says all. */
  follows?: SceneDraw;
}

/** More about a cause, in whole sentences. Its fix, if it has one, is the better one. */
export interface Note {
  message: string;
  fix?: string;
}

/** A note that has followed `shader` names better lines than the one where that begins. */
export function withNote(cause: Cause, note?: Note, shader?: Shader): Cause {
  if (!note) return cause;
  const message = cause.message.replace(`shader${shaderOn(shader)}`, "shader");
  return { ...cause, message: `${message} ${note.message}`, fix: note.fix ?? cause.fix };
}

export const hintOn = (span: Span, id: string, message: string, fix: string): Problem => ({
  id,
  severity: "hint",
  span,
  message,
  fix,
  count: 1,
});

export { capitalized } from "../capitalized";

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

/** The same for a shader that the project has the source of. */
export const shaderOn = (shader?: Shader): string => (shader?.line === undefined ? "" : ` (line ${shader.line})`);

/** What takes a draw's vertices to clip space. */
export const transformOf = ({ transformLine, source }: SceneDraw): string =>
  transformLine === undefined
    ? `the vertex shader${shaderOn(source.vertex.shader)}`
    : `the matrix pushed on line ${transformLine}`;

export function describeRect({ x, y, width, height }: Rect): string {
  return `${decimal(width, 7)} × ${decimal(height, 7)} at (${decimal(x, 7)}, ${decimal(y, 7)})`;
}

/** Two depths, with as many digits as tell them apart. */
export function depths(a: number, b: number): [string, string] {
  const digits = [4, 6].find((count) => a === b || decimal(a, count) !== decimal(b, count)) ?? 9;
  return [decimal(a, digits), decimal(b, digits)];
}

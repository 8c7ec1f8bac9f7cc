// A text as pieces of another, which is how a link holds an edited example.

/** New text, or the start and the length of a stretch of the base, in UTF-16 units. */
export type Piece = string | [start: number, length: number];

/** A shorter line costs more to point at than to write. */
const MIN_SOUGHT_LENGTH = 12;

const linesOf = (text: string) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

export function toPieces(base: string, text: string): Piece[] {
  const pieces: Piece[] = [];
  let cursor = 0;
  for (const line of linesOf(text)) {
    const last = pieces.at(-1);
    if (Array.isArray(last) && base.startsWith(line, cursor)) {
      last[1] += line.length;
      cursor += line.length;
      continue;
    }
    const sought = line.length < MIN_SOUGHT_LENGTH ? [] : [base.indexOf(line, cursor), base.indexOf(line)];
    const start = sought.find((at) => at >= 0);
    if (start !== undefined) {
      pieces.push([start, line.length]);
      cursor = start + line.length;
    } else if (typeof last === "string") pieces[pieces.length - 1] += line;
    else pieces.push(line);
  }
  return pieces;
}

export const lengthOfPieces = (pieces: readonly Piece[]): number =>
  pieces.reduce((sum, piece) => sum + (typeof piece === "string" ? piece.length : piece[1]), 0);

export const fromPieces = (base: string, pieces: readonly Piece[]): string =>
  pieces.map((piece) => (typeof piece === "string" ? piece : base.slice(piece[0], piece[0] + piece[1]))).join("");

export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

export const isPiece = (value: unknown): value is Piece =>
  typeof value === "string" || (Array.isArray(value) && value.length === 2 && value.every(isCount));

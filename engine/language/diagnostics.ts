import { distance } from "fastest-levenshtein";
import { NOT_MODELLED, type Problem, type Span } from "../problem";
import { plainSpan } from "./text/source";

export type Advice = Pick<Problem, "fix" | "quickFixes">;

export const problemAt = (id: string, span: Span, message: string, advice: Advice = {}): Problem => ({
  id,
  severity: "error",
  span: plainSpan(span),
  message,
  count: 1,
  ...advice,
});

/**
 * Abandons one statement. Without a problem, it follows from an error that is already reported.
 * It is no `Error`, since choosing among templates throws many, and a stack trace is dear.
 */
export class CompileError {
  constructor(readonly problem?: Problem) {}

  /** Past a limit nothing further is compiled. */
  get fatal(): boolean {
    return this.problem?.id.startsWith("PG-limit") ?? false;
  }
}

/** Ends parsing or compiling: more would not be shown. */
export class TooManyErrors extends Error {}

export function reject(id: string, span: Span, message: string, advice?: Advice): never {
  throw new CompileError(problemAt(id, span, message, advice));
}

export function typeError(span: Span, message: string, fix?: string): never {
  reject("PG-type", span, message, fix ? { fix } : {});
}

export const notModelledMessage = (what: string) =>
  `${what} ${what[0] === "`" ? "exists" : "is valid C++"}, but the playground does not model it.`;

export function notModelled(span: Span, what: string, fix?: string): never {
  reject(NOT_MODELLED, span, notModelledMessage(what), fix ? { fix } : {});
}

export const replacement = (span: Span, text: string, title = `Change to ${text}`) => ({
  title,
  edits: [{ span: plainSpan(span), text }],
});

export function closestName(word: string, candidates: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  let bestDistance = Math.min(5, Math.floor((word.length + 1) / 3)) + 1;
  let best: string | undefined;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > Math.max(4, bestDistance)) continue;
    const other = candidate.toLowerCase();
    const edits = distance(lower, other);
    const swapped = edits === 2 && [...lower].sort().join() === [...other].sort().join();
    // A forgotten `_BIT` or `_EXT` is one slip, not four.
    const lacksSuffix = word.length > 8 && other.startsWith(`${lower}_`) && other.length === lower.length + 4;
    const score = swapped || lacksSuffix ? 1 : edits;
    if (score < bestDistance) [best, bestDistance] = [candidate, score];
  }
  return best;
}

export function rejectUnknown(span: Span, word: string, message: string, candidates: Iterable<string>): never {
  const closest = closestName(word, candidates);
  if (!closest) reject("PG-unknown-name", span, message);
  reject("PG-unknown-name", span, `${message} Did you mean \`${closest}\`?`, {
    quickFixes: [replacement(span, closest)],
  });
}

export const plural = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const grouped = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export function checkArgumentCount(
  name: string,
  given: number,
  least: number,
  most: number,
  span: Span,
  signature?: string,
) {
  if (given >= least && given <= most) return;
  const takes =
    least === most
      ? plural(most, "argument")
      : most === Infinity
        ? `at least ${plural(least, "argument")}`
        : `${least} to ${most} arguments`;
  typeError(span, `${name} takes ${takes}, but is given ${given}.`, signature && `Call it as \`${signature}\`.`);
}

import type { Problem, Span } from "../problem";
import { ShaderError } from "../shaders/error";

/** A shader's scalar operations that take about as long as one fragment. */
export const OPERATIONS_PER_UNIT = 32;

export class OverBudget extends Error {}

/** Counts effort on the CPU, in fragments or their like. */
export class Budget {
  spent = 0;

  constructor(public limit = Infinity) {}

  spend(units: number): void {
    this.spent += units;
    if (this.spent > this.limit) throw new OverBudget();
  }

  /** Whether the job came to its end within the budget. */
  allows(job: () => void): boolean {
    try {
      job();
      return true;
    } catch (error) {
      if (error instanceof OverBudget) return false;
      throw error;
    }
  }
}

/** Work that cannot be done: a limit, or a shader that does not end. */
export class GpuError extends Error {
  readonly problem: Problem;

  constructor(id: string, span: Span, message: string, fix?: string) {
    super(message);
    this.problem = { id, severity: "error", span, message, fix, count: 1 };
  }
}

export const wholeLine = (line: number): Span => ({ line, column: 1, endLine: line, endColumn: 1000 });

/** Puts a shader's error on its own line or, without one, on the command that ran it. */
export function blame(error: unknown, { span }: { span: Span }): unknown {
  if (!(error instanceof ShaderError)) return error;
  if (error.line === undefined) return new GpuError(error.id, span, error.message, error.fix);
  const message = `${error.message} The command on line ${span.line} runs this shader.`;
  return new GpuError(error.id, wholeLine(error.line), message, error.fix);
}

/** Runs a generator that pauses only for the page's sake. */
export function atOnce<T>(slices: Generator<void, T>): T {
  for (;;) {
    const { done, value } = slices.next();
    if (done) return value;
  }
}

import type { Problem } from "../problem";

/** Keeps one warning of each kind for each call in the program's text. */
export class Warnings {
  private readonly kept = new Map<string, Problem>();

  add(problem?: Problem): void {
    if (!problem) return;
    const key = `${problem.id} ${problem.span.line}:${problem.span.column}`;
    const earlier = this.kept.get(key);
    if (earlier) earlier.count++;
    else this.kept.set(key, problem);
  }

  get all(): Problem[] {
    return [...this.kept.values()];
  }
}

import type { Finding } from "../../remedy";

/** Keeps each problem once for each place, and counts how often it occurs there. */
export class Findings {
  private readonly byPlace = new Map<string, Finding>();

  add(finding: Omit<Finding, "count">): Finding {
    const key = Findings.key(finding);
    const known = this.byPlace.get(key) ?? { ...finding, count: 0 };
    known.count++;
    this.byPlace.set(key, known);
    return known;
  }

  /** Takes back what turned out to be a mere consequence of another mistake. */
  retract(finding: Finding): void {
    this.byPlace.delete(Findings.key(finding));
  }

  all(): Finding[] {
    return [...this.byPlace.values()];
  }

  private static key({ id, span }: Pick<Finding, "id" | "span">): string {
    return `${id}@${span.line}:${span.column}`;
  }
}

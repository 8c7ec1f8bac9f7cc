export interface LineError {
  id: string;
  line: number;
}

export interface Disagreement extends LineError {
  kind: "misses" | "reports";
}

const MAX_EXTRA_ON_A_LINE = 2;

const notIn = (others: LineError[]) => (error: LineError) =>
  !others.some(({ id, line }) => id === error.id && line === error.line);

/** The conformance check's rule: a faulty call may break a few more rules than the layer lists. */
export function compareErrors(recorded: LineError[], found: LineError[]): Disagreement[] {
  const extra = found.filter(notIn(recorded));
  const isTolerated = ({ id, line }: LineError) =>
    id.startsWith("VUID-") &&
    recorded.some((error) => error.line === line) &&
    extra.filter((error) => error.line === line).length <= MAX_EXTRA_ON_A_LINE;
  return [
    ...recorded.filter(notIn(found)).map((error) => ({ ...error, kind: "misses" as const })),
    ...extra.filter((error) => !isTolerated(error)).map((error) => ({ ...error, kind: "reports" as const })),
  ];
}

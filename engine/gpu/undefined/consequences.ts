import type { Problem } from "../../problem";

type Reported = Pick<Problem, "id" | "severity">;

/** After these errors all commands still take effect. */
const LOSES_NO_WORK = /^SYNC-HAZARD|vkDestroy|Semaphore|ppEnabledLayerNames|enabledLayerCount/;

/** Work that broke a rule is left out, and what it should have written is then undefined. That is no second mistake. */
export function withoutConsequences(problems: Problem[], others: readonly Reported[]): Problem[] {
  const hasLostWork = others.some(({ id, severity }) => severity === "error" && !LOSES_NO_WORK.test(id));
  return hasLostWork ? problems.filter(({ id }) => id !== "PG-undefined-contents") : problems;
}

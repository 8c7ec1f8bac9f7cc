import type { CallSite } from "../../language/library";
import type { Findings } from "../core/findings";
import type { State } from "./table";

/** Finds vkCmdSet calls whose value no draw ever saw. */
export class Overwrites {
  private readonly bySite = new Map<CallSite, { sets: number; unused: number; message?: string }>();

  noteSet(site: CallSite): void {
    const entry = this.bySite.get(site) ?? { sets: 0, unused: 0 };
    entry.sets++;
    this.bySite.set(site, entry);
  }

  noteUnused(site: CallSite, state: State, how: string): void {
    const entry = this.bySite.get(site);
    if (!entry) return;
    entry.unused++;
    entry.message ??= `No draw uses this ${state.label}: ${how} first.`;
  }

  remark(findings: Findings): void {
    for (const [{ span }, { sets, unused, message }] of this.bySite)
      if (message && unused >= sets)
        findings.add({
          id: "PG-overwritten-state",
          severity: "hint",
          span,
          message,
          fix: "Remove this call, or move it to just before the draw that should use it.",
        });
  }
}

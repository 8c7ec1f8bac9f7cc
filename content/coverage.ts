// The shape of coverage.json, which `npm run coverage` writes, and what its classes mean.

export const CLASSES = {
  checked: "Checked",
  unbreakable: "Cannot be broken",
  notModelled: "Not modelled",
  open: "Not checked yet",
} as const;

export type CoverageClass = keyof typeof CLASSES;

/** Each meaning goes on from "The rule". */
export const STATUSES = {
  checked: { class: "checked", label: "Checked", meaning: "is reported when a program breaks it" },
  absent: {
    class: "unbreakable",
    label: "Absent feature",
    meaning: "is about an extension or feature that our device lacks, so its values are refused under another rule",
  },
  holds: { class: "unbreakable", label: "Always holds", meaning: "holds for every program on our device" },
  shadowed: {
    class: "unbreakable",
    label: "Never alone",
    meaning: "is only ever broken together with a checked rule, and that one reports the mistake",
  },
  notModelled: {
    class: "notModelled",
    label: "Not modelled",
    meaning: "can be broken, but only with something that the playground does not model",
  },
  open: { class: "open", label: "Not checked yet", meaning: "may be breakable here, and nothing would say so" },
} as const satisfies Record<string, { class: CoverageClass; label: string; meaning: string }>;

export type Status = keyof typeof STATUSES;

/** For each command and struct, its rules by status: explicit ones by number, implicit ones by the end of their VUID. */
export type Coverage = Record<string, Partial<Record<Status, string>>>;

export const statusesOf = (rules: Coverage[string]) => Object.entries(rules) as [Status, string][];

export function totalsOf(coverage: Coverage): Record<CoverageClass, number> {
  const totals = { checked: 0, unbreakable: 0, notModelled: 0, open: 0 };
  for (const [status, names] of Object.values(coverage).flatMap(statusesOf))
    totals[STATUSES[status].class] += names.split(" ").length;
  return totals;
}

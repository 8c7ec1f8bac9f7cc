export interface Rule {
  /** The VUID, or the validation layer's name for a rule that has none. */
  id: string;
  /** The command or struct on whose page it stands. */
  owner: string;
  /** Implicit rules follow from the registry; explicit ones are written one by one. */
  kind: "explicit" | "implicit";
  /** What it requires, in Markdown. */
  text: string;
}

/** By how the validation layer's own names start. */
const NAMED_OWNERS = Object.entries({
  "SYNC-HAZARD-": "vkCmdPipelineBarrier",
  "UNASSIGNED-RenderingInfo-": "VkRenderingInfo",
  "UNASSIGNED-VkPresentInfoKHR-": "VkPresentInfoKHR",
  "UNASSIGNED-non-acquired-": "vkAcquireNextImageKHR",
});

/** The command or struct that a rule belongs to; undefined for the playground's own identifiers. */
export const ownerOf = (id: string): string | undefined =>
  /^VUID-(\w+)-/.exec(id)?.[1] ?? NAMED_OWNERS.find(([start]) => id.startsWith(start))?.[1];

/** Explicit rules in our own words, in Markdown: by command or struct, then by the end of the VUID. */
export type RuleTable = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** Each subject's wording.ts adds its list of tables here. So a check can report only a rule that is worded. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface Wordings {}

type RulesIn<Table> = Table extends unknown
  ? { [Owner in keyof Table & string]: `${Owner}-${keyof Table[Owner] & string}` }[keyof Table & string]
  : never;

/** A VUID without its prefix. */
export type ExplicitRule = RulesIn<Wordings[keyof Wordings][number]>;

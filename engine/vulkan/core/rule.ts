export interface Rule {
  /** The VUID. */
  id: string;
  /** The command or struct on whose page it stands. */
  owner: string;
  /** Implicit rules follow from the registry; explicit ones are written one by one. */
  kind: "explicit" | "implicit";
  /** What it requires, in Markdown. */
  text: string;
}

/** The command or struct that a VUID belongs to; undefined for the playground's own identifiers. */
export const ownerOf = (id: string): string | undefined => /^VUID-(\w+)-/.exec(id)?.[1];

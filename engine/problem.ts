/** A stretch of the user's text. Lines and columns count from 1, in UTF-16 units; the end is exclusive. */
export interface Span {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface TextEdit {
  span: Span;
  text: string;
}

export interface QuickFix {
  title: string;
  edits: TextEdit[];
}

export type Severity = "error" | "warning" | "hint";

export interface Problem {
  /** A VUID, or one of the playground's own `PG-…` identifiers. */
  id: string;
  severity: Severity;
  span: Span;
  /** The actual values and the cause. Plain text, in which `backticks` mark code and "line 7" is a link. */
  message: string;
  /** What to do about it, in the same notation. */
  fix?: string;
  /** How often a loop ran into it. */
  count: number;
  quickFixes?: QuickFix[];
}

/** Real Vulkan or C++ that the playground does not model, as opposed to a mistake. */
export const NOT_MODELLED = "PG-not-modelled";

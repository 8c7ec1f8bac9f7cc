import type { ProjectFile } from "./files";
import type { Place } from "./lines";

/** A stretch of the user's text. Lines and columns count from 1, in UTF-16 units; the end is exclusive. */
export interface Span {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface TextEdit {
  /** In a run's result: the path of the file that `span` lies in. */
  file?: string;
  span: Span;
  text: string;
}

export interface QuickFix {
  title: string;
  edits: TextEdit[];
  /** The files that it adds to the project. */
  creates?: ProjectFile[];
}

/** Two things side by side, such as a struct and the block that it is copied into. Cells are code. */
export interface Comparison {
  heads: string[];
  rows: { cells: string[]; differs: boolean }[];
}

export type Severity = "error" | "warning" | "hint";

export interface Problem {
  /** A VUID, or one of the playground's own `PG-…` identifiers. */
  id: string;
  severity: Severity;
  /** In a run's result: the path of the file that `span` lies in. Inside the engine a line says that: see lines.ts. */
  file?: string;
  span: Span;
  /** The actual values and the cause. Plain text, in which `backticks` mark code and "line 7" is a link. */
  message: string;
  /** What to do about it, in the same notation. */
  fix?: string;
  comparison?: Comparison;
  /** How often a loop ran into it. */
  count: number;
  quickFixes?: QuickFix[];
  /** In a run's result: the calls that led to the function that it stands in, innermost first. */
  callers?: Place[];
}

/** Real Vulkan or C++ that the playground does not model, as opposed to a mistake. */
export const NOT_MODELLED = "PG-not-modelled";

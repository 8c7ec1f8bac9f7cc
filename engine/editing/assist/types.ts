import type { Span } from "../../problem";

export interface Position {
  line: number;
  column: number;
}

export interface Completion {
  label: string;
  kind: "function" | "constant" | "variable" | "member" | "type" | "keyword";
  /** Its type or signature. */
  detail: string;
  /** Lower comes first: 0 for what fits the type expected here. */
  rank: number;
}

export interface SignatureHelp {
  name: string;
  label: string;
  parameters: { name: string; label: string }[];
  activeParameter: number;
}

export interface Hover {
  span: Span;
  /** The declaration, as C++. */
  code: string;
  /** The library name whose reference page describes this: the name itself, or the enum or struct that it belongs to. */
  topic?: string;
}

// The kind of number that a shader gets from a format.
import { formatFacts } from "../../registry/registry";
import type { NumberKind } from "../../shaders/reflection";

export function numberKindOf(format: number): NumberKind {
  const numeric = formatFacts(format)?.components[0].numeric;
  return numeric === "UINT" ? "uint" : numeric === "SINT" ? "int" : "float";
}

export const NUMBER_WORDS: Record<NumberKind, string> = {
  float: "floats",
  int: "signed integers",
  uint: "unsigned integers",
};

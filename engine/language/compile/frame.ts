// What is known of the function that is being compiled.
import type { Span } from "../../problem";
import { alignOf, alignUp, sizeOf, type Type, VOID } from "../types";
import type { Scope } from "./scope";

/** A frame starts with the address for a returned object, and then `this`. */
export const RESULT_SLOT = 0;
export const THIS_SLOT = 8;

/** The function being compiled. Its locals and temporaries each get a slot of their own. */
export class Frame {
  size = 16;
  name = "program";
  returns: Type = VOID;
  /** The `auto` that `returns` was deduced from. */
  pattern?: Type;
  /** A `return` has an error, so what the function gives may be unknown. */
  returnFailed = false;
  /** It prints, calls the library or uses static variables, so it cannot run while compiling. */
  impure = false;
  /** Something in it failed to compile. */
  broken = false;
  /** The variable that every `return` names, and the scope that it must be in to be made in the caller's memory. */
  returned?: { name: string; scope: Scope };
  labels?: Map<string, { signal: number; defined?: Span; missedFrom?: Span }>;
  /** The labels that a `goto` can reach from here: those of the blocks around it. */
  reachable: readonly string[] = [];
  loops = 0;
  switches = 0;

  constructor(readonly kind: "body" | "function" | "lambda") {}

  reserve(type: Type): number {
    const slot = alignUp(this.size, alignOf(type));
    this.size = slot + sizeOf(type);
    return slot;
  }
}

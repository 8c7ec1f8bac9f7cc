import { MAX_MEMORY_BYTES } from "../limits";

/** What one run may use. */
export interface RunLimits {
  /** A step is about one operator or name evaluated. Copies, library calls and output cost more, by their size. */
  steps: number;
  /** In use at once. */
  bytes: number;
}

export const SNIPPET_LIMITS: RunLimits = { steps: 150_000_000, bytes: MAX_MEMORY_BYTES };
/** Enough to hold a 4096 × 4096 picture and its copy in mapped memory. */
export const PROGRAM_LIMITS: RunLimits = { steps: 600_000_000, bytes: 192 * 2 ** 20 };
export const MAX_CALL_DEPTH = 512;
/** Of brackets, statements, types and macro arguments. */
export const MAX_NESTING = 128;
/** Of the tree that a chain such as `a + b + c` or `else if` makes without any brackets. */
export const MAX_CHAIN = 200;
export const MAX_MACRO_TOKENS = 500_000;
/** Expressions and initializers compiled, which generic lambdas and default values can multiply. */
export const MAX_COMPILED_NODES = 600_000;
export const MAX_OUTPUT_CHARACTERS = 1024 * 1024;
export const MAX_THREADS = 256;
export const MAX_REPORTED_ERRORS = 20;
export const MAX_INCLUDE_DEPTH = 200;
/** Over all translation units, each with its headers. */
export const MAX_PROGRAM_TOKENS = 3_000_000;
/** Of one source file of a whole program. */
export const MAX_PROGRAM_BYTES = 2 * 1024 * 1024;
/** Of templates that are instantiated for one another. */
export const MAX_TEMPLATE_DEPTH = 256;

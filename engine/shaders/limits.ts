import { ShaderError } from "./error";

/** Of one shader's GLSL, with its includes put in. */
export const MAX_GLSL_CHARACTERS = 256 * 1024;
/** Of one shader's GLSL, with its macros expanded. */
export const MAX_GLSL_TOKENS = 500_000;
export const MAX_INCLUDE_DEPTH = 32;
export const MAX_SPIRV_BYTES = 4 * 1024 * 1024;
/** Of types, and of calls and control flow together. */
export const MAX_NESTING = 200;
/** In one value or variable that is not in a buffer. */
export const MAX_SCALARS = 16_384;
/** With every call inlined and every vector taken apart. */
export const MAX_OPERATIONS = 500_000;
/** In one workgroup. */
export const MAX_INVOCATIONS = 1024;
/** For the variables of the invocations that run together. */
export const MAX_REGISTER_BYTES = 64 * 1024 * 1024;
/** Scalar operations of the invocations that run together: about a second. */
export const MAX_STEPS = 500_000_000;

export const tooLarge = (what: string, limit: number, unit: string): ShaderError =>
  new ShaderError(
    "PG-limit-shader-size",
    `${what} more than ${limit.toLocaleString("en-US")} ${unit}, which is the playground's limit.`,
  );

export const tooDeep = (what: string): ShaderError =>
  new ShaderError(
    "PG-limit-shader-depth",
    `The shader's ${what} nest more than ${MAX_NESTING} deep, which is the playground's limit.`,
  );

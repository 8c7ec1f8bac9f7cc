import { GIVEN_CODE } from "./generated/given";
import type { GivenShader } from "./givenSources";

export const codeIn = (base64: string): Uint32Array =>
  new Uint32Array(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)).buffer);

const decoded: Partial<Record<GivenShader, Uint32Array>> = {};

/** Compiled ahead, so that a snippet needs no compiler. It has no lines, since its source is no file of the project. */
export function givenCode(name: GivenShader): Uint32Array {
  decoded[name] ??= codeIn(GIVEN_CODE[name]);
  return decoded[name].slice();
}

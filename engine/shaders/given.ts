import { GIVEN_CODE } from "./generated/given";
import type { GivenShader } from "./givenSources";

/** Compiled ahead, so that a snippet needs no compiler. It has no lines, since its source is no file of the project. */
export const givenCode = (name: GivenShader): Uint32Array =>
  new Uint32Array(Uint8Array.from(atob(GIVEN_CODE[name]), (byte) => byte.charCodeAt(0)).buffer);

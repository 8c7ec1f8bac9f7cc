import { writeFileSync } from "node:fs";
import { encode } from "fast-png";
import { GpuError } from "../engine/gpu/budget";
import { paint } from "../engine/gpu/fragments/paint";
import { located } from "../engine/located";
import type { Problem } from "../engine/problem";
import type { RunResult } from "../engine/result";
import { formatProblems, formatSummary } from "./format";
import { hasError, runInput } from "./report";
import { CANNOT_RUN, complain, HAS_ERRORS, harmless, Refusal } from "./terminal";

/** Only painting runs every fragment's shader, so it can meet an error that the run did not. */
function pictureOf({ scene, paths }: RunResult): Uint8Array | Problem {
  try {
    return encode({ width: scene.width, height: scene.height, data: paint(scene) });
  } catch (error) {
    if (error instanceof GpuError) return located(error.problem, [], paths);
    throw error;
  }
}

function write(file: string, bytes: Uint8Array): void {
  try {
    writeFileSync(file, bytes);
  } catch (error) {
    throw new Refusal(`The picture could not be written: ${(error as Error).message}.`);
  }
}

/** A file or a pipe gets the program's very text; a terminal gets nothing that it would obey. */
const pass = (stream: NodeJS.WriteStream, text: string) => stream.write(stream.isTTY ? harmless(text) : text);

/** Prints what the program prints, and its problems on standard error. Returns the exit status. */
export async function run(input: string, { png, ...options }: { frames?: number; png?: string; main?: string }) {
  const ran = await runInput(input, options);
  if (!ran) return CANNOT_RUN;
  const { result } = ran;
  pass(process.stdout, result.standardOutput);
  pass(process.stderr, result.errorOutput.replace(/(?<=[^\n])$/, "\n"));
  const hasPicture = result.status !== "rejected" && result.scene.screen !== undefined;
  const picture = png !== undefined && hasPicture ? pictureOf(result) : undefined;
  if (picture && "id" in picture) ran.problems.push(picture);
  if (ran.problems.length > 0) process.stderr.write(formatProblems(ran) + formatSummary([ran]));
  if (result.exitCode) complain(`The program ended with status ${result.exitCode}.`);

  const status = hasError(ran) || result.exitCode ? HAS_ERRORS : 0;
  if (png === undefined) return status;
  if (picture instanceof Uint8Array) write(png, picture);
  else complain(`${png} was not written: the program made no picture.`);
  return status || (picture ? 0 : CANNOT_RUN);
}

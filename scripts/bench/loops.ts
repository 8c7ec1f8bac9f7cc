// Loops that fill a 1024 × 1024 texture or a mesh of 131,000 vertices, in the engine and built by g++ -O0.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hasHeader } from "../native/project";
import { run } from "./engine";
import { median, millisecondsOf, type Row, timesAsMuch, unrivalled } from "./report";

const FOLDER = "scripts/bench/loops";
const ROUNDS = 9;

/** Both sides count from start to end: the engine's includes compiling, and the native one starting the process. */
function measure(name: string, binary: string | undefined): Row {
  const path = join(FOLDER, name);
  const text = readFileSync(path, "utf8");
  // Each run follows an edit of `main`.
  const edited = (round: number) => text.replace("int main() {", `int main() { (void)${round};`);
  const ours = (round: number) => millisecondsOf(() => assert.equal(run(edited(round)).status, "finished"));
  if (!binary)
    return unrivalled(name, median(Array.from({ length: ROUNDS }, (_, round) => ours(round))), ["g++ or glm"]);
  execFileSync("c++", ["-std=c++20", "-O0", path, "-o", binary]);
  assert.equal(run(text).output, execFileSync(binary, { encoding: "utf8" }));
  const rounds = Array.from({ length: ROUNDS }, (_, round) => [
    ours(round),
    millisecondsOf(() => execFileSync(binary)),
  ]);
  return timesAsMuch(name, median(rounds.map(([time]) => time)), median(rounds.map(([, time]) => time)), 5);
}

export function measureLoops(): Row[] {
  const folder = mkdtempSync(join(tmpdir(), "vkplay-bench-"));
  try {
    const binary = hasHeader("glm/glm.hpp") ? join(folder, "program") : undefined;
    return readdirSync(FOLDER).map((name) => measure(name, binary));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

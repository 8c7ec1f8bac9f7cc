// Adds the programs that the site publishes now to those that every later release must serve. Run it for a release.
import { readFileSync, writeFileSync } from "node:fs";
import { publishedPrograms } from "../content/load/published";

const FIXTURE = "tests/fixtures/released/programs.json";

const frozen: Record<string, string> = JSON.parse(readFileSync(FIXTURE, "utf8"));
const before = Object.keys(frozen).length;
for (const [hash, { file }] of publishedPrograms()) frozen[hash] ??= file;
writeFileSync(FIXTURE, `${JSON.stringify(frozen, null, 2)}\n`);
console.log(`${FIXTURE}: ${Object.keys(frozen).length} programs, ${Object.keys(frozen).length - before} of them new`);

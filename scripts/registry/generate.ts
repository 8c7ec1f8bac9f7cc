// Writes engine/registry/generated/ from a vk.xml:  npm run registry -- PATH/vk.xml
import { readFileSync, writeFileSync } from "node:fs";
import { readCatalog } from "./catalog";
import { extractFacts, extractPageFacts, otherNames } from "./extract";
import { packFacts, packNames } from "./pack";
import { enumTypes, viewTypes } from "./typescript";
import { parseRegistry } from "./xml";

/** One entry a line, down to `depth`: small to store, and readable in a diff. */
function json(value: unknown, depth: number): string {
  if (depth === 0 || typeof value !== "object" || !value) return JSON.stringify(value);
  if (Array.isArray(value)) return `[\n${value.map((item) => json(item, 0)).join(",\n")}\n]`;
  const entries = Object.entries(value).map(([key, item]) => `"${key}":${json(item, depth - 1)}`);
  return `{\n${entries.join(",\n")}\n}`;
}

const [path] = process.argv.slice(2);
if (!path) {
  console.error("usage: npm run registry -- PATH/vk.xml");
  process.exit(2);
}
const root = parseRegistry(readFileSync(path, "utf8"));
const catalog = readCatalog(root);
const facts = extractFacts(catalog, root);
const files = {
  "facts.json": `${json(packFacts(facts), 2)}\n`,
  "pages.json": `${json(extractPageFacts(catalog, facts), 2)}\n`,
  "other-names.json": `${json(packNames(otherNames(catalog, facts)), 1)}\n`,
  "enums.ts": enumTypes(facts),
  "views.ts": viewTypes(facts),
};
for (const [name, text] of Object.entries(files))
  writeFileSync(new URL(`../../engine/registry/generated/${name}`, import.meta.url), text);
console.log(`Vulkan ${facts.version}: ${Object.keys(facts.commands).length} commands`);

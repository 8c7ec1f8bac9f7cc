// Writes content/coverage.json from a checkout of KhronosGroup/Vulkan-Docs:
//   npm run coverage -- PATH/chapters
// With a status and a pattern for owners, it prints those rules' texts instead:
//   npm run coverage -- PATH/chapters open "Image|Sampler"
import { writeFileSync } from "node:fs";
import { type Coverage, STATUSES, type Status, totalsOf } from "../../content/coverage";
import { facts } from "../../engine/registry/registry";
import { findRule, RULES } from "../../engine/vulkan/catalog";
import { ownerOf } from "../../engine/vulkan/core/rule";
import { SUBJECTS } from "../../engine/vulkan/subjects";
import { statusOf } from "./reasons";
import { readExplicitRules } from "./specification";

/** The modelled commands, what they take, and the chained structs that have a checked rule. */
function modelledOwners(): Set<string> {
  const explicit = RULES.filter(({ kind }) => kind === "explicit").map(({ id }) => ownerOf(id) as string);
  const owners = new Set([...SUBJECTS.handlers.keys(), ...explicit]);
  for (const owner of owners) {
    for (const { base } of facts.commands[owner]?.parameters ?? facts.structs[owner]?.members ?? []) {
      if (base in facts.structs) owners.add(base);
    }
  }
  return owners;
}

const [chapters, wantedStatus, wantedOwners = ""] = process.argv.slice(2);
if (!chapters) {
  console.error("usage: npm run coverage -- PATH/Vulkan-Docs/chapters [STATUS [OWNER-PATTERN]]");
  process.exit(2);
}

const owners = modelledOwners();
const rules = [
  ...RULES.filter(({ id }) => id.startsWith("VUID")).map(({ id }) => ({ id, text: "", status: "checked" as Status })),
  ...[...readExplicitRules(chapters)]
    .filter(([id]) => !findRule(id))
    .map(([id, text]) => ({ id, text, status: statusOf(id, text) })),
]
  .map((rule) => ({ ...rule, owner: ownerOf(rule.id) as string }))
  .filter(({ owner }) => owners.has(owner));

if (wantedStatus) {
  const wanted = rules.filter(({ status, owner }) => status === wantedStatus && new RegExp(wantedOwners).test(owner));
  // Commands share rules by number, and one reading serves them all.
  for (const { id, text } of new Map(wanted.map((rule) => [rule.id.slice(-5), rule])).values()) {
    console.log(id, text.replace(/\b[a-z]+:(?=\w)|<<[^,>]*, ?|>>/g, ""));
  }
} else {
  const coverage: Coverage = {};
  for (const status of Object.keys(STATUSES) as Status[]) {
    for (const { id, owner } of rules.filter((rule) => rule.status === status)) {
      const name = /\d{5}$/.exec(id)?.[0] ?? id.slice(`VUID-${owner}-`.length);
      coverage[owner] ??= {};
      coverage[owner][status] = `${coverage[owner][status] ?? ""} ${name}`.trim();
    }
  }
  const sorted = Object.fromEntries(
    Object.entries(coverage).sort(([a], [b]) => a.slice(2).localeCompare(b.slice(2), "en")),
  );
  writeFileSync(new URL("../../content/coverage.json", import.meta.url), `${JSON.stringify(sorted, null, 1)}\n`);
  console.log(`${SUBJECTS.handlers.size} commands;`, totalsOf(coverage));
}

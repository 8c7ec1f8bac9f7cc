// Turns remedies into edits of the program's text.
import { compiles } from "../../language/execute";
import { vulkanLibrary } from "../../libraries/library";
import type { QuickFix, TextEdit } from "../../problem";
import type { Remedy } from "../../remedy";
import { applyEdits } from "./apply";
import { certain, insertBefore, NoFix, ordered } from "./edits";
import { addDynamicStates, addToHelperLists } from "./lists";
import { Outline } from "./outline";
import { setMembers, structAt } from "./structs";

/** Each fix is compiled before it is offered. Past this many characters in all, a program gets no further fixes. */
const TRIAL_BUDGET = 300_000;

type Of<Kind extends Remedy["kind"]> = Extract<Remedy, { kind: Kind }>;

function insertStatements(outline: Outline, { site, statements }: Of<"insert-before">): TextEdit[] {
  certain(outline.callAt(site.span));
  const declared = statements.flatMap((line) => /^(?:const )?\w+ (\w+)/.exec(line)?.[1] ?? []);
  const rename = (line: string, name: string) =>
    line.replace(new RegExp(`(?<![.\\w])${name}\\b`, "g"), outline.freshName(name));
  const lines = statements.map((line) => declared.reduce(rename, line));
  return insertBefore(outline, certain(outline.statementAt(site.statement)), lines);
}

function renameCall(outline: Outline, { site, name }: Of<"rename-call">): TextEdit[] {
  certain(outline.callAt(site.span));
  const { line, column } = site.span;
  return [{ span: { line, column, endLine: line, endColumn: column + site.name.length }, text: name }];
}

/** Several missing states or features make one fix, since the error stays until all are there. */
function plan(remedies: readonly Remedy[]): [title: string, edit: (outline: Outline) => TextEdit[]][] {
  const ofKind = <Kind extends Remedy["kind"]>(kind: Kind) =>
    remedies.filter((remedy): remedy is Of<Kind> => remedy.kind === kind);
  const plans: ReturnType<typeof plan> = [];
  for (const remedy of ofKind("insert-before"))
    plans.push([remedy.title, (outline) => insertStatements(outline, remedy)]);
  for (const remedy of ofKind("rename-call"))
    plans.push([`Call ${remedy.name}`, (outline) => renameCall(outline, remedy)]);
  for (const { struct, value, site } of ofKind("set-sType")) {
    plans.push([
      `Set the sType of ${struct.path}`,
      (outline) => setMembers(outline, structAt(outline, struct, site.statement), { sType: value }),
    ]);
  }
  const dynamic = ofKind("add-dynamic-state");
  const states = [...new Set(dynamic.map(({ state }) => state))];
  if (states.length)
    plans.push([
      `Add ${states.join(" and ")} to the pipeline`,
      (outline) => addDynamicStates(outline, dynamic[0], states),
    ]);
  const enabled = ofKind("enable");
  const quoted = (list: string) => [
    ...new Set(enabled.filter((each) => each.list === list).map(({ name }) => `"${name}"`)),
  ];
  if (enabled.length) {
    const lists = { extensions: quoted("extensions"), features: quoted("features") };
    plans.push([
      `Enable ${enabled.map(({ name }) => name).join(" and ")}`,
      (outline) => addToHelperLists(outline, enabled[0].site, "PgDeviceInfo", lists),
    ]);
  }
  return plans;
}

/** One run asks once for each of its problems. */
let latest: { outline: Outline; trials: Map<string, boolean> } | undefined;

export function quickFixes(text: string, remedies: readonly Remedy[]): QuickFix[] {
  if (latest?.outline.source.text !== text) latest = { outline: new Outline(text, vulkanLibrary), trials: new Map() };
  const { outline, trials } = latest;
  return plan(remedies).flatMap(([title, edit]) => {
    const key = JSON.stringify([
      title,
      remedies.map((remedy) => ("site" in remedy ? remedy.site : remedy.creation).span),
    ]);
    if (!trials.has(key) && trials.size * text.length > TRIAL_BUDGET) return [];
    try {
      const edits = ordered(edit(outline));
      if (!trials.has(key)) trials.set(key, compiles(applyEdits(text, edits), vulkanLibrary));
      return trials.get(key) ? [{ title, edits }] : [];
    } catch (error) {
      if (!(error instanceof NoFix)) throw error;
      trials.set(key, false);
      return [];
    }
  });
}

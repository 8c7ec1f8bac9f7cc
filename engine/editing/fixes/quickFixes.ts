// Turns remedies into edits of the program's text.
import { fileKind, type Project } from "../../files";
import { projectCompiles } from "../../language/execute";
import type { CallSite } from "../../language/library";
import { LIBRARIES } from "../../libraries/library";
import type { Problem, QuickFix, TextEdit } from "../../problem";
import type { Finding, Remedy } from "../../remedy";
import { edited } from "./apply";
import { barrierPlans } from "./barriers";
import { addBinding } from "./bindings";
import { certain, insertBefore, NoFix, ordered } from "./edits";
import { enableFeature } from "./features";
import { addFlag } from "./flags";
import { addDynamicStates, addToHelperLists } from "./lists";
import { Outline } from "./outline";
import { setMembers, structAt } from "./structs";

/** Each fix is compiled before it is offered. Past this many characters in all, a program gets no further fixes. */
const TRIAL_BUDGET = 300_000;
/** Whether a barrier helps depends on all that runs around it, so such a fix is run too. */
const MOST_TRIAL_RUNS = 3;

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
  for (const remedy of ofKind("add-flag")) plans.push([`Add ${remedy.flag}`, (outline) => addFlag(outline, remedy)]);
  for (const remedy of ofKind("add-binding"))
    plans.push(["Add the binding to the layout", (outline) => addBinding(outline, remedy)]);
  for (const remedy of ofKind("set-feature"))
    plans.push([`Enable ${remedy.feature}`, (outline) => enableFeature(outline, remedy)]);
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

const siteOf = (remedy: Remedy): CallSite => ("site" in remedy ? remedy.site : remedy.creation);

function attempt(edit: () => TextEdit[]): TextEdit[] | undefined {
  try {
    return ordered(edit());
  } catch (error) {
    if (error instanceof NoFix) return undefined;
    throw error;
  }
}

const errorIds = (problems: readonly Pick<Problem, "id" | "severity">[]) =>
  problems.flatMap(({ id, severity }) => (severity === "error" ? id : []));

/** The fixes for the problems of one run. */
export class QuickFixes {
  private outline?: Outline;
  private readonly trials = new Map<string, TextEdit[] | undefined>();
  private compiled = 0;
  private runs = 0;

  constructor(
    private readonly project: Project,
    private readonly whole: boolean,
    private readonly findings: readonly Finding[],
    /** Runs another version of the project. */
    private readonly findingsOf: (project: Project) => readonly Finding[],
  ) {}

  for({ id, remedies = [] }: Finding): QuickFix[] {
    if (!remedies.length || this.compiled > TRIAL_BUDGET) return [];
    this.outline ??= new Outline(this.project, this.whole ? LIBRARIES.whole : LIBRARIES.snippet, this.whole);
    const { outline } = this;
    const places = remedies.map((remedy) => siteOf(remedy).span);
    const compiled = plan(remedies).flatMap(([title, edit]) => {
      const edits = attempt(() => edit(outline));
      const key = JSON.stringify([title, places, edits]);
      if (edits && !this.trials.has(key)) this.trials.set(key, this.compiles(edits) ? edits : undefined);
      return edits && this.trials.get(key) ? [{ title, edits }] : [];
    });
    for (const [title, edit] of barrierPlans(outline, remedies)) {
      const edits = attempt(edit);
      if (edits && this.mends(id, edits)) return [...compiled, { title, edits }];
    }
    return compiled;
  }

  private compiles(edits: TextEdit[]): boolean {
    const project = edited(this.project, edits);
    const isCode = (path: string) => ["source", "header"].includes(fileKind(path));
    this.compiled += project.files.reduce((sum, { path, content }) => sum + (isCode(path) ? content.length : 0), 0);
    return projectCompiles(project, LIBRARIES);
  }

  /** Whether the program then has fewer errors of this kind, and none of a new kind. */
  private mends(id: string, edits: TextEdit[]): boolean {
    if (this.runs++ >= MOST_TRIAL_RUNS) return false;
    const [before, after] = [this.findings, this.findingsOf(edited(this.project, edits))].map(errorIds);
    const countIn = (ids: string[]) => ids.filter((each) => each === id).length;
    return countIn(after) < countIn(before) && after.every((each) => before.includes(each));
  }
}

// The program as a whole: what stands before the body, and the body.
import { CompileError, problemAt, typeError } from "../diagnostics";
import type { Unit } from "../parse";
import { machine, NO_CALLER } from "../runtime/machine";
import { type Execute, NEXT } from "../runtime/signals";
import { statics } from "../runtime/statics";
import { processState } from "../std/process";
import type { Statement, StatementOf } from "../syntax/ast";
import { arrayOf, CHAR, INT, pointerTo } from "../types";
import { undefinedMessage } from "./bodies";
import { callValue } from "./calls";
import type { Context } from "./context";
import { Frame } from "./frame";
import type { Code } from "./functions";
import { checkLabels } from "./jumps";
import { entityValue } from "./names";
import { Scope } from "./scope";
import { runInitializers } from "./startup";
import { compileAll, compileStatement, inOrder, inScope, nothing } from "./statements";
import { staticVariable, textLiteral } from "./storage";
import { builderOf, knownValue, reader, rvalue, type Value } from "./value";

const flattened = (statements: Statement[]): Statement[] =>
  statements.flatMap((statement) => (statement.kind === "group" ? flattened(statement.statements) : statement));

export const standsBefore = (statement: Statement) =>
  /^(function|struct|enum|namespace|concept|guide)$/.test(statement.kind) ||
  ("template" in statement && !!statement.template) ||
  (statement.kind === "variables" && !!statement.declarators[0].owner);

export const findMain = (statements: Statement[]) =>
  flattened(statements).find((statement): statement is StatementOf<"function"> => {
    return statement.kind === "function" && statement.function.name.text === "main" && !!statement.function.body;
  });

export const declaresConstants = (statement: Statement) =>
  statement.kind === "variables" &&
  (!!statement.specifiers.constexpr || statement.declarators.every(({ type }) => type.kind === "const"));

/** Lets what stands before the body use an alias or a constant of the body, where that needs nothing else of it. */
function shareEarly(c: Context, statement: Statement) {
  const scope = new Scope(c.fileScope);
  c.quietly(() => c.within(scope, () => compileStatement(c, statement), new Frame("body")));
  for (const used of scope.used) c.fileScope.use(used);
  for (const [name, entity] of scope.entities) {
    if (c.fileScope.find(name) || entity.kind === "broken") continue;
    if (entity.kind !== "variable") c.fileScope.entities.set(name, entity);
    else if (entity.variable.constant || entity.variable.known !== undefined) {
      c.fileScope.entities.set(name, { kind: "variable", variable: { ...entity.variable, early: true } });
    }
  }
}

function compileScript(c: Context, statements: Statement[]): Execute {
  const last = statements.findLastIndex(standsBefore);
  for (const statement of statements) {
    if (statement.kind === "variables") for (const { name } of statement.declarators) c.bodyNames.set(name.text, name);
  }
  const before: Execute[] = [];
  c.beforeBody = true;
  for (const statement of statements.slice(0, last + 1)) {
    if (standsBefore(statement)) before.push(compileStatement(c, statement));
    else if (statement.kind === "alias" || statement.kind === "using" || declaresConstants(statement))
      shareEarly(c, statement);
  }
  c.beforeBody = false;
  const body = statements.filter((statement) => !standsBefore(statement));
  return inOrder([...before, inScope(c, () => compileAll(c, body))]);
}

function mainArguments(c: Context): Value[] {
  const fill = builderOf(rvalue(c, textLiteral(c, "./program", NO_CALLER)));
  const argv = staticVariable("argv", arrayOf(pointerTo(CHAR), 2), NO_CALLER, fill);
  const list = rvalue(c, { type: argv.type, span: NO_CALLER, place: argv.place(NO_CALLER) });
  return [knownValue(INT, 1, NO_CALLER), list];
}

function callMain(c: Context, { function: { name, parameters } }: StatementOf<"function">): Execute {
  const entity = c.fileScope.own("main");
  const call = c.attempt(() => {
    if (entity?.kind !== "functions") throw new CompileError();
    c.statement = name;
    const args = parameters.length ? mainArguments(c).slice(0, parameters.length) : [];
    return reader(callValue(c, entityValue(c, entity, name), args, NO_CALLER));
  });
  return () => {
    machine.site = entity?.kind === "functions" ? entity.overloads[0].node.name : name;
    processState().exitCode = Number(call?.()) & 255;
    return NEXT;
  };
}

/** What a linker would say. */
function checkDefinitions(c: Context) {
  const isExcused = (name: string) => c.suspects.has(name) || c.incomplete.has(name);
  for (const [overload, call] of c.called) {
    const { node, owner } = overload;
    if (node.body || node.defaulted || node.pure) continue;
    c.spoiled = true;
    if (isExcused(node.name.text) || owner?.layout.damaged) continue;
    c.attempt(() => typeError(call, undefinedMessage(overload)));
  }
  for (const [{ variable, definedAt }, use] of c.linker.used) {
    c.spoiled ||= !definedAt;
    if (definedAt || isExcused(variable.name)) continue;
    const message = `\`${variable.name}\` is declared on line ${variable.declaration?.line}, but never defined.`;
    c.attempt(() => typeError(use, message, "Define it in one source file, or mark it `inline`."));
  }
}

/** What waits until all files are read. */
export function finishProgram(c: Context) {
  for (const compile of c.pending) compile();
  c.pending.length = 0;
  checkDefinitions(c);
}

/** A unit with a `main` is an ordinary source file, whose variables are global. One alone without it is a script. */
export function compileUnits(
  c: Context,
  units: readonly (Pick<Unit, "statements" | "language"> & Partial<Unit>)[],
): Code {
  const { macroNames } = c;
  let start: Execute = nothing;
  const files = units.map(({ statements: tree, language, macros = macroNames }, index) => {
    if (index) c.scope = c.fileScope = c.linker.openNamespace(new Scope(c.fileScope.parent), "");
    c.isC = language === "c";
    c.macroNames = macros;
    c.declared = [];
    const statements = flattened(tree);
    c.functionNames.clear();
    for (const each of statements)
      if (each.kind === "function" && !each.function.owner)
        c.functionNames.set(each.function.name.text, each.function.name);
    const main = findMain(statements);
    if (!main && units.length === 1) return compileScript(c, statements);
    const globals = compileAll(c, statements);
    if (main) start = callMain(c, main);
    return globals;
  });
  checkLabels(c);
  c.isC = false;
  c.macroNames = macroNames;
  finishProgram(c);
  const begin = () => {
    c.running = true;
    statics().beginRun();
    runInitializers(c);
    return NEXT;
  };
  return { frameSize: c.frame.size, weight: c.weight, run: inOrder([begin, ...files, start]) };
}

/** For a snippet. */
export function compileProgram(c: Context, statements: Statement[]): Code {
  const name = findMain(statements)?.function.name;
  const message =
    "A playground program needs no `main`: its statements run from top to bottom. This one runs `main` after them.";
  if (name) c.report({ ...problemAt("PG-main", name, message), severity: "hint" });
  return compileUnits(c, [{ statements, language: "c++" }]);
}

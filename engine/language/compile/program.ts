// The program as a whole: what stands before the body, and the body.
import { CompileError, problemAt, typeError } from "../diagnostics";
import type { Statement, StatementOf } from "../syntax/ast";
import { INT, NULLPTR } from "../types";
import { callValue } from "./calls";
import { type Context, Frame } from "./context";
import type { Code } from "./functions";
import { entityValue } from "./names";
import { Scope } from "./scope";
import { type Execute, NEXT } from "./signals";
import { compileAll, compileStatement, inOrder, inScope } from "./statements";
import { discard, knownValue } from "./value";

const flattened = (statements: Statement[]): Statement[] =>
  statements.flatMap((statement) => (statement.kind === "group" ? statement.statements : statement));

const standsBefore = (statement: Statement) =>
  /^(function|struct|enum|namespace)$/.test(statement.kind) ||
  (statement.kind === "variables" && !!statement.declarators[0].owner);

export const findMain = (statements: Statement[]) =>
  statements.find((statement): statement is StatementOf<"function"> => {
    return statement.kind === "function" && statement.function.name.text === "main" && !!statement.function.body;
  });

export const declaresConstants = (statement: Statement) =>
  statement.kind === "variables" &&
  (!!statement.specifiers.constexpr || statement.declarators.every(({ type }) => type.kind === "const"));

/** Lets what stands before the body use an alias or a constant of the body, where that needs nothing else of it. */
function shareEarly(c: Context, statement: Statement) {
  const scope = new Scope(c.fileScope);
  c.quietly(() => c.within(scope, () => compileStatement(c, statement), new Frame("body")));
  for (const used of scope.used) c.fileScope.used.add(used);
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

/** With a `main`, the text is an ordinary source file: its variables are global, and `main` runs last. */
function compileWithMain(c: Context, statements: Statement[], main: StatementOf<"function">): Execute {
  const globals = inScope(c, () => compileAll(c, statements), c.fileScope);
  const { name, parameters } = main.function;
  const entity = c.fileScope.own("main");
  const args = [knownValue(INT, 0, name), knownValue(NULLPTR, 0, name)].slice(0, parameters.length);
  const call = c.attempt(() => {
    if (entity?.kind !== "functions") throw new CompileError();
    return discard(c, callValue(c, entityValue(c, entity, name), args, name));
  });
  const message =
    "A playground program needs no `main`: its statements run from top to bottom. This one runs `main` after them.";
  c.report({ ...problemAt("PG-main", name, message), severity: "hint" });
  return inOrder([globals, () => (call?.() ?? NEXT) && NEXT]);
}

export function compileProgram(c: Context, tree: Statement[]): Code {
  const statements = flattened(tree);
  for (const statement of statements) {
    if (statement.kind === "function") c.functionNames.set(statement.function.name.text, statement.function.name);
  }
  const main = findMain(statements);
  const run = main ? compileWithMain(c, statements, main) : compileScript(c, statements);
  for (const [{ node }, call] of c.called) {
    if (node.body || node.defaulted || c.suspects.has(node.name.text)) continue;
    c.attempt(() => typeError(call, `\`${node.name.text}\` is declared on line ${node.name.line}, but never defined.`));
  }
  return { frameSize: c.frame.size, weight: c.weight, run };
}

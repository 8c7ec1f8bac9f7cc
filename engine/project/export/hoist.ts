// Which top-level statements stand before the program's body, as engine/language/compile/program.ts has it.
import { declaresConstants } from "../../language/compile/program";
import type { Statement } from "../../language/syntax/ast";
import { GIVEN_HANDLES } from "../../libraries/playground/declarations";

/** The statements in order, each with its words. */
type Script = Map<Statement, string[]>;

function definesFunctionOrType(statement: Statement): boolean {
  if (statement.kind === "group") return statement.statements.some(definesFunctionOrType);
  if (statement.kind === "variables") return statement.declarators[0].owner !== undefined;
  return /^(function|struct|enum|namespace)$/.test(statement.kind);
}

export const isDeclaration = (statement: Statement) =>
  definesFunctionOrType(statement) || /^(variables|group|alias|using|static_assert)$/.test(statement.kind);

function declaredNames(statement: Statement): string[] {
  if (statement.kind === "group") return statement.statements.flatMap(declaredNames);
  if (statement.kind === "variables") return statement.declarators.map(({ name }) => name.text);
  if (statement.kind === "function")
    return statement.function.specifiers.constexpr ? [] : [statement.function.name.text];
  return statement.kind === "alias" ? [statement.name.text] : [];
}

function isFixed(statement: Statement): boolean {
  if (statement.kind === "group") return statement.statements.every(isFixed);
  return /^(alias|using|struct|enum)$/.test(statement.kind) || declaresConstants(statement);
}

/** Aliases and constants that need nothing of a running program: no variable, no call, no capture. */
function findMovable(script: Script): Set<Statement> {
  const running = new Set(Object.keys(GIVEN_HANDLES));
  const needsRun = (word: string, index: number, words: string[]) =>
    (running.has(word) && words[index - 1] !== ".") ||
    /^(vk|pg)[A-Z]/.test(word) ||
    (word === "[" && /^[&=]$/.test(words[index + 1]));

  const movable = new Set<Statement>();
  for (const [statement, words] of script) {
    if (isFixed(statement) && !words.some(needsRun)) movable.add(statement);
    else for (const name of declaredNames(statement)) running.add(name);
  }
  return movable;
}

/** Functions and types, and the earlier aliases and constants that they use. */
export function findHoisted(script: Script): Set<Statement> {
  const movable = findMovable(script);
  const mentioned = new Set<string>();
  const isWanted = (statement: Statement) =>
    statement.kind === "using" || declaredNames(statement).some((name) => mentioned.has(name));

  const hoisted = new Set<Statement>();
  for (const [statement, words] of [...script].reverse()) {
    const follows = hoisted.size > 0 && movable.has(statement) && isWanted(statement);
    if (!definesFunctionOrType(statement) && !follows) continue;
    hoisted.add(statement);
    for (const word of words) mentioned.add(word);
  }
  return hoisted;
}

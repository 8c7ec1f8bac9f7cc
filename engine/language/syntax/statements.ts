import { CompileError, notModelled, problemAt, reject, TooManyErrors } from "../diagnostics";
import { MAX_REPORTED_ERRORS } from "../limits";
import type { Token } from "../text/lexer";
import { type Expression, type Handler, plainName, type Statement, type StatementOf } from "./ast";
import { parseDeclaration, parseSingleDeclarator, parseUsing, startsSpecialFunction } from "./declarations";
import { parseParameters } from "./declarators";
import { parseAssignment, parseExpression } from "./expressions";
import { meaningOf } from "./meanings";
import { parseNamespace } from "./namespaces";
import { CLOSERS, isIdentifier, type Parser } from "./parser";
import { endOfHeaders, Resumption } from "./resumption";
import { parseTemplate } from "./templates";
import { parseAttributes, startsDeclaration } from "./types";

const MAX_FAILURES = 2 * MAX_REPORTED_ERRORS;

/** Moves past the statement that starts here, by its brackets alone. */
function skipStatement(p: Parser, errorIndex: number, isMistake: boolean) {
  const start = p.index;
  for (let depth = 0; p.token.kind !== "end"; ) {
    if (p.at("}") && depth <= 0 && p.index > start) return;
    const { text } = p.next();
    if (CLOSERS.has(text)) depth++;
    else if (text === ")" || text === "]" || text === "}") depth--;
    if (p.index <= errorIndex) continue;
    const unclosed =
      isMistake && text === ";" && !p.at("}") && p.token.column <= p.tokens[start].column && p.token.startsLine;
    if ((text === ";" && depth <= 0) || unclosed) return;
    if (text === "}" && depth <= 0 && !/^([;,)]|else|catch|while)$/.test(p.token.text)) return;
  }
}

/** Reports an error in `parse` and goes on after the statement, keeping quiet about what only follows from another. */
function recovering(p: Parser, parse: () => void) {
  const start = p.index;
  try {
    parse();
  } catch (error) {
    if (!(error instanceof CompileError) || error.fatal) throw error;
    if (++p.failures > MAX_FAILURES) throw new TooManyErrors();
    const errorIndex = p.index;
    p.index = start;
    skipStatement(p, errorIndex, error.problem?.id === "PG-syntax");
    const names = p.tokens.slice(start, p.index).filter(isIdentifier);
    const follows =
      error.problem?.id === "PG-syntax" && names.some(({ text }) => p.suspects.has(text) && !meaningOf(p, text));
    if (error.problem && !follows) p.problems.push(error.problem);
    for (const { text } of names)
      if (!p.library?.lookup(text) && meaningOf(p, text)?.kind !== "namespace") p.suspects.add(text);
  }
}

export function parseUntilBrace(p: Parser, open: Token, parseItem: () => void) {
  while (!p.accept("}")) {
    if (p.token.kind === "end") reject("PG-syntax", open, "This `{` is never closed.", { fix: "Add the missing `}`." });
    recovering(p, parseItem);
  }
}

/** `{…}`, without a scope of its own. */
export function parseBraced(p: Parser): Statement[] {
  const statements: Statement[] = [];
  parseUntilBrace(p, p.expect("{"), () => statements.push(parseStatement(p)));
  return statements;
}

export function parseBlock(p: Parser): StatementOf<"block"> {
  const open = p.token;
  return { kind: "block", statements: p.scoped(() => parseBraced(p)), span: p.from(open) };
}

/** Whether the parentheses that are open here hold another `;`. */
function hasSemicolon(p: Parser): boolean {
  return p.lookAhead(() => {
    while (!/^([;)}]|)$/.test(p.token.text)) p.skipBrackets();
    return p.at(";");
  });
}

/** `(setup; condition)`. A condition that declares a variable becomes that declaration and a use of it. */
function parseCondition(p: Parser): { setup: Statement[]; condition: Expression } {
  p.expect("(");
  const setup = hasSemicolon(p) ? [parseSimpleStatement(p)] : [];
  const start = p.token;
  let condition: Expression;
  if (startsDeclaration(p)) {
    const declarator = parseSingleDeclarator(p);
    const span = declarator.name;
    setup.push({ kind: "variables", specifiers: {}, declarators: [declarator], span: p.from(start) });
    condition = { kind: "name", name: plainName(span), span };
  } else condition = parseExpression(p);
  p.expect(")");
  return { setup, condition };
}

function parseBody(p: Parser): Statement {
  parseAttributes(p);
  return p.at("{") ? p.nested(() => parseBlock(p)) : p.scoped(() => parseStatement(p));
}

function parseIf(p: Parser, start: Token, links = 0): Statement {
  p.limitChain(links);
  const constant = p.accept("constexpr");
  const head = parseCondition(p);
  const body = parseBody(p);
  let otherwise: Statement | undefined;
  if (p.accept("else")) otherwise = p.at("if") ? parseIf(p, p.next(), links + 1) : parseBody(p);
  return { kind: "if", ...head, constant, body, otherwise, span: p.from(start) };
}

function parseWhile(p: Parser, start: Token): Statement {
  const { setup, condition } = parseCondition(p);
  const body = parseBody(p);
  const span = p.from(start);
  if (!setup.length) return { kind: "loop", setup, condition, body, bodyFirst: false, span };
  const once: Statement = {
    kind: "if",
    setup,
    condition,
    constant: false,
    body,
    otherwise: { kind: "break", span },
    span,
  };
  return { kind: "loop", setup: [], body: once, bodyFirst: false, span };
}

function parseDo(p: Parser, start: Token): Statement {
  const body = parseBody(p);
  p.expect("while");
  p.expect("(");
  const condition = parseExpression(p);
  p.expect(")");
  p.endStatement();
  return { kind: "loop", setup: [], condition, body, bodyFirst: true, span: p.from(start) };
}

function parseFor(p: Parser, start: Token): Statement {
  p.expect("(");
  const setup = hasSemicolon(p) ? [parseSimpleStatement(p)] : [];
  if (!hasSemicolon(p) && (!setup.length || startsDeclaration(p))) {
    const declarator = parseSingleDeclarator(p);
    p.expect(declarator.initializer ? ";" : ":");
    const range = parseAssignment(p);
    p.expect(")");
    return { kind: "range-for", setup, declarator, range, body: parseBody(p), span: p.from(start) };
  }
  const condition = p.at(";") ? undefined : parseExpression(p);
  p.expect(";");
  const step = p.at(")") ? undefined : parseExpression(p);
  p.expect(")");
  return { kind: "loop", setup, condition, step, body: parseBody(p), bodyFirst: false, span: p.from(start) };
}

function parseSwitch(p: Parser, start: Token): Statement {
  const head = parseCondition(p);
  if (/^(case|default)$/.test(p.token.text)) notModelled(p.token, "A `switch` without braces");
  return { kind: "switch", ...head, statements: parseBlock(p).statements, span: p.from(start) };
}

function parseCase(p: Parser, start: Token): Statement {
  const value = start.text === "case" ? parseAssignment(p) : undefined;
  if (p.at("...")) notModelled(p.token, "`case low ... high`", "Write each case out.");
  p.expect(":");
  return { kind: "case", value, span: p.from(start) };
}

function parseReturn(p: Parser, start: Token): Statement {
  const value = p.at(";") ? undefined : parseExpression(p);
  p.endStatement();
  p.body?.returns.push(value);
  return { kind: "return", value, span: p.from(start) };
}

function parseJump(p: Parser, start: Token): Statement {
  p.endStatement();
  return { kind: start.text === "break" ? "break" : "continue", span: p.from(start) };
}

function parseStaticAssert(p: Parser, start: Token): Statement {
  p.expect("(");
  const condition = parseAssignment(p);
  const message = p.accept(",") ? parseAssignment(p) : undefined;
  p.expect(")");
  p.endStatement();
  return { kind: "static_assert", condition, message, span: p.from(start) };
}

function parseHandler(p: Parser): Handler {
  const { parameters, variadic } = parseParameters(p);
  if (parameters.length + Number(!!variadic) !== 1)
    reject("PG-syntax", p.previous, "`catch` takes one type, or `...`.");
  return { parameter: parameters[0], body: parseBlock(p) };
}

export function parseTry(p: Parser, start: Token): Statement {
  const body = parseBlock(p);
  const handlers: Handler[] = [];
  while (p.accept("catch")) handlers.push(p.scoped(() => parseHandler(p)));
  // The block is kept, since the editor asks about one that is still being typed.
  if (!handlers.length) p.problems.push(problemAt("PG-syntax", start, "This `try` has no `catch` after its block."));
  return { kind: "try", body, handlers, span: p.from(start) };
}

function parseGoto(p: Parser, start: Token): Statement {
  const name = p.identifier("a label");
  p.endStatement();
  return { kind: "goto", name, span: p.from(start) };
}

const KEYWORD_STATEMENTS = new Map<string, (p: Parser, start: Token) => Statement>(
  Object.entries({
    if: parseIf,
    while: parseWhile,
    do: parseDo,
    for: parseFor,
    switch: parseSwitch,
    case: parseCase,
    default: parseCase,
    return: parseReturn,
    break: parseJump,
    continue: parseJump,
    static_assert: parseStaticAssert,
    try: parseTry,
    goto: parseGoto,
  }),
);

function parseSimpleStatement(p: Parser): Statement {
  const start = p.token;
  if (p.accept(";")) return { kind: "empty", span: start };
  if (startsDeclaration(p) || (!p.body && startsSpecialFunction(p))) return parseDeclaration(p);
  const value = parseExpression(p);
  p.endStatement();
  return { kind: "expression", value, span: p.from(start) };
}

export function parseStatement(p: Parser): Statement {
  return p.nested((): Statement => {
    parseAttributes(p);
    const start = p.token;
    const parse = KEYWORD_STATEMENTS.get(start.text);
    if (parse) return p.scoped(() => parse(p, p.next()));
    if (p.at("co_return")) notModelled(start, "A coroutine");
    if (p.at("{")) return parseBlock(p);
    if (p.at("}")) reject("PG-syntax", start, "This `}` closes nothing, or a statement is missing before it.");
    if (p.at("else")) reject("PG-syntax", start, "This `else` has no `if` just before it.");
    if (p.at("catch")) reject("PG-syntax", start, "This `catch` has no `try` just before it.");
    if (p.at("using")) return parseUsing(p);
    if (p.at("namespace") || (p.at("inline") && p.peek().text === "namespace")) return parseNamespace(p);
    if (p.at("extern") && p.peek().text === "template") p.next();
    if (p.at("template")) return parseTemplate(p);
    if (p.at("extern") && p.peek().kind === "string" && p.peek(2).text === "{") {
      p.index += 2;
      return { kind: "group", statements: parseBraced(p), span: p.from(start) };
    }
    if (!isIdentifier(start) || p.peek().text !== ":") return parseSimpleStatement(p);
    p.index += 2;
    return { kind: "label", name: start, span: start };
  });
}

/** `kept` is where to go on from when the same source is read again. */
export function parseProgram(p: Parser, kept?: { resumption?: Resumption }): Statement[] {
  // Top-level structs count as standing first, so their names are types from the start.
  p.tokens.forEach(({ text }, index) => {
    if ((text === "struct" || text === "class") && p.tokens[index + 2]?.text === "{" && !p.isC) {
      p.guesses.set(p.tokens[index + 1].text, "type");
    }
  });
  const presumed = [...p.guesses.keys()].join();
  const statements = kept?.resumption?.fits(p, presumed) ? kept.resumption.apply(p) : [];
  const headersEnd = kept ? endOfHeaders(p.tokens) : 0;
  try {
    while (p.token.kind !== "end") {
      const start = p.index;
      recovering(p, () => statements.push(parseStatement(p)));
      if (kept && start < headersEnd && p.index === headersEnd && !p.problems.length && !p.failures)
        kept.resumption = new Resumption(p, statements, presumed);
    }
  } catch (error) {
    if (!(error instanceof TooManyErrors)) throw error;
  }
  return statements;
}

import type { Token } from "../text/lexer";
import type { Statement } from "./ast";
import { meaningOf, memberMeaning } from "./meanings";
import { parseKnownName } from "./names";
import type { Parser } from "./parser";
import { parseBraced } from "./statements";
import { type Meaning, Symbols } from "./symbols";
import { parseAttributes } from "./types";

/** The namespace of this name in `outer`, which may be one of the libraries'. */
function opened(p: Parser, name: string, outer?: Meaning): Meaning & { members: Symbols } {
  const own = p.symbols.names.get(name);
  if (own?.kind === "namespace" && own.members) return { ...own, members: own.members };
  const known = outer ? memberMeaning(p, outer, name) : p.symbols === p.root ? meaningOf(p, name) : undefined;
  const path = known?.kind === "namespace" ? known.path : undefined;
  const meaning = { kind: "namespace", members: new Symbols(p.symbols), path } as const;
  if (path) meaning.members.used.push({ kind: "namespace", path });
  p.declare(name, meaning);
  return meaning;
}

function parseNamed(p: Parser, start: Token, outer?: Meaning): Statement {
  const inline = p.accept("inline") || (start.text === "inline" && !outer);
  const name = p.identifier();
  const meaning = opened(p, name.text, outer);
  if (inline) p.symbols.used.push(meaning);
  const parseInside = () => (p.accept("::") ? [p.nested(() => parseNamed(p, start, meaning))] : parseBraced(p));
  return { kind: "namespace", name, inline, statements: p.scoped(parseInside, meaning.members), span: p.from(start) };
}

export function parseNamespace(p: Parser): Statement {
  const start = p.token;
  p.accept("inline");
  p.next();
  parseAttributes(p);
  if (p.at("{")) return { kind: "namespace", statements: parseBraced(p), span: p.from(start) };
  if (p.peek().text !== "=") return parseNamed(p, start);
  const as = p.identifier();
  p.next();
  const { name, meaning } = parseKnownName(p);
  p.declare(as.text, meaning ?? "namespace");
  p.endStatement();
  return { kind: "using", name, namespace: false, as, span: p.from(start) };
}

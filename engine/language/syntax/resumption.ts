// Reading a source on from the end of its headers, which an edit of the source leaves as they were.
import { fileIndexOf } from "../../lines";
import { isSameToken, type Token } from "../text/lexer";
import type { Statement } from "./ast";
import type { Definition, Parser } from "./parser";
import type { Meaning, NameKind, Symbols } from "./symbols";

/** What a parser knew between two top-level statements. */
export class Resumption {
  private readonly index: number;
  private readonly tokens: readonly Token[];
  private readonly root: Symbols;
  private readonly guesses: Map<string, NameKind>;
  private readonly definitions: Definition[];
  private readonly statements: Statement[];
  /** Later statements add to these scopes, so their contents are kept apart. */
  private readonly scopes = new Map<Symbols, { names: Map<string, Meaning>; used: number }>();

  /** `presumed` are the guesses that the parser started with. */
  constructor(
    p: Parser,
    statements: readonly Statement[],
    private readonly presumed: string,
  ) {
    this.index = p.index;
    this.tokens = p.tokens;
    this.root = p.root;
    this.guesses = new Map(p.guesses);
    this.definitions = [...p.definitions];
    this.statements = [...statements];
    const waiting = new Set([p.root]);
    for (const symbols of waiting) {
      this.scopes.set(symbols, { names: new Map(symbols.names), used: symbols.used.length });
      for (const { members } of [...symbols.names.values(), ...symbols.used]) if (members) waiting.add(members);
    }
  }

  fits({ tokens }: Parser, presumed: string): boolean {
    if (presumed !== this.presumed || tokens.length <= this.index) return false;
    for (let index = 0; index < this.index; index++) if (!isSameToken(tokens[index], this.tokens[index])) return false;
    return true;
  }

  /** Brings a new parser here, and gives the statements so far. */
  apply(p: Parser): Statement[] {
    for (const [symbols, { names, used }] of this.scopes) {
      symbols.names.clear();
      for (const [name, meaning] of names) symbols.names.set(name, meaning);
      symbols.used.length = used;
    }
    const { index, root } = this;
    Object.assign(p, {
      index,
      root,
      symbols: root,
      guesses: new Map(this.guesses),
      definitions: [...this.definitions],
    });
    return [...this.statements];
  }
}

/** The index after the last token that another file has given. */
export function endOfHeaders(tokens: readonly Token[]): number {
  const own = fileIndexOf(tokens[tokens.length - 1].line);
  return tokens.findLastIndex(({ line }) => fileIndexOf(line) !== own) + 1;
}

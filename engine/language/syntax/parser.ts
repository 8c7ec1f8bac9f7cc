import type { Problem, Span } from "../../problem";
import { type Advice, problemAt, reject, replacement } from "../diagnostics";
import type { Library } from "../library";
import { MAX_CHAIN, MAX_NESTING } from "../limits";
import type { Token } from "../text/lexer";
import { endOf, join } from "../text/source";
import type { Name } from "./ast";

export const KEYWORDS = new Set(
  `alignas alignof asm auto bool break case catch char class co_await co_return co_yield concept const const_cast
  consteval constexpr constinit continue decltype default delete do double dynamic_cast else enum explicit extern false
  float for friend goto if inline int long mutable namespace new noexcept nullptr operator private protected public
  reinterpret_cast requires return short signed sizeof static static_assert static_cast struct switch template this
  thread_local throw true try typedef typeid typename union unsigned using virtual void volatile while`.split(/\s+/),
);

export const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}" }));

const SPOKEN = new Map(Object.entries({ ",": "a comma", ";": "a semicolon", ":": "a colon", ".": "a dot" }));

/** Small marks get lost in a sentence, so they are named. */
const spoken = (text: string) => SPOKEN.get(text) ?? `\`${text}\``;

export const isIdentifier = (token: Token) => token.kind === "word" && !KEYWORDS.has(token.text);

/** A position in the tokens, and what the grammar must know of names: which of them are types. */
export class Parser {
  index = 0;
  /** Statements that did not parse. */
  failures = 0;
  readonly problems: Problem[] = [];
  /** Names that a statement which did not parse may have declared. */
  readonly suspects = new Set<string>();
  /** Every type that the program declares, in whatever scope. */
  readonly typeNames = new Set<string>();
  readonly usedNamespaces = new Set<string>();
  /** By the index of their first token. */
  readonly names = new Map<number, { name: Name; end: number }>();
  private readonly scopes = [new Map<string, "type" | "value">()];
  private depth = 0;
  /** Bounds what looking ahead and going back can cost. */
  private fuel: number;

  constructor(
    readonly tokens: readonly Token[],
    readonly library?: Library,
  ) {
    this.fuel = 200_000 + 12 * tokens.length;
  }

  get token(): Token {
    return this.tokens[this.index];
  }

  get previous(): Token {
    return this.tokens[Math.max(0, this.index - 1)];
  }

  peek(ahead = 1): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.token;
    if (--this.fuel < 0) reject("PG-limit-nesting", token, "This is nested too deeply for the playground to read.");
    if (token.kind !== "end") this.index++;
    return token;
  }

  at(text: string): boolean {
    return this.tokens[this.index].text === text;
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.next();
    return true;
  }

  expect(text: string): Token {
    return this.at(text) ? this.next() : this.expected(spoken(text));
  }

  expected(what: string, advice?: Advice): never {
    const { token, previous } = this;
    const found = token.kind === "end" ? "the text ends" : `found ${spoken(token.text.slice(0, 40))}`;
    const at =
      token.kind === "end" || (token.line > previous.endLine && /^(`|a comma|a semicolon|a colon)/.test(what))
        ? previous
        : token;
    reject("PG-syntax", at, `Expected ${what}, but ${found}.`, advice);
  }

  /** A `;` that is missing at the end of a line is reported, and reading goes on as if it were there. */
  endStatement() {
    if (this.accept(";")) return;
    const { token, previous } = this;
    if (token.line === previous.endLine && token.kind !== "end" && token.text !== "}") this.expected(spoken(";"));
    const quickFixes = [replacement(endOf(previous), ";", "Add the semicolon")];
    this.problems.push(
      problemAt("PG-syntax", previous, "A semicolon is missing at the end of this statement.", { quickFixes }),
    );
  }

  identifier(what = "a name"): Token {
    return isIdentifier(this.token) ? this.next() : this.expected(what);
  }

  /** Items up to `close`, with commas between them. */
  list<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(close)) {
      items.push(item());
      if (this.at(close)) continue;
      if (!this.accept(",")) this.expected(`a comma or \`${close}\``);
      if (close !== "}" && this.at(close)) this.expected("another argument after the comma");
    }
    return items;
  }

  /** Steps over the bracket here and all that it encloses. */
  skipBrackets() {
    let depth = 0;
    do {
      const { text } = this.next();
      if (CLOSERS.has(text)) depth++;
      else if (text === ")" || text === "]" || text === "}") depth--;
    } while (depth > 0 && this.token.kind !== "end");
  }

  /** What `look` finds from here on; the position stays. */
  lookAhead<T>(look: () => T): T {
    const { index } = this;
    try {
      return look();
    } finally {
      this.index = index;
    }
  }

  from(start: Span): Span {
    return join(start, this.previous);
  }

  nested<T>(parse: () => T): T {
    if (this.depth >= MAX_NESTING) {
      reject(
        "PG-limit-nesting",
        this.token,
        `This is nested more than ${MAX_NESTING} levels deep, which is the limit.`,
      );
    }
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }

  limitChain(length: number) {
    if (length <= MAX_CHAIN) return;
    reject("PG-limit-nesting", this.token, `This chain has more than ${MAX_CHAIN} links, which is the limit.`);
  }

  scoped<T>(parse: () => T): T {
    this.scopes.push(new Map());
    try {
      return parse();
    } finally {
      this.scopes.pop();
    }
  }

  declare(name: string, meaning: "type" | "value") {
    this.scopes[this.scopes.length - 1].set(name, meaning);
    if (meaning === "type") this.typeNames.add(name);
  }

  meaningOf(name: string): "type" | "value" | undefined {
    for (let index = this.scopes.length - 1; index >= 0; index--) {
      const meaning = this.scopes[index].get(name);
      if (meaning) return meaning;
    }
    return undefined;
  }
}

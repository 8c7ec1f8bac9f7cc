import type { Problem, Span } from "../../problem";
import { type Advice, CompileError, problemAt, reject, replacement } from "../diagnostics";
import type { Library } from "../library";
import { MAX_CHAIN, MAX_NESTING } from "../limits";
import type { Token } from "../text/lexer";
import { endOf, join } from "../text/source";
import type { Expression, FunctionNode, Name } from "./ast";
import { asCxxTokens } from "./dialect";
import { type Meaning, type NameKind, Symbols } from "./symbols";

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

export interface ParserOptions {
  language?: "c" | "c++";
  /** The library's namespace that the text stands in. */
  namespace?: string;
}

/** A function with a body, outside any other. It has the tokens from `start` to `end`, and from `body` on that body. */
export interface Definition {
  node: FunctionNode;
  start: number;
  body: number;
  end: number;
}

/** A position in the tokens, and the names that are declared so far. */
export class Parser {
  index = 0;
  /** Statements that did not parse. */
  failures = 0;
  readonly tokens: readonly Token[];
  readonly isC: boolean;
  readonly problems: Problem[] = [];
  /** Names that a statement which did not parse may have declared. */
  readonly suspects = new Set<string>();
  /** Every type and template that the program declares, in whatever scope. */
  readonly guesses = new Map<string, NameKind>();
  /** By the index of their first token. */
  readonly names = new Map<number, { name: Name; meaning?: Meaning; end: number }>();
  /** Where each pack expansion and each `sizeof...` ends, by where it starts. */
  readonly expansions = new Map<number, number>();
  readonly definitions: Definition[] = [];
  readonly root = new Symbols();
  symbols = this.root;
  /** The bodies of member functions, which are read once their class has declared all its members. */
  deferred?: (() => void)[];
  /** Of the function being read. */
  body?: { returns: (Expression | undefined)[]; declared: string[] };
  private depth = 0;
  /** Bounds what looking ahead and going back can cost. */
  private fuel: number;

  constructor(
    tokens: readonly Token[],
    readonly library?: Library,
    readonly options: ParserOptions = {},
  ) {
    this.isC = options.language === "c";
    this.tokens = this.isC ? asCxxTokens(tokens) : tokens;
    this.fuel = 200_000 + 24 * tokens.length;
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

  /** What `parse` reads if that is there; if not, the position stays. */
  attempt<T>(parse: () => T | undefined): T | undefined {
    const { index } = this;
    try {
      const result = parse();
      if (result !== undefined) return result;
    } catch (error) {
      if (!(error instanceof CompileError) || error.problem?.id !== "PG-syntax") throw error;
    }
    this.index = index;
    return undefined;
  }

  /** The names in the pattern that starts at `start` and ends here, but for those that it expands itself. */
  packWords(start: number, end = this.index): string[] {
    const words = new Set<string>();
    for (let index = start; index < end; index++) {
      const inner = this.expansions.get(index);
      if (inner !== undefined && inner < end && index > start) index = inner - 1;
      else if (this.tokens[index].kind === "word" && !/^(\.|->|::)$/.test(this.tokens[index - 1]?.text ?? ""))
        words.add(this.tokens[index].text);
    }
    this.expansions.set(start, end);
    return [...words];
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

  scoped<T>(parse: () => T, symbols = new Symbols(this.symbols)): T {
    const outer = this.symbols;
    this.symbols = symbols;
    try {
      return parse();
    } finally {
      this.symbols = outer;
    }
  }

  /** Where declarations go. */
  get declaring(): Symbols {
    let { symbols } = this;
    while (symbols.isTemplateHead && symbols.parent) symbols = symbols.parent;
    return symbols;
  }

  declare(name: string, meaning: Meaning | NameKind, symbols = this.declaring) {
    const declared = typeof meaning === "string" ? { kind: meaning } : meaning;
    const { kind } = declared;
    if (kind === "value") this.body?.declared.push(name);
    // An overload set is a template if one of its functions is.
    if (kind === "value" && symbols.names.get(name)?.kind === "template") return;
    symbols.names.set(name, declared);
    if (kind !== "value" && kind !== "namespace" && !symbols.isTemplateHead) this.guesses.set(name, kind);
  }
}

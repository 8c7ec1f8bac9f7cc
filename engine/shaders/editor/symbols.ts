// What a shader has declared up to some place. The text is being typed, so this reads declarations and skips all else.

export interface GlslSymbol {
  name: string;
  kind: "function" | "constant" | "variable" | "member" | "type" | "keyword";
  /** Its declaration. */
  code: string;
  /** The name of its type, or of what it returns, without array sizes. */
  type?: string;
  /** Of a struct or block. */
  members?: GlslSymbol[];
  /** What a built-in does, as plain text. */
  about?: string;
}

export interface Token {
  text: string;
  start: number;
}

interface Scope {
  symbols: GlslSymbol[];
  /** The struct or block whose members these are. */
  owner?: GlslSymbol;
  /** A function's parameters or a loop's variables, which last until the statement after them ends. */
  isHead?: boolean;
}

export const isName = (text = ""): boolean => /^[A-Za-z_]/.test(text);

/** `text` is without comments. */
export const tokensOf = (text: string): Token[] =>
  [...text.matchAll(/^[ \t]*#.*|\d[\w.]*|\w+|\S/gm)].map((match) => ({ text: match[0], start: match.index }));

/** The index of the bracket that matches the one at `from`, looking forwards or back. */
export function matching(tokens: Token[], from: number, step: 1 | -1): number {
  let at = from;
  for (let depth = 0; tokens[at]; at += step) {
    depth += /^[([]$/.test(tokens[at].text) ? 1 : /^[)\]]$/.test(tokens[at].text) ? -1 : 0;
    if (depth === 0) break;
  }
  return at;
}

/** Those in scope after `tokens[count - 1]`, the latest first. */
export function symbolsIn(
  text: string,
  tokens: Token[],
  count: number,
  builtInTypes: ReadonlySet<string>,
): GlslSymbol[] {
  const scopes: Scope[] = [{ symbols: [] }];
  const types = new Set(builtInTypes);
  const word = (at: number) => tokens[at]?.text;
  const between = (from: number, to: number) =>
    text
      .slice(tokens[from].start, tokens[to + 1]?.start)
      .replace(/\s+/g, " ")
      .trim();
  const afterSizes = (from: number) => {
    let at = from;
    while (word(at) === "[") at = matching(tokens, at, 1) + 1;
    return at;
  };
  const endHeads = () => {
    while (scopes.at(-1)?.isHead) scopes.pop();
  };
  /** The declaration that a comma would continue. */
  let list: { type: string; head: string; depth: number } | undefined;
  let begin = 0;
  let depth = 0;

  function declare(at: number, type: string, head: string): void {
    const scope = scopes[scopes.length - 1];
    const name = word(at);
    list = scope.isHead && scopes.length === 2 ? undefined : { type, head, depth };
    if (word(at + 1) === "(") {
      scope.symbols.push({ name, type, kind: "function", code: `${head} ${between(at, matching(tokens, at + 1, 1))}` });
      scopes.push({ symbols: [], isHead: true });
      list = undefined;
    } else {
      const kind = scope.owner ? "member" : /\bconst\b/.test(head) ? "constant" : "variable";
      scope.symbols.push({ name, type, kind, code: `${head} ${between(at, afterSizes(at + 1) - 1)}` });
    }
  }

  function close(at: number): void {
    endHeads();
    const { owner, symbols = [] } = (scopes.length > 1 && scopes.pop()) || {};
    endHeads();
    if (!owner) return;
    const isStruct = /\bstruct\b/.test(owner.code);
    const outer = scopes[scopes.length - 1].symbols;
    if (isStruct) types.add(owner.name);
    outer.push(owner);
    if (isName(word(at + 1))) declare(at + 1, owner.name, owner.code);
    else if (!isStruct) for (const member of symbols) outer.push(member);
  }

  for (let at = 0; at < count; at++) {
    const token = word(at);
    const macro = /^\s*#\s*define\s+(\w+)(\(?)/.exec(token);
    if (macro) scopes[0].symbols.push({ name: macro[1], kind: macro[2] ? "function" : "constant", code: token.trim() });
    else if (token === "(" || token === "[") depth++;
    else if (token === ")" || token === "]") depth = Math.max(0, depth - 1);
    else if (token === "for") scopes.push({ symbols: [], isHead: true });
    else if (token === "{") {
      const symbols: GlslSymbol[] = [];
      const isType =
        isName(word(at - 1)) && isName(word(at - 2)) && /\b(struct|uniform|buffer|in|out)\b/.test(between(begin, at));
      const owner = isType
        ? { name: word(at - 1), kind: "type" as const, code: between(begin, at - 1), members: symbols }
        : undefined;
      scopes.push({ symbols, owner });
      depth = 0;
    } else if (token === "}") close(at);
    else if (token === ";" && depth === 0) endHeads();
    else if (token === "," && list?.depth === depth && isName(word(at + 1)) && at + 1 < count) {
      declare(at + 1, list.type, list.head);
    } else if (types.has(token)) {
      const name = afterSizes(at + 1);
      if (name < count && isName(word(name))) declare(name, token, between(begin, name - 1));
    }
    if (token === ";" || token === "{") list = undefined;
    const inHead = scopes.at(-1)?.isHead && (token === "(" || token === ",");
    if (inHead || /^(\s*#|[;{}]$)/.test(token)) begin = at + 1;
  }
  return scopes.flatMap(({ symbols }) => symbols).reverse();
}

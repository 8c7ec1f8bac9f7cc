import type { Span } from "../../problem";
import { grouped, plural, reject } from "../diagnostics";
import { MAX_MACRO_TOKENS, MAX_NESTING } from "../limits";
import { type Token, tokenizeText } from "./lexer";
import { join } from "./source";

export interface Macro {
  /** The last may be `__VA_ARGS__`. */
  parameters?: readonly string[];
  body: readonly Token[];
  /** For `__LINE__` and its like: the text of the one token that it stands for here. */
  compute?: (at: Token) => string;
}

/** The macros that a token came out of, which do not expand in it again. */
interface Ancestry {
  name: string;
  depth: number;
  parent?: Ancestry;
}

type Expanded = Token & { ancestry?: Ancestry };

export const makeMacro = (body: string, parameters?: readonly string[]): Macro => ({
  parameters,
  body: tokenizeText(body).slice(0, -1),
});

function cameFrom(token: Expanded, name: string): boolean {
  for (let link = token.ancestry; link; link = link.parent) if (link.name === name) return true;
  return false;
}

const placed = (token: Token, at: Span, ancestry?: Ancestry): Expanded => ({
  kind: token.kind,
  text: token.text,
  line: at.line,
  column: at.column,
  endLine: at.endLine,
  endColumn: at.endColumn,
  startsLine: false,
  spaced: token.spaced,
  ancestry,
});

function stringify(tokens: readonly Token[]): string {
  const text = tokens.map((token, index) => (index && token.spaced ? " " : "") + token.text).join("");
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

/** The body with each `__VA_OPT__(…)` kept or left out. */
function withOptions(body: readonly Token[], keep: boolean): Token[] {
  const result: Token[] = [];
  for (let index = 0; index < body.length; index++) {
    if (body[index].text !== "__VA_OPT__" || body[index + 1]?.text !== "(") result.push(body[index]);
    else {
      const start = index + 2;
      let depth = 0;
      do depth += Number(body[++index].text === "(") - Number(body[index].text === ")");
      while (depth > 0 && index + 1 < body.length);
      if (keep) result.push(...body.slice(start, index));
      else if (result.at(-1)?.text === "##") result.pop();
      else if (body[index + 1]?.text === "##") index++;
    }
  }
  return result;
}

export class Expander {
  private produced = 0;

  constructor(private readonly find: (name: string) => Macro | undefined) {}

  expand(tokens: readonly Token[], output: Token[] = [], depth = 0): Token[] {
    const pending: Expanded[] = [...tokens].reverse();
    for (let token = pending.pop(); token; token = pending.pop()) {
      const macro = token.kind === "word" ? this.find(token.text) : undefined;
      if (!macro || cameFrom(token, token.text) || (macro.parameters && pending.at(-1)?.text !== "(")) {
        output.push(token);
        continue;
      }
      if (macro.compute) {
        const text = macro.compute(token);
        output.push({ ...token, kind: text[0] === '"' ? "string" : "number", text });
        continue;
      }
      const ancestry = { name: token.text, depth: (token.ancestry?.depth ?? 0) + 1, parent: token.ancestry };
      if (depth > MAX_NESTING || ancestry.depth > MAX_NESTING) {
        reject("PG-limit-nesting", token, `Macros are nested more than ${MAX_NESTING} deep here, which is the limit.`);
      }
      const [values, span] = macro.parameters ? this.takeArguments(token, macro.parameters, pending) : [[], token];
      const result = this.substitute(macro, values, span, ancestry, depth);
      for (let index = result.length - 1; index >= 0; index--) pending.push(result[index]);
    }
    return output;
  }

  private charge(count: number, at: Span) {
    this.produced += count;
    if (this.produced <= MAX_MACRO_TOKENS) return;
    reject(
      "PG-limit-macros",
      at,
      `Macros expand to more than ${grouped(MAX_MACRO_TOKENS)} tokens, which is the limit.`,
    );
  }

  private takeArguments(name: Token, parameters: readonly string[], pending: Token[]): [Token[][], Span] {
    const variadic = parameters.at(-1) === "__VA_ARGS__";
    const values: Token[][] = [[]];
    pending.pop();
    for (let depth = 0; ; ) {
      const token = pending.pop();
      if (!token) reject("PG-syntax", name, `The arguments of the macro \`${name.text}\` are never closed with \`)\`.`);
      this.charge(1, name);
      if (token.text === ")" && depth === 0) {
        if (parameters.length === 0 && values.length === 1 && values[0].length === 0) values.pop();
        if (variadic && values.length === parameters.length - 1) values.push([]);
        if (values.length === parameters.length) return [values, join(name, token)];
        const takes = plural(parameters.length, "argument");
        reject("PG-syntax", name, `The macro \`${name.text}\` takes ${takes}, but is given ${values.length}.`);
      }
      if (token.text === "(") depth++;
      if (token.text === ")") depth--;
      if (token.text === "," && depth === 0 && !(variadic && values.length === parameters.length)) values.push([]);
      else values[values.length - 1].push(token);
    }
  }

  /** Arguments keep their own place in the text; the macro's tokens take that of its use. */
  private substitute(macro: Macro, values: Token[][], span: Span, ancestry: Ancestry, depth: number) {
    const { parameters } = macro;
    const body = macro.body.some(({ text }) => text === "__VA_OPT__")
      ? withOptions(macro.body, this.expand(values.at(-1) ?? [], [], depth + 1).length > 0)
      : macro.body;
    const result: Expanded[] = [];
    const argument = (token?: Token): Token[] | undefined => token && values[parameters?.indexOf(token.text) ?? -1];
    let previousWasEmpty = false;
    for (let index = 0; index < body.length; index++) {
      const token = body[index];
      if (token.text === "##") continue;
      const pastes = body[index - 1]?.text === "##";
      const value = argument(token);
      const quoted = token.text === "#" && argument(body[index + 1]);
      let pieces: Expanded[];
      if (quoted) {
        pieces = [placed({ ...token, kind: "string", text: stringify(quoted) }, span)];
        index++;
      } else if (!value) pieces = [placed(token, span, ancestry)];
      else if (pastes || body[index + 1]?.text === "##") pieces = value;
      else pieces = this.expand(value, [], depth + 1);
      const last = result.at(-1);
      if (pastes && last?.text === "," && token.text === "__VA_ARGS__") {
        if (!pieces.length) result.pop();
      } else if (pastes && last && pieces.length && !previousWasEmpty) {
        const glued = tokenizeText(last.text + pieces[0].text).slice(0, -1);
        pieces = [...glued.map((piece) => placed(piece, span, ancestry)), ...pieces.slice(1)];
        result.pop();
      }
      previousWasEmpty = pieces.length === 0 && (previousWasEmpty || !pastes);
      this.charge(1, span);
      for (const piece of pieces) {
        this.charge(1 + (piece.text.length >> 5), span);
        result.push(piece);
      }
    }
    return result;
  }
}

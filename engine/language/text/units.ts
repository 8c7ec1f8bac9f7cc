// The standard's literals with a unit, as calls: `16ms` is `::std::__literal_ms(16)`.
import { type Token, tokenizeText } from "./lexer";
import { join } from "./source";

const DURATION = /^([\d'.]+(?:e[+-]?\d+)?)([mun]?s|min|h)$/;

function call(unit: string, literals: Token[], last: Token): Token[] {
  const span = join(literals[0], last);
  const made = (text: string) =>
    tokenizeText(text)
      .slice(0, -1)
      .map((token) => ({ ...token, ...span, startsLine: false }));
  return [...made(`(::std::__literal_${unit}(`), ...literals, ...made("))")];
}

function takeStrings(tokens: Token[]): Token[] {
  return tokens.splice(tokens.findLastIndex(({ kind }) => kind !== "string") + 1);
}

function unitOf(tokens: readonly Token[], index: number): string | undefined {
  const { kind, text, spaced } = tokens[index];
  if (kind === "number") return text.length > 1 ? DURATION.exec(text)?.[2] : undefined;
  if ((text !== "s" && text !== "sv") || spaced || tokens[index - 1]?.kind !== "string") return undefined;
  // `using std::operator""s` names the operator.
  return tokens[index - 2]?.text === "operator" ? undefined : text === "s" ? "string" : "view";
}

export function withUnitCalls(tokens: Token[]): Token[] {
  if (!tokens.some((_, index) => unitOf(tokens, index))) return tokens;
  const result: Token[] = [];
  tokens.forEach((token, index) => {
    const unit = unitOf(tokens, index);
    if (!unit) result.push(token);
    else if (token.kind !== "number") result.push(...call(unit, takeStrings(result), token));
    else result.push(...call(unit, [{ ...token, text: token.text.slice(0, -unit.length) }], token));
  });
  return result;
}

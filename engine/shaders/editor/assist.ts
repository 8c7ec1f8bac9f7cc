// Completion, signature help and hovers for GLSL, as plain data. Lines and columns count from 1.
import type { ShaderStage } from "../../files";
import type { Span } from "../../problem";
import { withoutComments } from "../glsl/text";
import { builtInsOf, LAYOUT_QUALIFIERS, TYPE_NAMES } from "./builtIns";
import { type GlslSymbol, isName, matching, symbolsIn, type Token, tokensOf } from "./symbols";

interface Position {
  line: number;
  column: number;
}

const LENGTH: GlslSymbol = { name: "length", kind: "function", code: "int length()", about: "The number of elements." };

const offsetOf = (text: string, { line, column }: Position) =>
  text.split("\n", line - 1).reduce((sum, before) => sum + before.length + 1, column - 1);

function componentsOf(type: string): GlslSymbol[] {
  const [, prefix, size] = /^([iub]?)vec(\d)$/.exec(type) ?? [];
  const scalar = { i: "int", u: "uint", b: "bool" }[prefix] ?? "float";
  return ["xyzw", "rgba"].flatMap((letters) => {
    const all = letters.slice(0, Number(size ?? 0));
    const runs = [...all].map((_, n) => all.slice(0, n + 1)).slice(1);
    return [...all, ...runs].map((name) => {
      const part = name.length === 1 ? scalar : `${prefix}vec${name.length}`;
      return { name, kind: "member" as const, type: part, code: `${part} ${name}` };
    });
  });
}

/** The text as seen from one of its tokens, or from a gap before it. */
class Place {
  readonly tokens: Token[];
  /** Of the word at the position, or else of the next token. */
  readonly index: number;
  readonly inProse: boolean;
  private readonly code: string;

  constructor(
    text: string,
    position: Position,
    private readonly stage?: ShaderStage,
  ) {
    const offset = offsetOf(text, position);
    this.code = withoutComments(text);
    this.tokens = tokensOf(this.code);
    const isBefore = ({ text, start }: Token) => start + text.length + Number(/^\w/.test(text)) <= offset;
    this.index = this.tokens.findLastIndex(isBefore) + 1;
    this.inProse =
      /\s$/.test(withoutComments(`${text.slice(0, offset)}x`)) ||
      /^\s*#[^\n]*$/.test(text.slice(offset - position.column + 1, offset));
  }

  word(at: number): string {
    return this.tokens[at]?.text ?? "";
  }

  /** The parenthesis that is open here, and how many commas follow it. */
  call(): { open: number; commas: number } | undefined {
    let commas = 0;
    for (let at = this.index - 1; at >= 0 && !/^[;{}]$/.test(this.word(at)); at--) {
      if (this.word(at) === "(") return { open: at, commas };
      if (this.word(at) === ",") commas++;
      else if (/^[)\]]$/.test(this.word(at))) at = matching(this.tokens, at, -1);
    }
  }

  /** The shader's own names, the nearest first, and then GLSL's. */
  visible(count = this.index): GlslSymbol[] {
    return [...symbolsIn(this.code, this.tokens, count, TYPE_NAMES), ...builtInsOf(this.stage)];
  }

  /** What the word here may be. */
  candidates(count?: number): GlslSymbol[] {
    const visible = this.visible(count);
    if (this.word(this.index - 1) === ".") return this.membersAt(this.index - 2, visible);
    return this.word((this.call()?.open ?? 0) - 1) === "layout"
      ? [...LAYOUT_QUALIFIERS, ...visible.filter(({ kind }) => kind === "constant")]
      : visible;
  }

  /** Of the value whose last token is at `end`. */
  private membersAt(end: number, visible: GlslSymbol[]): GlslSymbol[] {
    const chain: { name: string; indexed: boolean }[] = [];
    for (let at = end; chain.length === 0 || this.word(at + 1) === "."; at -= 2) {
      const indexed = this.word(at) === "]";
      while (/^[)\]]$/.test(this.word(at))) at = matching(this.tokens, at, -1) - 1;
      chain.unshift({ name: this.word(at), indexed });
    }
    return chain.reduce((among, { name, indexed }) => {
      const symbol = among.find((candidate) => candidate.name === name);
      const declared = symbol?.type ?? symbol?.name ?? "";
      const type = indexed && !symbol?.code.includes("[") ? declared.replace(/^mat(\dx)?/, "vec") : declared;
      if (!indexed && symbol?.kind !== "function" && symbol?.code.includes("[")) return [LENGTH];
      return (
        visible.find((candidate) => candidate.members && candidate.name === type)?.members ??
        componentsOf(type === "T" ? "vec4" : type)
      );
    }, visible);
  }
}

export function completeGlsl(text: string, position: Position, stage?: ShaderStage) {
  const place = new Place(text, position, stage);
  const isNumber = /^\d/.test(place.word(place.index)) && place.tokens[place.index].start < offsetOf(text, position);
  if (place.inProse || isNumber || TYPE_NAMES.has(place.word(place.index - 1))) return [];
  const seen = new Set<string>();
  return place
    .candidates()
    .filter(({ name }) => !seen.has(name) && seen.add(name))
    .map(({ name, kind, code, about }) => ({
      label: name,
      kind,
      detail: code === name ? "" : code,
      rank: about || code === name ? 2 : 1,
      about,
    }));
}

export function signatureHelpGlsl(text: string, position: Position, stage?: ShaderStage) {
  const place = new Place(text, position, stage);
  const call = place.inProse ? undefined : place.call();
  const name = call && place.word(call.open - 1);
  const overloads = place.visible().filter((symbol) => symbol.name === name && symbol.kind === "function");
  const listOf = ({ code }: GlslSymbol) =>
    /\((.*?)\)/
      .exec(code)?.[1]
      .split(",")
      .map((label) => label.trim())
      .filter(Boolean) ?? [];
  const chosen = overloads.find((overload) => listOf(overload).length > (call?.commas ?? 0)) ?? overloads.at(0);
  if (!call || !chosen) return undefined;
  const parameters = listOf(chosen).map((label) => ({ label, name: /(\w*)(\[.*)?$/.exec(label)?.[1] ?? "" }));
  return { name: chosen.name, label: chosen.code, parameters, activeParameter: call.commas, about: chosen.about };
}

export function hoverGlsl(
  text: string,
  position: Position,
  stage?: ShaderStage,
): { span: Span; code: string; about?: string } | undefined {
  const place = new Place(text, position, stage);
  const name = place.word(place.index);
  const column = position.column + (place.tokens[place.index]?.start ?? 0) - offsetOf(text, position);
  if (place.inProse || !isName(name) || column > position.column) return undefined;
  const symbol = place.candidates(place.index + 1).find((candidate) => candidate.name === name);
  if (!symbol || (symbol.code === name && !symbol.about)) return undefined;
  const span = { line: position.line, column, endLine: position.line, endColumn: column + name.length };
  return { span, code: symbol.code, about: symbol.about };
}

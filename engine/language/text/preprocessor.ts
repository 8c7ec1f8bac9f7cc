import { NOT_MODELLED, type Problem } from "../../problem";
import { notModelled, problemAt, reject } from "../diagnostics";
import type { Library } from "../library";
import { evaluateCondition } from "./condition";
import type { Token } from "./lexer";
import { Expander, type Macro, makeMacro } from "./macros";
import { PREDEFINED } from "./predefined";

/** These change glm only before its header is read, and playground.h has read it by then. */
const LATE_GLM_OPTION = /^GLM_FORCE_(?!DEPTH_ZERO_TO_ONE|RADIANS)/;

const libraryMacros = new WeakMap<object, Macro>();

function libraryMacro(library: Library, name: string): Macro | undefined {
  const declaration = library.lookup(name);
  if (declaration?.kind !== "macro") return undefined;
  const macro = libraryMacros.get(declaration) ?? makeMacro(declaration.body, declaration.parameters);
  libraryMacros.set(declaration, macro);
  return macro;
}

function parseDefinition(name: Token, rest: Token[]): Macro {
  if (rest[0]?.text !== "(" || rest[0].spaced) return { body: rest };
  const close = rest.findIndex((token) => token.text === ")");
  const list = rest.slice(1, close);
  const wellFormed = list.every((token, index) =>
    index % 2 ? token.text === "," : token.kind === "word" || token.text === "...",
  );
  if (close < 0 || !wellFormed)
    reject("PG-syntax", name, `The parameters of \`${name.text}\` are not a list of names.`);
  const parameters = list.filter((_, index) => index % 2 === 0);
  return {
    parameters: parameters.map(({ text }) => (text === "..." ? "__VA_ARGS__" : text)),
    body: rest.slice(close + 1),
  };
}

interface Conditional {
  start: Token;
  active: boolean;
  /** No later branch may be taken. */
  settled: boolean;
}

export class Preprocessor {
  /** The program's own macros; undefined for what it has removed. */
  readonly macros = new Map<string, Macro | undefined>();
  readonly warnings: Problem[] = [];
  private readonly conditionals: Conditional[] = [];
  private readonly expander = new Expander((name) => this.find(name));

  constructor(private readonly library: Library) {}

  find(name: string): Macro | undefined {
    if (this.macros.has(name)) return this.macros.get(name);
    return PREDEFINED.get(name) ?? libraryMacro(this.library, name);
  }

  /** With `partial`, the text is cut short and conditionals may be left open. */
  run(tokens: readonly Token[], partial = false): Token[] {
    const output: Token[] = [];
    const last = tokens.length - 1;
    const startsDirective = (index: number) => tokens[index].startsLine && tokens[index].text === "#";
    for (let start = 0, end = 1; start < last; start = end++) {
      const directive = startsDirective(start);
      while (end < last && !(directive ? tokens[end].startsLine : startsDirective(end))) end++;
      if (directive) this.directive(tokens.slice(start + 1, end));
      else if (this.active) this.expander.expand(tokens.slice(start, end), output);
    }
    const open = this.conditionals.pop();
    if (open && !partial) reject("PG-syntax", open.start, `This \`#${open.start.text}\` has no \`#endif\`.`);
    output.push(tokens[last]);
    return output;
  }

  private get active(): boolean {
    return this.conditionals.at(-1)?.active ?? true;
  }

  private directive([word, ...rest]: Token[]) {
    if (!word || this.conditional(word, rest) || !this.active) return;
    const words = () => rest.map((token) => token.text).join(" ");
    switch (word.text) {
      case "include":
        return;
      case "pragma":
        if (rest[0]?.text === "pack")
          notModelled(rest[0], "`#pragma pack`", "Remove it, and use `offsetof` and `sizeof`.");
        return;
      case "define": {
        const name = this.macroName(word, rest);
        if (LATE_GLM_OPTION.test(name.text))
          this.warn(name, `\`${name.text}\` has no effect: glm is already included.`);
        this.macros.set(name.text, parseDefinition(name, rest.slice(1)));
        return;
      }
      case "undef":
        this.macros.set(this.macroName(word, rest).text, undefined);
        return;
      case "warning":
        this.warn(word, `#warning ${words()}`);
        return;
      case "error":
        return reject("PG-syntax", word, `#error ${words()}`);
      case "line":
        return notModelled(word, "`#line`");
      case "version":
        return reject(NOT_MODELLED, word, "This is GLSL, and the playground does not model shaders of your own.", {
          fix: "Use the built-in shaders, through `pgCreatePipeline` or `pgCreateShaderModule`.",
        });
      default:
        reject("PG-syntax", word, `\`#${word.text}\` is not a preprocessor directive.`);
    }
  }

  private warn(at: Token, message: string) {
    this.warnings.push({ ...problemAt("PG-preprocessor", at, message), severity: "warning" });
  }

  private macroName(word: Token, [name]: Token[]): Token {
    if (name?.kind !== "word") reject("PG-syntax", word, `\`#${word.text}\` needs the name of a macro.`);
    return name;
  }

  private conditional(word: Token, rest: Token[]): boolean {
    if (/^if(n?def)?$/.test(word.text)) {
      const active = this.active && this.holds(word, rest);
      this.conditionals.push({ start: word, active, settled: active || !this.active });
      return true;
    }
    if (!/^(elif(n?def)?|else|endif)$/.test(word.text)) return false;
    const open = this.conditionals.at(-1);
    if (!open) reject("PG-syntax", word, `This \`#${word.text}\` has no \`#if\` before it.`);
    if (word.text === "endif") this.conditionals.pop();
    open.active = !open.settled && (word.text === "else" || word.text === "endif" || this.holds(word, rest));
    open.settled ||= open.active;
    return true;
  }

  private holds(word: Token, rest: Token[]): boolean {
    const defined = (tokens: Token[]) => this.find(this.macroName(word, tokens).text) !== undefined;
    if (word.text.endsWith("def")) return defined(rest) !== word.text.endsWith("ndef");
    const resolved: Token[] = [];
    for (let index = 0; index < rest.length; index++) {
      if (rest[index].text !== "defined") resolved.push(rest[index]);
      else {
        const bracketed = rest[index + 1]?.text === "(";
        const text = defined([rest[index + (bracketed ? 2 : 1)]]) ? "1" : "0";
        resolved.push({ ...rest[index], kind: "number", text });
        index += bracketed ? 3 : 1;
      }
    }
    return evaluateCondition(word, this.expander.expand(resolved));
  }
}

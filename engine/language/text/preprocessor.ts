import type { ForcedInclude } from "../../files";
import { fileIndexOf, localLine } from "../../lines";
import { NOT_MODELLED, type Problem } from "../../problem";
import { problemAt, reject } from "../diagnostics";
import type { Library } from "../library";
import { evaluateCondition } from "./condition";
import { type HeaderName, hasHeader, headerName, type Includes } from "./includes";
import type { Token } from "./lexer";
import { Expander, type Macro, makeMacro } from "./macros";
import { Packing } from "./packing";
import { LANGUAGE_MACROS, type Language, PREDEFINED } from "./predefined";
import { type Segment, segmentsOf } from "./segments";
import { withUnitCalls } from "./units";

const DEPTH_OPTION = "GLM_FORCE_DEPTH_ZERO_TO_ONE";
const EMPTY = makeMacro("");
const NO_ASSERT = makeMacro("((void)0)", ["__VA_ARGS__"]);

/** Without these, a text is a snippet whose includes are all ignored. */
export interface Setting {
  language?: Language;
  includes?: Includes;
  /** The text does not start with playground.h. */
  whole?: boolean;
  /** As with `-D`. */
  defines?: Readonly<Record<string, string>>;
}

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
  // GNU's `args...` is another name for `__VA_ARGS__`.
  const named = list.at(-1)?.text === "..." && list.at(-2)?.kind === "word" ? list.splice(-2, 1)[0].text : undefined;
  const wellFormed = list.every((token, index) =>
    index % 2 ? token.text === "," : token.kind === "word" || token.text === "...",
  );
  if (close < 0 || !wellFormed)
    reject("PG-syntax", name, `The parameters of \`${name.text}\` are not a list of names.`);
  const parameters = list.filter((_, index) => index % 2 === 0);
  return {
    parameters: parameters.map(({ text }) => (text === "..." ? "__VA_ARGS__" : text)),
    body: rest.slice(close + 1).map((token) => (token.text === named ? { ...token, text: "__VA_ARGS__" } : token)),
  };
}

const warning = (at: Token, message: string, fix?: string): Problem => ({
  ...problemAt("PG-preprocessor", at, message, fix ? { fix } : {}),
  severity: "warning",
});

/** The C library's macros are always there, but a program that does not include them may declare `float M_PI = …`. */
const declaredConstants = (tokens: readonly Token[]) =>
  tokens
    .filter(
      ({ text }, index) =>
        tokens[index + 1]?.text === "=" &&
        PREDEFINED.has(text) &&
        /^(float|double|int|long|auto|\w+_t)$/.test(tokens[index - 1]?.text ?? ""),
    )
    .map(({ text }) => text);

interface Conditional {
  start: Token;
  active: boolean;
  /** No later branch may be taken. */
  settled: boolean;
}

/** Works through one translation unit. */
export class Preprocessor {
  /** The program's own macros; undefined for what it has removed. */
  readonly macros = new Map<string, Macro | undefined>();
  readonly warnings: Problem[] = [];
  /** Warnings about glm's options that are defined when it has been included. */
  readonly lateOptions: Problem[] = [];
  /** The `GLM_…` macros that were defined when glm was first included, which are the ones that count. */
  glmOptions?: string[];
  private conditionals: Conditional[] = [];
  private output: Token[] = [];
  private readonly expander = new Expander((name) => this.find(name));
  private readonly packing = new Packing();
  private readonly readOnce = new Set<number>();
  private readonly computed: Map<string, Macro>;
  private readonly ofLanguage: Map<string, Macro>;
  private depth = 0;

  constructor(
    private readonly library: Library,
    private readonly setting: Setting = {},
  ) {
    const { language = "c++", includes, whole, defines = {} } = setting;
    const pathAt = ({ line }: Token) => (whole && includes?.pathOf(fileIndexOf(line))) || "program.cpp";
    let counter = 0;
    const computers: Record<string, (at: Token) => string> = {
      __LINE__: ({ line }) => String(Math.abs(localLine(line))),
      __FILE__: (at) => JSON.stringify(pathAt(at)),
      __FILE_NAME__: (at) => JSON.stringify(pathAt(at).replace(/.*\//, "")),
      __COUNTER__: () => String(counter++),
    };
    this.computed = new Map(Object.entries(computers).map(([name, compute]) => [name, { body: [], compute }]));
    this.ofLanguage = LANGUAGE_MACROS[language];
    for (const [name, body] of Object.entries(defines)) this.macros.set(name, makeMacro(body));
    if (!whole) this.glmOptions = [DEPTH_OPTION];
  }

  find(name: string): Macro | undefined {
    if (this.macros.has(name)) return this.macros.get(name);
    if (name === "assert") return this.macros.get("NDEBUG") && NO_ASSERT;
    if (name === DEPTH_OPTION) return this.setting.whole ? undefined : EMPTY;
    const ofCompiler = name[0] === "_" ? (this.computed.get(name) ?? this.ofLanguage.get(name)) : undefined;
    return ofCompiler ?? PREDEFINED.get(name) ?? libraryMacro(this.library, name);
  }

  /** With `partial`, the text is cut short and conditionals may be left open. */
  run(tokens: readonly Token[], partial = false, forced: readonly ForcedInclude[] = []): Token[] {
    this.output = [];
    for (const { path, quoted, line } of forced) {
      const span = { line, column: 1, endLine: line, endColumn: 2 };
      this.includeHeader({ path, quoted, span });
    }
    this.read(segmentsOf(tokens), partial);
    this.output.push(tokens[tokens.length - 1]);
    return this.setting.language === "c" ? this.output : withUnitCalls(this.output);
  }

  private read(segments: readonly Segment[], partial = false) {
    const outer = this.conditionals;
    this.conditionals = [];
    for (const { directive, tokens } of segments) {
      const start = this.output.length;
      if (directive) this.directive(tokens);
      else if (this.active) {
        for (const name of declaredConstants(tokens)) if (!this.macros.has(name)) this.macros.set(name, undefined);
        this.packing.mark(this.expander.expand(tokens, this.output), start);
      }
      if (tokens.length)
        this.setting.includes?.charge(directive ? tokens.length : this.output.length - start, tokens[0]);
    }
    const open = this.conditionals.pop();
    if (open && !partial) reject("PG-syntax", open.start, `This \`#${open.start.text}\` has no \`#endif\`.`);
    this.conditionals = outer;
  }

  private include(word: Token, rest: Token[]) {
    if (!this.setting.includes) return;
    const header = headerName(rest) ?? headerName(this.expander.expand(rest));
    if (!header)
      reject("PG-syntax", word, '`#include` needs a file, as in `#include "mesh.h"` or `#include <vector>`.');
    this.includeHeader(header);
  }

  private includeHeader(header: HeaderName) {
    const { includes } = this.setting;
    if (!includes) return;
    const found = includes.open(header, this.depth);
    if (found === "glm") this.glmOptions ??= this.definedNames().filter((name) => name.startsWith("GLM_"));
    if (typeof found !== "number" || this.readOnce.has(found)) return;
    this.depth++;
    this.read(segmentsOf(includes.tokensOf(found)));
    this.depth--;
  }

  definedNames(): string[] {
    return [...this.macros.keys()].filter((name) => this.macros.get(name));
  }

  private define(word: Token, rest: Token[]) {
    const name = this.macroName(word, rest);
    // Radians are all that glm has, whatever is defined.
    if (/^GLM_FORCE_(?!RADIANS)/.test(name.text) && this.glmOptions?.includes(name.text) === false) {
      const fix = this.setting.whole ? "Define it before the first `#include` that reaches glm." : undefined;
      this.lateOptions.push(warning(name, `\`${name.text}\` has no effect: glm is already included.`, fix));
    }
    this.macros.set(name.text, parseDefinition(name, rest.slice(1)));
  }

  private get active(): boolean {
    return this.conditionals.at(-1)?.active ?? true;
  }

  private directive([word, ...rest]: readonly Token[]) {
    if (!word || this.conditional(word, rest) || !this.active) return;
    const words = () => rest.map((token) => token.text).join(" ");
    switch (word.text) {
      case "include":
        return this.include(word, rest);
      case "pragma":
        if (rest[0]?.text === "once") this.readOnce.add(fileIndexOf(word.line));
        if (rest[0]?.text === "pack") this.packing.apply(rest[0], this.expander.expand(rest.slice(1)));
        return;
      case "define":
        return this.define(word, rest);
      case "undef":
        this.macros.set(this.macroName(word, rest).text, undefined);
        return;
      case "warning":
        this.warnings.push(warning(word, `#warning ${words()}`));
        return;
      case "error":
        return reject("PG-syntax", word, `#error ${words()}`);
      case "line":
        // Problems stay on the lines that the editor shows.
        return;
      case "version":
        return reject(NOT_MODELLED, word, "This is GLSL, but it stands in a C++ file.", {
          fix: "Put it in a file of its own, such as `shader.vert` or `shader.frag`.",
        });
      default:
        reject("PG-syntax", word, `\`#${word.text}\` is not a preprocessor directive.`);
    }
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
      if (rest[index].text === "__has_include" && rest[index + 1]?.text === "(") {
        const close = rest.findIndex(({ text }, at) => at > index && text === ")");
        const inner = rest.slice(index + 2, close);
        const header = close < 0 ? undefined : (headerName(inner) ?? headerName(this.expander.expand(inner)));
        if (!header) reject("PG-syntax", rest[index], "`__has_include` needs a file, as in `__has_include(<vector>)`.");
        resolved.push({ ...rest[index], kind: "number", text: hasHeader(header, this.setting.includes) ? "1" : "0" });
        index = close;
      } else if (rest[index].text !== "defined") resolved.push(rest[index]);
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

// glslang's log, as problems on the project's lines.
import { NOT_MODELLED, type Problem, type Span } from "../../problem";
import { SHADER_ERROR, type ShaderError } from "../error";
import { FAILED_INCLUDE, type Source } from "./includes";

/** The first whose pattern matches "token: complaint" words it. `$1` is the pattern's group. */
const WORDINGS: [pattern: RegExp, message: string, fix?: string][] = [
  [
    /^#version: .*(310|140) or higher|^#version: must occur first/,
    "A Vulkan shader must begin with its GLSL version.",
    "Make `#version 450` the first line.",
  ],
  [/Missing entry point/, "The shader has no `main`.", "Add `void main() { … }`."],
  [
    /No function definition \(body\) found:\s*(\w+)/,
    "`$1` is called, but has no body.",
    "Define it, or remove the call.",
  ],
  [/Recursion detected:\s*(\w+)/, "`$1` is part of a recursion, which GLSL does not allow.", "Write it as a loop."],
  [
    /^gl_Frag(Color|Data): undeclared/,
    "Vulkan's GLSL has no `gl_Frag$1`.",
    "Declare `layout(location = 0) out vec4 color;`, and write to that.",
  ],
  [/^gl_(Vertex|Instance)ID: undeclared/, "Vulkan's GLSL has no `gl_$1ID`.", "Write `gl_$1Index`."],
  [/^(\w+): undeclared identifier/, "`$1` is not declared.", "Check its spelling, or declare it above this line."],
  [
    /^(\w+): no matching overloaded function/,
    "There is no function `$1` that takes these arguments.",
    "Check its spelling, and the number and types of the arguments.",
  ],
  [
    /requires location for user input/,
    "In Vulkan, every input and output needs a location.",
    "Put `layout(location = 0)`, with a number that is free, before it.",
  ],
  [
    /requires? layout\(binding=X\)/,
    "In Vulkan, every block, sampler and image needs a binding.",
    "Put `layout(binding = 0)`, with the number of its descriptor, before it.",
  ],
  [
    /non-opaque uniform/,
    "In Vulkan, a uniform that is no sampler or image must stand in a block.",
    "Write `layout(binding = 0) uniform Name { … };`, or use `layout(push_constant)`.",
  ],
  [/^(\w+): must be qualified as flat/, "An input of type `$1` cannot be interpolated.", "Put `flat` before `in`."],
  [
    /cannot convert from '(.+)' to '(.+)'/,
    "A `$1` cannot be converted to a `$2`.",
    "Convert it with a constructor, or pick components.",
  ],
  [
    /^(\S+): wrong operand types.*left-hand operand of type '(.+)' and a right operand of type '(.+?)'/,
    "`$1` does not take a `$2` and a `$3`.",
    "Convert one side with a constructor, or pick components.",
  ],
  [/^(\w+): vector swizzle selection out of range/, "`.$1` names a component that this vector does not have."],
  [/syntax error, unexpected \$end/, "The shader ends too early.", "Look for a missing `}` or `;`."],
  [/memory exhausted/, "This nests too deeply for the compiler."],
];

const TOKEN_NAMES: Partial<Record<string, string>> = {
  LEFT_PAREN: "`(`",
  RIGHT_PAREN: "`)`",
  LEFT_BRACE: "`{`",
  RIGHT_BRACE: "`}`",
  LEFT_BRACKET: "`[`",
  RIGHT_BRACKET: "`]`",
  COMMA: "`,`",
  SEMICOLON: "`;`",
  COLON: "`:`",
  DOT: "`.`",
  EQUAL: "`=`",
  STAR: "`*`",
  SLASH: "`/`",
  PLUS: "`+`",
  DASH: "`-`",
  IDENTIFIER: "name",
  FLOATCONSTANT: "number",
  INTCONSTANT: "number",
};

/** glslang says " temp highp 3-component vector of float". */
const withGlslTypes = (text: string) =>
  text
    .replace(
      /' ?(?:(?:layout\([^)]*\)|temp|global|const|uniform|buffer|in|out|smooth|flat|highp|mediump|lowp)\s*?\b ?| )+/g,
      (match, at) => (/(from|to|type) $/.test(text.slice(0, at)) ? "'" : match),
    )
    .replace(/(\d)-component vector of (f|\w)\w+/g, (_, size, kind) => `${kind === "f" ? "" : kind}vec${size}`)
    .replace(/(\d)X(\d) matrix of float/g, (_, columns, rows) => `mat${columns}${rows === columns ? "" : `x${rows}`}`);

function wordingOf(token: string, complaint: string): Pick<Problem, "message" | "fix"> {
  const plain = withGlslTypes(complaint).replace(/\s+/g, " ").trim();
  for (const [pattern, message, fix] of WORDINGS) {
    const match = pattern.exec(token ? `${token}: ${plain}` : plain);
    const filled = (text: string) => text.replace(/\$(\d)/g, (_, group) => match?.[group] ?? "");
    if (match) return { message: filled(message), fix: fix && filled(fix) };
  }
  const said = plain.startsWith("syntax error")
    ? plain.replace(/\b[A-Z][A-Z_\d]+\b/g, (name) => TOKEN_NAMES[name] ?? `\`${name.toLowerCase()}\``)
    : plain;
  return { message: `${token ? `\`${token}\`: ${said}` : said.charAt(0).toUpperCase() + said.slice(1)}.` };
}

/** Of the token where the line has it, or else of all that the line holds. */
export function spanIn({ lines, origins }: Source, index: number, token = ""): Span {
  const text = lines[index];
  const found = /^\w+$/.test(token) ? text.search(new RegExp(`\\b${token}\\b`)) : -1;
  const [start, end] = found < 0 ? [Math.max(0, text.search(/\S/)), text.length] : [found, found + token.length];
  return { line: origins[index], column: start + 1, endLine: origins[index], endColumn: Math.max(end, start + 1) + 1 };
}

export function problemOf({ id, message, fix }: ShaderError, span: Span): Problem {
  return { id, severity: "error", span, message, fix, count: 1 };
}

/** glslang notices a missing `;` only at the next token, which is usually on the next line. */
function missingSemicolon(source: Source, index: number, complaint: string): Problem | undefined {
  const before = source.lines.findLastIndex((line, n) => n < index && /^\s*[^\s#]/.test(line));
  if (!/expecting .*SEMICOLON/.test(complaint) || before < 0) return undefined;
  if (
    !/[\w)\]]$|^\s*}\s*\w+$|\+\+$/.test(source.lines[before]) ||
    /^\s*(if|else|for|while)\b/.test(source.lines[before])
  )
    return undefined;
  const span = spanIn(source, before);
  const quickFixes = [{ title: "Add `;`", edits: [{ span: { ...span, column: span.endColumn }, text: ";" }] }];
  const message = "A `;` is missing at the end of this line.";
  return { id: SHADER_ERROR, severity: "error", span, message, fix: "Add it.", count: 1, quickFixes };
}

/** The first error of a failed compilation; glslang stops there. */
export function firstError(source: Source, log: string[]): Problem {
  const text = log.join("\n");
  const said = /^(?:INTERNAL )?ERROR: (?:\d+:(\d+): (?:'(.*?)' :)?)?(?:Linking \w+ stage: )?(.*(?:\n {4}.*)?)/m.exec(
    text,
  );
  const [, line, token = "", complaint = "the compiler gave no reason"] = said ?? [];
  const named = /(?:found|detected):\s*(\w+)/.exec(complaint)?.[1];
  const firstNamed = named ? source.lines.findIndex((code) => new RegExp(`\\b${named}\\b`).test(code)) : 0;
  const index = Math.max(0, Math.min(line ? Number(line) - 1 : firstNamed, source.lines.length - 1));
  const span = spanIn(source, index, named ?? token);

  const include = complaint.includes(FAILED_INCLUDE) && source.failedIncludes.get(index);
  if (include) return problemOf(include, { ...span, column: 1 });
  // Many extensions are newer than our glslang. One that is only enabled, and not used, does no harm.
  const extension = /extension not supported: (GL_[A-Z]+_\w+)/.exec(text)?.[1];
  if (extension) {
    const message = `The playground's compiler does not know the extension \`${extension}\`.`;
    const at = Math.max(
      0,
      source.lines.findIndex((code) => code.includes(extension)),
    );
    return { id: NOT_MODELLED, severity: "error", span: spanIn(source, at, extension), message, count: 1 };
  }
  return (
    missingSemicolon(source, index, complaint) ?? {
      id: SHADER_ERROR,
      severity: "error",
      span,
      count: 1,
      ...wordingOf(token, complaint),
    }
  );
}

// Help while typing. It works on text that does not parse.
import type { Project } from "../../files";
import { membersOf } from "../../language/compile/members";
import type { Entity } from "../../language/compile/scope";
import type { Library } from "../../language/library";
import { type Token, tokenize } from "../../language/text/lexer";
import { plainSpan, Source } from "../../language/text/source";
import { spell, unqualified } from "../../language/types";
import { MAX_SOURCE_BYTES } from "../../limits";
import { declarationOf, signaturesOf, spellSignature } from "./describe";
import { finished, type Probed, prefixAt, probe } from "./probe";
import type { Hover, Position, SignatureHelp } from "./types";

export { complete } from "./completion";

/** What the probed token names. Where its statement did not compile, the outermost meaning is the best guess. */
function entityOf({ token, entity, object, scope, context }: Probed): Entity | undefined {
  if (object) return object.kind === "struct" ? object.layout.scope?.own(token.text) : undefined;
  return entity ?? (scope ? undefined : context.fileScope.find(token.text));
}

export function signatureHelp(
  text: string,
  position: Position,
  library: Library,
  project?: Project,
): SignatureHelp | undefined {
  // Inside a number or a string, the argument's start gives the same answer.
  const here = tokenAt(text, position, (token) => token.kind !== "symbol" && token.kind !== "word");
  const prefix = prefixAt(text, here ?? position);
  if (!prefix) return undefined;
  const { source, tokens, open } = prefix;
  const lastStatement = tokens.findLastIndex((token) => token.text === ";");
  const calls = open.filter(
    ({ index }) => index > lastStatement && tokens[index].text === "(" && tokens[index - 1]?.kind === "word",
  );
  for (const { index, commas } of calls.slice(-3).reverse()) {
    const name = tokens[index - 1].text;
    const signatures = probe(source, finished(prefix), tokens[index - 1], { library, project }, (probed) =>
      signaturesOf(entityOf(probed), name),
    );
    const signature = signatures.find(({ parameters }) => parameters.length > commas) ?? signatures[0];
    if (!signature) continue;
    const { parameters } = signature;
    const activeParameter = parameters.at(-1)?.label === "..." ? Math.min(commas, parameters.length - 1) : commas;
    return { name, label: spellSignature(name, signature), parameters, activeParameter };
  }
  return undefined;
}

const touches = (token: Token, { line, column }: Position) =>
  token.line === line && token.column <= column && column <= token.endColumn;

function tokenAt(text: string, position: Position, wanted: (token: Token) => boolean): Token | undefined {
  if (text.length > MAX_SOURCE_BYTES) return undefined;
  return tokenize(new Source(text)).find((token) => touches(token, position) && wanted(token));
}

function describe(probed: Probed, library: Library): Omit<Hover, "span"> | undefined {
  const { token, object, preprocessor, context } = probed;
  const name = token.text;
  const member = object && membersOf(object).find((each) => each.name === name);
  if (object && member) {
    const owner = spell({ ...unqualified(object), alias: undefined });
    return { code: spell(member.type, `${owner}::${name}`), topic: library.lookup(owner) && owner };
  }
  const macro = object ? undefined : preprocessor.find(name);
  if (macro) {
    const body = macro.body
      .map(({ text, spaced }) => (spaced ? ` ${text}` : text))
      .join("")
      .trim();
    return {
      code: `#define ${name}${macro.parameters ? `(${macro.parameters.join(", ")})` : ""} ${body}`.slice(0, 500),
    };
  }
  const entity = entityOf(probed);
  const code = entity && declarationOf(entity, name);
  if (!code) return undefined;
  const declaration = library.lookup(name);
  if (!declaration || entity !== context.fileScope.parent?.own(name)) return { code };
  return { code, topic: declaration.kind === "enumerator" ? declaration.type : name };
}

export function hover(text: string, position: Position, library: Library, project?: Project): Hover | undefined {
  if (text.length > MAX_SOURCE_BYTES) return undefined;
  const source = new Source(text);
  const tokens = tokenize(source);
  const token = tokens.find((each) => each.kind === "word" && touches(each, position));
  const found = token && probe(source, tokens, token, { library, project }, (probed) => describe(probed, library));
  return found && { span: plainSpan(token), ...found };
}

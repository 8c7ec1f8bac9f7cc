// Finds the declarations in a header's text, and their names, without parsing it.
import type { Header } from "../library";

/** "class-template" is also an alias template; "template" is a function or variable template, or a concept. */
export type NameKind = "type" | "class-template" | "template" | "value" | "namespace";

/** Whatever is declared under one name, with the operators and specializations that stand below it. */
export interface Entry {
  namespace: string;
  kind: NameKind;
  text: string;
}

/** Each starts in column 1, after the `;` or `}` of the one before, and perhaps a comment. */
function declarationsIn(text: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (const { index, 0: boundary } of text.matchAll(/[;}]\n+(?=[^\s}])/g)) {
    pieces.push(text.slice(start, index + 1));
    start = index + boundary.length;
  }
  return [...pieces, text.slice(start)].map((piece) => piece.replace(/^(\s*\/\/.*)*\s*/, "")).filter(Boolean);
}

/** What follows the first `<…>` or `(…)`. */
function afterBrackets(text: string): string {
  let [angles, rounds] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    const mark = text[index];
    if (mark === "(" || mark === ")") rounds += mark === "(" ? 1 : -1;
    else if (!rounds && (mark === "<" || mark === ">")) angles += mark === "<" ? 1 : -1;
    else continue;
    if (!angles && !rounds) return text.slice(index + 1).trimStart();
  }
  return "";
}

/** What follows `template <…>` and its requirements, each of which is `name<…>` or `(…)`. */
function afterTemplateHead(text: string): string {
  let rest = afterBrackets(text);
  while (/^(requires\b|&&|\|\|)/.test(rest)) rest = afterBrackets(rest);
  return rest;
}

const TYPE =
  /^(?:struct|class|union|enum(?: class)?) (?:alignas\(\w+\) )?(\w+)(?: final)? *(?:[{;\n]|:(?!:))|^using (\w+) =/;
const TYPEDEF = /^typedef [^;]*?\(\*(\w+)\)|^typedef [\s\S]*\b(\w+);\s*$/;
const OTHER = /^(?!struct |class |enum )(?:decltype\(auto\)|[^(={;])*?(::)?\b(\w+)(<.*>)? *[(={;[]/;

/** Nothing for an operator, a specialization or a member defined outside its class. */
function declared(text: string): [name: string, kind: NameKind] | undefined {
  const isTemplate = text.startsWith("template");
  const head = isTemplate ? afterTemplateHead(text) : text;
  const type = TYPE.exec(head) ?? TYPEDEF.exec(head);
  if (type) return [type[1] ?? type[2], isTemplate ? "class-template" : "type"];
  const other = OTHER.exec(head.replace(/^(\w+ )*decltype\(auto\)/, "auto").replace(/<[^(;={]*>(?=[&* ]+\w)/, ""));
  if (!other || other[1] || other[3] || /^[^({]*\boperator\b/.test(head)) return undefined;
  return [other[2], isTemplate ? "template" : "value"];
}

const enumeratorsOf = (text: string) =>
  /^(typedef )?enum (?!class)/.test(text)
    ? [...text.matchAll(/[{,]\s*(\w+)(?=\s*[=,}])/g)].map((match) => match[1])
    : [];

export class HeaderIndex {
  /** By namespace, and then by name. */
  private readonly tables = new Map<string, Map<string, Entry>>();
  private readonly enumerators = new Set<string>();
  private members?: Map<string, NameKind>;
  readonly namespaces = new Set<string>();

  constructor(private readonly headers: readonly Header[]) {
    for (const { namespace } of headers) {
      const parts = namespace.split("::");
      for (const index of parts.keys()) this.namespaces.add(parts.slice(0, index + 1).join("::"));
    }
  }

  entries(namespace: string): ReadonlyMap<string, Entry> {
    let table = this.tables.get(namespace);
    if (table) return table;
    table = new Map();
    if (!this.namespaces.has(namespace)) return table;
    this.tables.set(namespace, table);
    for (const header of this.headers) if (header.namespace === namespace) this.add(header, table);
    return table;
  }

  kindOf(qualified: string): NameKind | undefined {
    if (this.namespaces.has(qualified)) return "namespace";
    const gap = qualified.lastIndexOf("::");
    const kind = this.entries(gap < 0 ? "" : qualified.slice(0, gap)).get(qualified.slice(gap < 0 ? 0 : gap + 2))?.kind;
    return this.enumerators.has(qualified) ? "value" : kind;
  }

  /** Of a type or a template that some class of the headers has as a member. */
  memberKind(name: string): NameKind | undefined {
    this.members ??= new Map(
      this.headers.flatMap(({ text }) =>
        [...text.matchAll(/^ {4}((?:template|using|struct|class|enum|typedef)\b.*(?:(?<=>)\n.*)?)/gm)].flatMap(
          (match) => {
            const found = declared(match[1]);
            return found && found[1] !== "value" && !this.isOwnName(found, text) ? [found] : [];
          },
        ),
      ),
    );
    return this.members.get(name);
  }

  /** A constructor template. */
  private isOwnName([name, kind]: [string, NameKind], text: string): boolean {
    return kind === "template" && (text.includes(`class ${name} `) || text.includes(`struct ${name} `));
  }

  private add({ namespace, text }: Header, table: Map<string, Entry>) {
    let entry: Entry | undefined;
    for (const piece of declarationsIn(text)) {
      const found = declared(piece);
      const enumerators = enumeratorsOf(piece);
      if (found || enumerators.length)
        entry = (found && table.get(found[0])) || { namespace, kind: found?.[1] ?? "value", text: "" };
      if (!entry) throw new Error(`A header must start with a declaration that has a name: ${piece.slice(0, 60)}`);
      if (found) table.set(found[0], entry);
      if (found?.[1] === "template" && entry.kind === "value") entry.kind = "template";
      entry.text += `${piece}\n`;
      for (const name of enumerators) {
        table.set(name, entry);
        this.enumerators.add(namespace ? `${namespace}::${name}` : name);
      }
    }
  }
}

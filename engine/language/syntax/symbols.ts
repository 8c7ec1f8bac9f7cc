// What the grammar must know of names: which are types, and which take template arguments.

/** A "class-template" gives a type, and a "template" a function, a value or a concept's verdict. */
export type NameKind = "type" | "class-template" | "template" | "value" | "namespace";

export interface Meaning {
  kind: NameKind;
  members?: Symbols;
  /** The qualified name of a library's namespace or type. */
  path?: string;
  /** It is what some name of this spelling means, since the scope to look in is not known. */
  guessed?: boolean;
}

export class Symbols {
  readonly names = new Map<string, Meaning>();
  /** Base classes, and what `using namespace` brings in. */
  readonly used: Meaning[] = [];

  constructor(
    readonly parent?: Symbols,
    /** It holds a template's parameters. What that template declares belongs to the scope around it. */
    readonly isTemplateHead = false,
  ) {}
}

export const isTypeKind = (kind: NameKind | undefined) => kind === "type" || kind === "class-template";

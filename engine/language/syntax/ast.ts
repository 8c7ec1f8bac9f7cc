// Trees are shared between runs and between the instances of a template, so nothing may change one.
import type { Span } from "../../problem";
import type { Token } from "../text/lexer";
import type { Type } from "../types";

/** The name of every destructor. */
export const DESTRUCTOR = "~";
/** The name of every conversion function. They differ in what they return. */
export const CONVERSION_FUNCTION = "operator (conversion)";

export interface NamePart {
  token: Token;
  templateArguments?: TemplateArgument[];
  /** The `decltype(x)` before a `::`, or the `T` of `operator T`. */
  type?: TypeNode;
}

/** A lone name that the parser does not know as a type is a value, until it is looked up. */
export type TemplateArgument = { type: TypeNode } | { value: Expression };

export interface Name {
  span: Span;
  parts: NamePart[];
  /** It starts with `::`. */
  global: boolean;
}

export interface TemplateParameter {
  kind: "type" | "value" | "template";
  name: Token;
  pack?: boolean;
  /** Of a value. */
  type?: TypeNode;
  initializer?: TemplateArgument;
  /** The concept that stands for `typename`. */
  constraint?: Name;
}

export interface TemplateHead {
  parameters: TemplateParameter[];
  requires?: Expression;
}

export interface Templated {
  template?: TemplateHead;
  /** The head of the class template, for a member that is defined outside it. */
  classHead?: TemplateHead;
}

export interface Signature {
  parameters: Parameter[];
  /** It ends in C's `...`. */
  variadic?: boolean;
  constMethod?: boolean;
  /** The `&` or `&&` after the parameters. */
  objectReference?: string;
}

export type TypeNode = { span: Span } & (
  | { kind: "builtin"; type: Type; constraint?: Name }
  /** `tag` is the `struct` or `enum` before it. */
  | { kind: "named"; name: Name; tag?: string }
  | { kind: "decltype"; of: Expression }
  | { kind: "const" | "pointer"; of: TypeNode }
  | { kind: "memberPointer"; of: TypeNode; owner: Name }
  | { kind: "reference"; of: TypeNode; rvalue: boolean }
  | { kind: "array"; of: TypeNode; length?: Expression }
  | ({ kind: "function"; of: TypeNode } & Signature)
  /** `words` are the names in it, of which some are packs. */
  | { kind: "expansion"; of: TypeNode; words: string[] }
);

export interface Parameter {
  span: Span;
  type: TypeNode;
  name?: Token;
  initializer?: Expression;
}

export interface BraceItem {
  designator?: Token;
  /** C's `[index] =`. */
  index?: Expression;
  value: Expression;
}

export interface Capture {
  name: Token;
  byReference: boolean;
  /** An expansion makes it a pack. */
  initializer?: Expression;
}

export type Requirement =
  | { kind: "type"; type: TypeNode }
  | { kind: "valid"; value: Expression; constraint?: Name }
  | { kind: "true"; value: Expression };

export type Expression = { span: Span; parenthesized?: boolean } & (
  | { kind: "number" | "character"; token: Token }
  | { kind: "string"; tokens: Token[] }
  | { kind: "keyword"; word: "true" | "false" | "nullptr" | "__null" | "this" }
  | { kind: "name"; name: Name }
  | { kind: "unary"; operator: string; operand: Expression }
  | { kind: "increment"; operator: string; prefix: boolean; operand: Expression }
  | { kind: "binary"; operator: string; left: Expression; right: Expression }
  /** `operator` is what stands before the `=`. */
  | { kind: "assign"; operator: string; left: Expression; right: Expression }
  | { kind: "conditional"; condition: Expression; whenTrue: Expression; whenFalse: Expression }
  | { kind: "call"; callee: Expression; arguments: Expression[] }
  | { kind: "index"; object: Expression; index: Expression }
  /** `written` is the whole name, where it is more than a word: `Base::f`, `get<0>`, `operator bool`. */
  | { kind: "member"; object: Expression; name: Token; arrow: boolean; written?: Name }
  | { kind: "cast"; style: string; type: TypeNode; operand: Expression }
  /** `literal` is C's `(T){…}`. */
  | { kind: "construct"; type: TypeNode; initializer: Initializer; literal?: boolean }
  | { kind: "braces"; items: BraceItem[] }
  | { kind: "sizeof" | "alignof" | "typeid"; of: TemplateArgument }
  | { kind: "offsetof"; type: TypeNode; path: (Token | Expression)[] }
  | { kind: "throw"; operand?: Expression }
  | { kind: "new"; placement: Expression[]; type: TypeNode; length?: Expression; initializer?: Initializer }
  | { kind: "delete"; array: boolean; operand: Expression }
  | { kind: "expansion"; pattern: Expression; words: string[] }
  /** A left fold starts with its first operand, and a right fold with its last. */
  | { kind: "fold"; operator: string; left: boolean; operands: Expression[] }
  | { kind: "packSize"; name: Token }
  | { kind: "requires"; parameters: Parameter[]; requirements: Requirement[] }
  | {
      kind: "lambda";
      captureDefault?: string;
      captures: Capture[];
      mutable: boolean;
      function: FunctionNode;
      /** Every word in the body: what a default capture may have to take. */
      mentions: Set<string>;
    }
);

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { kind: Kind };

/** `= value`, `{…}` or `(…)`. */
export type Initializer =
  { style: "copy" | "braces"; value: Expression } | { style: "parentheses"; values: Expression[]; span: Span };

export interface Specifiers {
  static?: boolean;
  threadLocal?: boolean;
  extern?: boolean;
  inline?: boolean;
  constexpr?: boolean;
  explicit?: boolean;
  /** The condition of `explicit(…)`. */
  explicitIf?: Expression;
  mutable?: boolean;
  virtual?: boolean;
  friend?: boolean;
  typedef?: boolean;
  alignment?: TemplateArgument;
  /** The largest alignment that members may have. */
  pack?: number;
}

export interface Declarator {
  name: Token;
  /** The struct or namespace in `Vertex::count`. */
  owner?: Name;
  /** Of a specialization. */
  templateArguments?: TemplateArgument[];
  type: TypeNode;
  /** The names of a structured binding. */
  bindings?: Token[];
  initializer?: Initializer;
  /** Of a bit-field. */
  width?: Expression;
}

export interface MemberInitializer {
  name: Name;
  initializer: Initializer;
  /** Where a `...` follows. */
  words?: string[];
}

export interface FunctionNode extends Signature, Templated {
  name: Token;
  owner?: Name;
  /** Of a specialization. */
  templateArguments?: TemplateArgument[];
  /** Absent for a constructor and a destructor. */
  returns?: TypeNode;
  /** `returns` stands after the parameters, and may name them. */
  trailing?: boolean;
  specifiers: Specifiers;
  requires?: Expression;
  noexcept?: boolean;
  override?: boolean;
  defaulted?: boolean;
  deleted?: boolean;
  pure?: boolean;
  memberInitializers?: MemberInitializer[];
  body?: StatementOf<"block">;
  /** A statement of its body did not parse. */
  damaged?: boolean;
  /** The one variable that every `return` names, if there is one. */
  returned?: string;
}

export type Access = "public" | "protected" | "private";

export interface Handler {
  /** Absent for `catch (...)`. */
  parameter?: Parameter;
  body: Statement;
}

export type Statement = { span: Span } & (
  | { kind: "empty" | "break" | "continue" }
  | { kind: "expression"; value: Expression }
  /** A "group" opens no scope: a type's definition with the variables declared after it, or `extern "C" {…}`. */
  | { kind: "block" | "group"; statements: Statement[] }
  | ({ kind: "variables"; specifiers: Specifiers; declarators: Declarator[] } & Templated)
  | { kind: "function"; function: FunctionNode }
  | ({
      kind: "struct";
      name: Token;
      owner?: Name;
      templateArguments?: TemplateArgument[];
      union: boolean;
      specifiers?: Specifiers;
      bases?: { type: TypeNode; access: Access; virtual: boolean }[];
      members?: { statement: Statement; access: Access }[];
      /** Nothing is declared with it, so its members belong to what is around it. */
      anonymous?: boolean;
      final?: boolean;
      /** A member did not parse. */
      damaged?: boolean;
    } & Templated)
  | {
      kind: "enum";
      name: Token;
      scoped: boolean;
      underlying?: TypeNode;
      enumerators: { name: Token; value?: Expression }[];
      /** It is declared ahead of its enumerators. */
      opaque?: boolean;
    }
  | { kind: "alias"; name: Token; type: TypeNode; template?: TemplateHead }
  | { kind: "concept"; name: Token; value: Expression; template: TemplateHead }
  /** A deduction guide, as a function that returns the class. */
  | { kind: "guide"; function: FunctionNode }
  | { kind: "friend"; name: Name }
  /** `as` is the name of a namespace alias. `words` are there where a `...` follows. */
  | { kind: "using"; name: Name; namespace: boolean; as?: Token; words?: string[] }
  | { kind: "namespace"; name?: Token; inline?: boolean; statements: Statement[] }
  | { kind: "static_assert"; condition: Expression; message?: Expression }
  | { kind: "if"; setup: Statement[]; condition: Expression; constant: boolean; body: Statement; otherwise?: Statement }
  | { kind: "loop"; setup: Statement[]; condition?: Expression; step?: Expression; body: Statement; bodyFirst: boolean }
  | { kind: "range-for"; setup: Statement[]; declarator: Declarator; range: Expression; body: Statement }
  | { kind: "switch"; setup: Statement[]; condition: Expression; statements: Statement[] }
  | { kind: "case"; value?: Expression }
  | { kind: "return"; value?: Expression }
  | { kind: "try"; body: Statement; handlers: Handler[] }
  | { kind: "label" | "goto"; name: Token }
);

export type StatementOf<Kind extends Statement["kind"]> = Statement & { kind: Kind };

export const plainName = (token: Token): Name => ({ parts: [{ token }], global: false, span: token });

export const namedType = (name: Name): TypeNode => ({ kind: "named", name, span: name.span });

export const lastPart = ({ parts }: Name) => parts[parts.length - 1];

/** What stands before the last `::`. */
export const ownerOf = (name: Name): Name | undefined =>
  name.parts.length > 1 ? { ...name, parts: name.parts.slice(0, -1) } : undefined;

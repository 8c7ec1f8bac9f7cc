import type { Span } from "../../problem";
import type { Token } from "../text/lexer";
import type { Type } from "../types";

export interface NamePart {
  token: Token;
  templateArguments?: TemplateArgument[];
}

export type TemplateArgument = { type: TypeNode } | { value: Expression };

export interface Name {
  span: Span;
  parts: NamePart[];
  /** It starts with `::`. */
  global: boolean;
}

export type TypeNode = { span: Span } & (
  | { kind: "builtin"; type: Type }
  | { kind: "named"; name: Name }
  | { kind: "decltype"; of: Expression }
  | { kind: "const" | "pointer"; of: TypeNode }
  | { kind: "reference"; of: TypeNode; rvalue: boolean }
  | { kind: "array"; of: TypeNode; length?: Expression }
  | { kind: "function"; of: TypeNode; parameters: Parameter[] }
);

export interface Parameter {
  span: Span;
  type: TypeNode;
  name?: Token;
  initializer?: Expression;
}

export interface BraceItem {
  designator?: Token;
  value: Expression;
}

export interface Capture {
  name: Token;
  byReference: boolean;
  initializer?: Expression;
}

export type Expression = { span: Span } & (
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
  | { kind: "member"; object: Expression; name: Token; arrow: boolean }
  | { kind: "cast"; style: string; type: TypeNode; operand: Expression }
  | { kind: "construct"; type: TypeNode; initializer: Initializer }
  | { kind: "braces"; items: BraceItem[] }
  | { kind: "sizeof" | "alignof"; of: TemplateArgument }
  | { kind: "offsetof"; type: TypeNode; path: (Token | Expression)[] }
  | { kind: "throw"; operand: Expression }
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
  constexpr?: boolean;
  explicit?: boolean;
  mutable?: boolean;
  alignment?: TemplateArgument;
}

export interface Declarator {
  name: Token;
  /** The struct or namespace in `Vertex::count`. */
  owner?: Name;
  type: TypeNode;
  /** The names of a structured binding. */
  bindings?: Token[];
  initializer?: Initializer;
}

export interface FunctionNode {
  name: Token;
  owner?: Name;
  /** Absent for a constructor. */
  returns?: TypeNode;
  parameters: Parameter[];
  specifiers: Specifiers;
  constMethod?: boolean;
  defaulted?: boolean;
  memberInitializers?: { name: Token; initializer: Initializer }[];
  body?: StatementOf<"block">;
}

export type Statement = { span: Span } & (
  | { kind: "empty" | "break" | "continue" }
  | { kind: "expression"; value: Expression }
  /** A "group" opens no scope: it is a type's definition with the variables declared after it. */
  | { kind: "block" | "group"; statements: Statement[] }
  | { kind: "variables"; specifiers: Specifiers; declarators: Declarator[] }
  | { kind: "function"; function: FunctionNode }
  | {
      kind: "struct";
      name: Token;
      union: boolean;
      specifiers?: Specifiers;
      members?: { statement: Statement; hidden: boolean }[] /** A member did not parse. */;
      damaged?: boolean;
    }
  | {
      kind: "enum";
      name: Token;
      scoped: boolean;
      underlying?: TypeNode;
      enumerators: { name: Token; value?: Expression }[];
    }
  | { kind: "alias"; name: Token; type: TypeNode }
  | { kind: "using"; name: Name; namespace: boolean }
  | { kind: "namespace"; name?: Token; statements: Statement[] }
  | { kind: "static_assert"; condition: Expression; message?: Expression }
  | { kind: "if"; setup: Statement[]; condition: Expression; constant: boolean; body: Statement; otherwise?: Statement }
  | { kind: "loop"; setup: Statement[]; condition?: Expression; step?: Expression; body: Statement; bodyFirst: boolean }
  | { kind: "range-for"; setup: Statement[]; declarator: Declarator; range: Expression; body: Statement }
  | { kind: "switch"; setup: Statement[]; condition: Expression; statements: Statement[] }
  | { kind: "case"; value?: Expression }
  | { kind: "return"; value?: Expression }
);

export type StatementOf<Kind extends Statement["kind"]> = Statement & { kind: Kind };

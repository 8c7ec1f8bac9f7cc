// What the files of a program share. Each file has scopes of its own, and a name there leads to what is kept here.
import type { Span } from "../../problem";
import type { TypeOf } from "../types";
import type { Overload } from "./functions";
import type { Global } from "./globals";
import type { Scope, Template } from "./scope";

/** Each file that includes a header reads its text at the same place. */
export const isSamePlace = (a: Span | undefined, b: Span) => a?.line === b.line && a.column === b.column;

export const placeKey = ({ line, column }: Span) => `${line}:${column}`;

export class Linker {
  /** These are by qualified name, and a function's has its parameters after it. */
  readonly functions = new Map<string, Overload>();
  readonly variables = new Map<string, Global>();
  readonly classes = new Map<string, TypeOf<"struct">>();
  readonly enums = new Map<string, { type: TypeOf<"enum">; at?: Span }>();
  readonly templates = new Map<string, Template>();
  /** Definitions that only add to something shared, by their places, with the file that read each. */
  readonly read = new Map<string, Scope>();
  /** Variables that were declared without being defined, with their first use. */
  readonly used = new Map<Global, Span>();
  /** Each file's scope for a namespace, by its qualified name. */
  readonly namespaces = new Map<string, Scope[]>();

  openNamespace(scope: Scope, path: string): Scope {
    scope.isNamespace = true;
    scope.path = path;
    this.namespaces.set(path, [...(this.namespaces.get(path) ?? []), scope]);
    return scope;
  }
}

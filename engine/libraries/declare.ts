// Libraries declared in C's own notation.
import type { Declaration, Field, Header, Library } from "../language/library";

/** From "const char* path" or "int count = 0". */
export function field(declaration: string): Field {
  const [typeAndName, initializer] = declaration.split(" = ");
  const gap = typeAndName.lastIndexOf(" ");
  return { type: typeAndName.slice(0, gap), name: typeAndName.slice(gap + 1), initializer };
}

export const hostFunction = (returns: string, ...parameters: string[]): Declaration => ({
  kind: "function",
  returns,
  parameters: parameters.map(field),
});

export const unmodelledNames = (names: string): Record<string, Declaration> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, { kind: "unmodelled" }]));

/** Names that start with two underscores serve the headers alone, and are not offered to people. */
export function libraryOf(declarations: Record<string, Declaration>, ...headers: Header[]): Library {
  const names = Object.keys(declarations).filter(
    (name) => !name.startsWith("__") && declarations[name].kind !== "unmodelled",
  );
  return {
    lookup: (name) => (Object.hasOwn(declarations, name) ? declarations[name] : undefined),
    names: () => names,
    headers,
  };
}

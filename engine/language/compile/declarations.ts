// Enums, aliases, namespaces and `using`.
import { typeError } from "../diagnostics";
import { conversion } from "../runtime/arithmetic";
import type { StatementOf } from "../syntax/ast";
import { INT, type IntType, LONG, quoteType, type TypeOf, UINT, ULONG } from "../types";
import type { Context } from "./context";
import { promoted } from "./convert";
import { lookUp } from "./names";
import { integerConstant, resolveType } from "./resolveType";
import { Scope } from "./scope";
import type { Execute } from "./signals";
import { compileAll } from "./statements";
import { markBroken } from "./variables";

/** The types that g++ gives an enum without a fixed one. */
export function enumRepresentation(values: readonly number[]): Pick<TypeOf<"enum">, "underlying" | "promoted"> {
  const within = (low: number, high: number) => values.every((value) => value >= low && value < high);
  const fitsInt = within(-(2 ** 31), 2 ** 31);
  const underlying = within(0, 2 ** 32) ? UINT : fitsInt ? INT : within(0, 2 ** 64) ? ULONG : LONG;
  return { underlying, promoted: fitsInt ? INT : underlying };
}

export function declareEnum(c: Context, { name, scoped, underlying: written, enumerators }: StatementOf<"enum">) {
  const fixed = written ? resolveType(c, written) : scoped ? INT : undefined;
  if (fixed && fixed.kind !== "int")
    typeError(name, `An enum's underlying type must be an integer, not ${quoteType(fixed)}.`);
  const scope = new Scope(c.scope);
  const values: number[] = [];
  for (const enumerator of enumerators) {
    const node = enumerator.value;
    const given = node && c.attempt(() => c.within(scope, () => integerConstant(c, node, "An enumerator's value")));
    const value = given ?? Number(values.at(-1) ?? -1) + 1;
    if (fixed && (conversion(value < 0 ? LONG : ULONG, fixed)?.(value) ?? value) !== value) {
      c.attempt(() => typeError(enumerator.name, `${value} does not fit in ${quoteType(fixed)}.`));
    }
    values.push(value);
    // Until the enum is complete, its enumerators are plain integers.
    c.attempt(() =>
      c.declare(
        enumerator.name,
        { kind: "constant", type: fixed ?? enumRepresentation([value]).promoted, value },
        scope,
      ),
    );
  }
  const representation = fixed
    ? { underlying: fixed, promoted: promoted(fixed) as IntType }
    : enumRepresentation(values);
  const type: TypeOf<"enum"> = {
    kind: "enum",
    id: `${name.text}@${name.line}:${name.column}`,
    name: name.text,
    scoped,
    scope,
    ...representation,
  };
  enumerators.forEach((enumerator, index) => {
    const entity = { kind: "constant", type, value: values[index] } as const;
    scope.entities.set(enumerator.name.text, entity);
    if (!scoped && !c.attempt(() => c.declare(enumerator.name, entity) ?? true)) markBroken(c, enumerator);
  });
  c.declare(name, { kind: "type", type });
}

export function declareAlias(c: Context, { name, type: node }: StatementOf<"alias">) {
  const type = resolveType(c, node);
  const earlier = c.scope.entities.get(name.text);
  if (earlier?.kind === "type" && earlier.type.id === type.id) return;
  c.declare(name, {
    kind: "type",
    type: type.const || type.kind === "reference" ? type : { ...type, alias: name.text },
  });
}

export function declareUsing(c: Context, { name, namespace }: StatementOf<"using">) {
  const entity = lookUp(c, name);
  if (!namespace) c.scope.entities.set(name.parts[name.parts.length - 1].token.text, entity);
  else if (entity.kind === "namespace") c.scope.used.add(entity.scope);
  else if (entity.kind === "type" && entity.type.kind === "enum") c.scope.used.add(entity.type.scope);
  else typeError(name.span, `${c.source.quote(name.span)} is not a namespace.`);
}

export function declareNamespace(c: Context, { name, statements, span }: StatementOf<"namespace">): Execute {
  if (!c.scope.isNamespace) typeError(span, "A namespace can stand only at the top level.");
  const earlier = name && c.scope.entities.get(name.text);
  let scope = earlier?.kind === "namespace" ? earlier.scope : c.scope;
  if (name && scope === c.scope) {
    scope = new Scope(c.scope);
    scope.isNamespace = true;
    c.declare(name, { kind: "namespace", scope });
  }
  return c.within(scope, () => compileAll(c, statements));
}

// Working out a template's arguments by holding its text against types. What is found is checked by substitution.
import {
  type Expression,
  lastPart,
  type Name,
  namedType,
  type Parameter,
  type TemplateArgument,
  type TemplateHead,
  type TypeNode,
} from "../syntax/ast";
import { decayed, isCArray, isConst, pointerTo, referenceTo, SIZE, type Type, unqualified } from "../types";
import type { Context } from "./context";
import { decayedFunction, functionValueType } from "./functionPointers";
import { ancestors } from "./hierarchy";
import { lookUp } from "./names";
import { packNamed } from "./packs";
import type { Entity, Scope } from "./scope";
import { flattened, keyOf, typeEntity } from "./templateArguments";
import { isLvalue, type Value } from "./value";

const wordCache = new WeakMap<object, Set<string>>();

/** The first word of each name in a piece of a tree. */
function wordsIn(node: object): Set<string> {
  let words = wordCache.get(node);
  if (words) return words;
  words = new Set();
  if ("parts" in node) words.add((node as Name).parts[0].token.text);
  for (const [field, child] of Object.entries(node)) {
    if (typeof child === "object" && field !== "span" && field !== "token")
      for (const word of wordsIn(child)) words.add(word);
  }
  wordCache.set(node, words);
  return words;
}

const loneWord = (node: TypeNode | Expression) =>
  (node.kind === "named" || node.kind === "name") &&
  node.name.parts.length === 1 &&
  !node.name.parts[0].templateArguments
    ? node.name.parts[0].token.text
    : undefined;

const withoutConst = (node: TypeNode): TypeNode => (node.kind === "const" ? node.of : node);

const builtInTemplate = (name: string): Entity => ({ kind: "template", name: `std::${name}` });

/** The template that a type is an instance of, and then its arguments. */
export function takenApart(type: Type): Entity[] | undefined {
  if (type.kind === "vector")
    return [builtInTemplate(type.list ? "initializer_list" : "vector"), typeEntity(type.element)];
  if (type.kind === "array" && type.std)
    return [builtInTemplate("array"), typeEntity(type.element), { kind: "constant", type: SIZE, value: type.length }];
  if (type.kind !== "struct") return undefined;
  const { instance } = type.layout;
  return (
    instance && [
      { kind: "template", name: instance.template.name, template: instance.template },
      ...flattened(instance.args),
    ]
  );
}

export class Deduction {
  readonly found: Map<string, Entity>;
  /** The parameters that are not given. */
  private readonly open: Set<string>;
  private readonly packs: Set<string>;

  constructor(
    private readonly c: Context,
    private readonly scope: Scope,
    { parameters }: TemplateHead,
    given = new Map<string, Entity>(),
  ) {
    this.found = new Map(given);
    this.open = new Set(parameters.map(({ name }) => name.text).filter((name) => !given.has(name)));
    this.packs = new Set(parameters.filter(({ pack }) => pack).map(({ name }) => name.text));
  }

  private dependsOnOpen(node: object): boolean {
    const words = wordsIn(node);
    for (const name of this.open) if (words.has(name)) return true;
    return false;
  }

  private isOpen(word: string | undefined): word is string {
    return word !== undefined && this.open.has(word);
  }

  private set(name: string, entity: Entity): boolean {
    const earlier = this.found.get(name);
    if (!earlier) return !!this.found.set(name, entity);
    if (earlier.kind === "constant" && entity.kind === "constant") return earlier.value === entity.value;
    return keyOf([earlier]) === keyOf([entity]);
  }

  /** Holds patterns, of which some may be expansions, against a list. Those left over at the end are no obstacle. */
  private each<P, A>(
    patterns: readonly P[],
    actual: readonly A[],
    wordsOf: (pattern: P) => string[] | undefined,
    match: (pattern: P, actual: A) => boolean,
  ): boolean {
    let next = 0;
    for (const [index, pattern] of patterns.entries()) {
      const words = wordsOf(pattern);
      if (!words) {
        if (next < actual.length && !match(pattern, actual[next++])) return false;
        continue;
      }
      const names = words.filter((word) => this.packs.has(word) && this.open.has(word));
      if (!names.length || index < patterns.length - 1) {
        const lengths = words.map((word) => {
          const given = this.found.get(word);
          return given?.kind === "pack"
            ? given.items.length
            : (!this.packs.has(word) && packNamed(this.scope, word)?.length) || 0;
        });
        next += Math.max(...lengths);
        continue;
      }
      const earlier = names.map((name) => this.found.get(name));
      const items = names.map((): Entity[] => []);
      for (const each of actual.slice(next)) {
        for (const name of names) this.found.delete(name);
        if (!match(pattern, each)) return false;
        for (const [at, name] of names.entries()) items[at].push(...[this.found.get(name) ?? []].flat());
      }
      return names.every((name, at) => {
        const before = earlier[at];
        if (before) this.found.set(name, before);
        else this.found.delete(name);
        return items[at].length < actual.length - next || this.set(name, { kind: "pack", items: items[at] });
      });
    }
    return true;
  }

  matchArguments(patterns: readonly TemplateArgument[], actual: readonly Entity[]): boolean {
    const nodes = patterns.map((pattern) => ("type" in pattern ? pattern.type : pattern.value));
    return this.each(
      nodes,
      actual,
      (node) => (node.kind === "expansion" ? node.words : undefined),
      (node, entity) =>
        this.matchEntity(node.kind === "expansion" ? ("of" in node ? node.of : node.pattern) : node, entity),
    );
  }

  private matchEntity(node: TypeNode | Expression, entity: Entity): boolean {
    const word = loneWord(node);
    if (this.isOpen(word)) return this.set(word, entity);
    if (entity.kind !== "type") return true;
    if (node.kind === "name") return this.matchType(namedType(node.name), entity.type);
    return "of" in node || node.kind === "named" ? this.matchType(node as TypeNode, entity.type) : true;
  }

  private matchInstance(name: Name, type: Type, orDerived: boolean): boolean {
    const { token, templateArguments } = lastPart(name);
    const qualifier = { ...name, parts: [...name.parts.slice(0, -1), { token }] };
    const isParameter = name.parts.length === 1 && this.open.has(token.text);
    const isDependent = [...wordsIn(name.parts.slice(0, -1)), name.parts[0].token.text].some(
      (word) => this.open.has(word) || this.found.has(word),
    );
    if (!templateArguments || (!isParameter && isDependent)) return true;
    let named = isParameter ? undefined : this.c.within(this.scope, () => lookUp(this.c, qualifier));
    if (named?.kind === "type") named = takenApart(named.type)?.[0];
    const alias = named?.kind === "template" ? named.template : undefined;
    if (alias?.node.kind === "alias") {
      const inner = new Deduction(this.c, alias.scope, alias.head);
      if (!inner.matchType(alias.node.type, type, orDerived)) return false;
      const args = alias.head.parameters.map(
        (parameter): Entity => inner.found.get(parameter.name.text) ?? { kind: "broken" },
      );
      const known = args.findIndex(({ kind }) => kind === "broken");
      return known === 0 || this.matchArguments(templateArguments, flattened(known < 0 ? args : args.slice(0, known)));
    }
    const isInstance = (parts: Entity[] | undefined) => parts && (!named || keyOf([named]) === keyOf([parts[0]]));
    let parts = takenApart(type);
    if (!isInstance(parts))
      parts = orDerived
        ? ancestors(type)
            .map((base) => takenApart(base.type))
            .find(isInstance)
        : undefined;
    if (!parts) return false;
    return (!isParameter || this.set(token.text, parts[0])) && this.matchArguments(templateArguments, parts.slice(1));
  }

  matchParameters(parameters: readonly Parameter[], types: readonly Type[]): boolean {
    return this.each(
      parameters.map(({ type }) => type),
      types,
      (node) => (node.kind === "expansion" ? node.words : undefined),
      (node, type) => this.matchType(withoutConst(node.kind === "expansion" ? node.of : node), type),
    );
  }

  /** `orDerived` lets a base class of the type be the one that matches. */
  matchType(node: TypeNode, type: Type, orDerived = false): boolean {
    if (!this.dependsOnOpen(node)) return true;
    switch (node.kind) {
      case "named": {
        const word = loneWord(node);
        return this.isOpen(word) ? this.set(word, typeEntity(type)) : this.matchInstance(node.name, type, orDerived);
      }
      case "const":
        return this.matchType(node.of, unqualified(type), orDerived);
      case "pointer":
        return type.kind === "pointer" && this.matchType(node.of, type.to, orDerived);
      case "reference":
        return type.kind === "reference" && this.matchType(node.of, type.to);
      case "memberPointer":
        return (
          type.kind === "memberPointer" &&
          this.matchType(namedType(node.owner), type.of) &&
          this.matchType(node.of, type.to)
        );
      case "array":
        if (!isCArray(type) || !this.matchType(node.of, type.element)) return false;
        return (
          !node.length ||
          (type.length >= 0 && this.matchEntity(node.length, { kind: "constant", type: SIZE, value: type.length }))
        );
      case "function":
        return (
          type.kind === "function" &&
          this.matchType(node.of, type.returns) &&
          this.matchParameters(node.parameters, type.parameters)
        );
      default:
        return true;
    }
  }

  private matchList(node: TypeNode, values: Value[]): boolean {
    if (node.kind === "array") {
      const length: Entity = { kind: "constant", type: SIZE, value: values.length };
      return (
        values.every((value) => this.matchValue(node.of, value)) &&
        (!node.length || this.matchEntity(node.length, length))
      );
    }
    const part = node.kind === "named" ? lastPart(node.name) : undefined;
    const [element] = part?.token.text === "initializer_list" ? (part.templateArguments ?? []) : [];
    return !element || !("type" in element) || values.every((value) => this.matchValue(element.type, value));
  }

  private matchValue(node: TypeNode, value: Value): boolean {
    if (!this.dependsOnOpen(node)) return true;
    const referred = node.kind === "reference" ? node.of : node;
    if (value.items)
      return this.matchList(
        withoutConst(referred),
        value.items.map((item) => item.value),
      );
    if (value.builtin && !value.overloads) decayedFunction(this.c, value);
    const type = value.overloads ? functionValueType(this.c, value) : value.type;
    if (!type) return true;
    if (node.kind === "array") return this.matchType({ ...node, kind: "pointer" }, decayed(type), true);
    if (node.kind === "function") return this.matchType({ kind: "pointer", of: node, span: node.span }, type);
    if (node.kind !== "reference")
      return this.matchType(withoutConst(node), type.kind === "function" ? pointerTo(type) : decayed(type), true);
    if (withoutConst(referred).kind === "function" && type.kind === "pointer") return this.matchType(referred, type.to);
    const forwards = node.rvalue && this.isOpen(loneWord(referred)) && isLvalue(value);
    return this.matchType(
      referred,
      forwards ? referenceTo(type) : value.place || !isConst(type) ? type : unqualified(type),
      true,
    );
  }

  matchCall(parameters: readonly Parameter[], args: readonly Value[]): boolean {
    return this.each(
      parameters.map(({ type }) => type),
      args,
      (node) => (node.kind === "expansion" ? node.words : undefined),
      (node, value) => this.matchValue(node.kind === "expansion" ? node.of : node, value),
    );
  }

  /** Whether each parameter that these nodes name has been found. */
  covers(nodes: object): boolean {
    const words = wordsIn(nodes);
    return [...this.open].every((name) => !words.has(name) || this.found.has(name));
  }
}

// The library's declarations as types and entities. They are made on first use and kept across runs.
import type { Declaration, Field, Library } from "../library";
import { asScalar, compact } from "../runtime/arithmetic";
import { HostStorage, storeHostResult } from "../runtime/hostResults";
import { standardNamespace } from "../std/namespaces";
import type { Expression } from "../syntax/ast";
import { parseAssignment } from "../syntax/expressions";
import { Parser } from "../syntax/parser";
import { parseType } from "../syntax/types";
import { tokenizeText } from "../text/lexer";
import { Preprocessor } from "../text/preprocessor";
import { Source, TEXT_START } from "../text/source";
import {
  addMember,
  completeLayout,
  decayed,
  functionOf,
  isCArray,
  newStruct,
  pointerTo,
  type Type,
  unqualified,
  withConst,
} from "../types";
import { Context } from "./context";
import { enumRepresentation } from "./declarations";
import type { HostFunction } from "./hostLink";
import { resolveType } from "./resolveType";
import { type Entity, Scope } from "./scope";
import { staticVariable } from "./storage";

const MAX_REMEMBERED_NAMES = 20_000;

const cache = new WeakMap<Library, LibraryNames>();

export function libraryNames(library: Library): LibraryNames {
  const names = cache.get(library) ?? new LibraryNames(library);
  cache.set(library, names);
  return names;
}

/** Remembers what a library answers, since the preprocessor and the parser ask about every word. */
function remembering(library: Library): Library {
  const answers = new Map<string, Declaration | undefined>();
  return {
    names: () => library.names(),
    headers: library.headers,
    lookup(name) {
      if (answers.has(name)) return answers.get(name);
      if (answers.size > MAX_REMEMBERED_NAMES) answers.clear();
      const answer = library.lookup(name);
      answers.set(name, answer);
      return answer;
    },
  };
}

export class LibraryNames {
  readonly library: Library;
  private readonly entities = new Map<string, Entity>();
  private readonly types = new Map<string, Type>();

  constructor(library: Library) {
    this.library = remembering(library);
  }

  /** The outermost scope of one run. Its variables lie in that run's memory. */
  scope(): Scope {
    const scope: Scope = new Scope(undefined, {
      find: (name) => this.find(name) ?? this.defineVariable(scope, name) ?? standardNamespace("").own(name),
      names: () => [...this.library.names(), ...standardNamespace("").ownNames()],
    });
    return scope;
  }

  readonly resolve = (spelling: string): Type => {
    let type = this.types.get(spelling);
    if (!type) {
      const context = new Context(new Source(spelling), this, new Set());
      type = resolveType(context, parseType(this.parser(spelling)));
      this.types.set(spelling, type);
    }
    return type;
  };

  private parser(text: string): Parser {
    return new Parser(new Preprocessor(this.library).run(tokenizeText(text)), this.library);
  }

  private expression({ initializer }: Field): Expression | undefined {
    return initializer === undefined ? undefined : parseAssignment(this.parser(initializer));
  }

  private parameterType(field: Field): Type {
    const type = this.resolve(field.type);
    return isCArray(type) ? decayed(type) : type;
  }

  /** The library's function of this name. */
  hostFunction(name: string): HostFunction | undefined {
    const entity = this.find(name);
    return entity?.kind === "host" ? entity.host : undefined;
  }

  private defineVariable(scope: Scope, name: string): Entity | undefined {
    const declaration = this.library.lookup(name);
    if (declaration?.kind !== "variable") return undefined;
    const type = withConst(this.resolve(declaration.type), declaration.constant);
    const fill = (address: number) => storeHostResult(address, type, declaration.value, new HostStorage());
    const variable = staticVariable(name, type, TEXT_START, fill);
    variable.constant = declaration.constant;
    const entity: Entity = { kind: "variable", variable };
    scope.entities.set(name, entity);
    return entity;
  }

  private find(name: string): Entity | undefined {
    const declaration = this.library.lookup(name);
    const entity = declaration && (this.entities.get(name) ?? this.translate(name, declaration));
    if (entity) this.entities.set(name, entity);
    return entity;
  }

  private translate(name: string, declaration: Declaration): Entity | undefined {
    switch (declaration.kind) {
      case "alias": {
        const type = this.resolve(declaration.type);
        if ("parameters" in declaration) {
          const parameters = declaration.parameters.map((field) => unqualified(this.parameterType(field)));
          return { kind: "type", type: { ...pointerTo(functionOf(type, parameters)), alias: name } };
        }
        return {
          kind: "type",
          type: { ...type, alias: name, bits: "bits" in declaration ? declaration.bits : type.bits },
        };
      }
      case "handle":
        if (declaration.opaque) return { kind: "type", type: newStruct(name, "handle") };
        return { kind: "type", type: { ...pointerTo(newStruct(`${name}_T`, "handle")), alias: name } };
      case "enumerator": {
        const value = asScalar(compact(BigInt(declaration.value)));
        return { kind: "constant", type: this.resolve(declaration.type), value };
      }
      case "enum":
        return { kind: "type", type: this.defineEnum(name, declaration.enumerators) };
      case "struct":
      case "union":
        return this.defineStruct(name, declaration.kind === "union", declaration.members);
      case "function": {
        const parameters = declaration.parameters.map((field) => ({
          name: field.name,
          type: this.parameterType(field),
          initializer: this.expression(field),
        }));
        return { kind: "host", host: { name, returns: this.resolve(declaration.returns), parameters } };
      }
      case "unmodelled":
        return { kind: "unmodelled", name };
      default:
        return undefined;
    }
  }

  private defineEnum(name: string, enumerators: readonly string[]): Type {
    const values = enumerators
      .map((each) => this.library.lookup(each))
      .map((found) => (found?.kind === "enumerator" ? found.value : 0));
    const find = (inner: string) => {
      const entity = this.find(inner);
      return entity?.kind === "constant" && entity.type.id === name ? entity : undefined;
    };
    const scope = new Scope(undefined, { find, names: () => enumerators });
    return { kind: "enum", id: name, name, scoped: false, scope, ...enumRepresentation(values) };
  }

  private defineStruct(name: string, union: boolean, fields: readonly Field[]): Entity {
    const type = newStruct(name, "library", name, union);
    const entity: Entity = { kind: "type", type };
    // A member may point to the struct itself.
    this.entities.set(name, entity);
    for (const field of fields) {
      const value = this.expression(field);
      addMember(type.layout, {
        name: field.name,
        type: this.resolve(field.type),
        initializer: value && { style: "copy", value },
      });
    }
    completeLayout(type.layout);
    return entity;
  }
}

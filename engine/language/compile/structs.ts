// Declaring and defining classes.
import { CompileError, typeError } from "../diagnostics";
import type { Execute } from "../runtime/signals";
import { type Access, DESTRUCTOR, type FunctionNode, lastPart, type Statement, type StatementOf } from "../syntax/ast";
import { inLibrary } from "../text/source";
import { BOOL, completeLayout, isHandle, newStruct, type TypeOf } from "../types";
import { compileBody } from "./bodies";
import { ANY_NAME, type Context, tagKey } from "./context";
import { memberDefault } from "./defaults";
import { adoptMembers, declareField, hiddenBy, placeBases, requestedAlignment } from "./fields";
import { Frame } from "./frame";
import { addMethod, addToScope, isConstructor, makeOverload, type Overload } from "./functions";
import { libraryPrefix, linkName, loadOutside, ownerOfDefinition } from "./linkage";
import { isSamePlace } from "./linker";
import { requireObject } from "./resolveType";
import { type Entity, Scope } from "./scope";
import { findSpecialMembers } from "./specialMembers";
import { queueInitializer } from "./startup";
import { compileDeclaration, compileStatement, inOrder, nothing } from "./statements";
import { overridesVirtual } from "./virtuals";

type Struct = TypeOf<"struct">;

/** The names by which a member that is declared only when it is looked up can be found. */
function deferrableNames(statement: Statement): string[] {
  if (statement.kind === "variables")
    return statement.declarators.length === 1 ? [statement.declarators[0].name.text] : [];
  if (statement.kind === "alias" || (statement.kind === "struct" && statement.template)) return [statement.name.text];
  return [];
}

/** Reads the members of one class. Those of a `lazy` one, a template's or a library's, wait until they are used. */
class Definition {
  private readonly statics: Execute[] = [];
  private readonly scope: Scope;

  constructor(
    private readonly c: Context,
    private readonly struct: Struct,
    private readonly node: StatementOf<"struct">,
    private readonly lazy: boolean,
  ) {
    const self: Entity = { kind: "type", type: struct };
    this.scope = new Scope(c.scope, {
      find: (name) => (name === node.name.text && !c.isC ? self : undefined),
      names: () => [],
    });
    Object.assign(this.scope, { struct, name: node.name.text });
  }

  /** An error in it is thrown at each use. */
  private defer(home: Scope, name: string, declare: () => void) {
    const { c, struct, scope } = this;
    const run = () => {
      try {
        c.elsewhere(scope, c.statement, declare, () => struct.layout.name);
      } catch (error) {
        if (error instanceof CompileError && !home.entities.has(name)) home.defer(name, run);
        throw error;
      }
    };
    if (this.lazy) home.defer(name, run);
    else declare();
  }

  private compileLater(overload: Overload) {
    const { c } = this;
    if (!overload.lazy && overload.node.body) c.afterClass?.push(() => compileBody(c, overload, overload.node.name));
  }

  private friend(node: FunctionNode) {
    const { c, lazy } = this;
    const { layout } = this.struct;
    const { text } = node.name;
    layout.friends = new Set(layout.friends).add(text);
    const isDefinition = node.body || node.defaulted || node.deleted;
    if (node.owner || (!isDefinition && (lazy || node.template || node.templateArguments))) return;
    if (lazy) layout.friendScope ??= new Scope();
    const home = layout.friendScope ?? this.scope.closest(({ isNamespace }) => isNamespace) ?? this.scope;
    this.defer(home, text, () =>
      this.compileLater(addToScope(c, home, makeOverload(c, node, { lazy: lazy || node.defaulted }))),
    );
  }

  private method(node: FunctionNode, access: Access) {
    const { c, struct, scope, lazy } = this;
    const { layout } = struct;
    const { name, specifiers } = node;
    if (node.defaulted && name.text === "operator<=>" && !this.declares("operator=="))
      this.method(
        { ...node, name: { ...name, text: "operator==" }, returns: { kind: "builtin", type: BOOL, span: name } },
        access,
      );
    if (specifiers.friend) return this.friend(node);
    if (node.pure) layout.pure = [...(layout.pure ?? []), name.text];
    if (name.text === DESTRUCTOR) layout.virtualDestructor ||= specifiers.virtual;
    const declare = () => {
      const overload = makeOverload(
        c,
        { ...node, owner: undefined },
        { owner: struct, hidden: hiddenBy(access), lazy: lazy || node.defaulted },
      );
      const overrides =
        node.returns &&
        !node.template &&
        !specifiers.static &&
        layout.bases.length > 0 &&
        overridesVirtual(struct, overload);
      overload.virtual = !!(specifiers.virtual || overrides);
      this.compileLater(addMethod(c, scope, overload));
      if (node.override && node.returns && !overrides && !layout.damaged)
        typeError(
          name,
          `\`${name.text}\` is marked \`override\`, but no base class has a virtual function like it.`,
          "Give it the same name, parameters and `const`.",
        );
    };
    if (isConstructor(node)) declare();
    else this.defer(scope, name.text, declare);
  }

  private declares(name: string): boolean {
    return !!this.node.members?.some(
      ({ statement }) => statement.kind === "function" && statement.function.name.text === name,
    );
  }

  private member(statement: Statement, access: Access) {
    const { c, struct, scope, lazy } = this;
    if (statement.kind === "group") for (const part of statement.statements) this.member(part, access);
    else if (statement.kind === "function") this.method(statement.function, access);
    else if (statement.kind === "friend")
      struct.layout.friends = new Set(struct.layout.friends).add(lastPart(statement.name).token.text);
    else if (statement.kind === "variables" && !statement.specifiers.static) {
      for (const declarator of statement.declarators)
        declareField(c, struct, declarator, statement.specifiers, access, this.node.specifiers?.pack);
    } else if (statement.kind === "struct" && statement.anonymous) {
      const inner = newStruct(statement.name.text, "program", c.newId(statement.name.text), statement.union);
      defineStruct(
        c,
        inner,
        { ...statement, specifiers: { pack: this.node.specifiers?.pack, ...statement.specifiers } },
        lazy,
      );
      adoptMembers(c, struct, inner, access);
    } else if (statement.kind === "struct" && !statement.template) {
      // C has no names inside a struct but its members'.
      const home = c.isC ? scope.closest(({ struct: outer }) => !outer) : scope;
      this.statics.push(c.within(home ?? scope, () => declareStruct(c, statement, lazy)));
    } else if (statement.kind === "enum" && c.isC)
      c.within(scope.closest(({ struct: outer }) => !outer) ?? scope, () => compileStatement(c, statement));
    else {
      const [name] = lazy ? deferrableNames(statement) : [];
      if (name) this.defer(scope, name, () => queueInitializer(c, () => compileDeclaration(c, statement)));
      else this.statics.push(compileStatement(c, statement));
    }
  }

  private hasVirtual(): boolean {
    return !!this.node.members?.some(
      ({ statement }) => statement.kind === "function" && statement.function.specifiers.virtual,
    );
  }

  /** Default values are compiled at each use; this is to report their errors once, and also where there is no use. */
  private checkDefaults() {
    const { c, struct, scope } = this;
    for (const member of struct.layout.members.filter(({ initializer }) => initializer)) {
      if (!c.attempt(() => c.within(scope, () => memberDefault(c, struct, member), new Frame("body"))))
        member.initializer = undefined;
    }
  }

  read(): Execute {
    const { c, struct, node, scope } = this;
    const { layout } = struct;
    Object.assign(layout, {
      scope,
      definedAt: node.name,
      final: node.final,
      union: node.union,
      alignment: requestedAlignment(c, node.specifiers),
    });
    const outer = c.afterClass;
    const waiting = outer ?? [];
    c.afterClass = waiting;
    c.within(scope, () => {
      if (!c.attempt(() => placeBases(c, struct, node, this.hasVirtual()) ?? true)) layout.damaged = true;
      for (const { statement, access } of node.members ?? []) {
        if (!inLibrary(statement.span)) c.statement = statement.span;
        if (!c.attempt(() => this.member(statement, access) ?? true)) layout.damaged = true;
      }
    });
    layout.damaged ||= node.damaged;
    layout.empty = layout.size === 0;
    const { size, members, bases, constructors } = layout;
    completeLayout(layout);
    findSpecialMembers(c, struct);
    const isLikeC =
      !layout.stamp &&
      !bases.length &&
      !constructors.length &&
      !layout.special.destroy &&
      !members.some((each) => each.hidden || each.initializer);
    if (!isLikeC) layout.dataEnd = size;
    requireObject(struct, node.span);
    if (!this.lazy) waiting.push(() => this.checkDefaults());
    c.afterClass = outer;
    if (!outer) for (const compile of waiting) compile();
    return inOrder(this.statics);
  }
}

/** Gives what initializes its static members, which for a lazy class is queued instead. */
export function defineStruct(c: Context, struct: Struct, node: StatementOf<"struct">, lazy: boolean): Execute {
  const definition = new Definition(c, struct, node, lazy);
  if (!lazy) return definition.read();
  queueInitializer(c, () => definition.read());
  return nothing;
}

function structIn(scope: Scope, name: string): Struct | undefined {
  const entity = scope.entities.get(tagKey(name)) ?? scope.entities.get(name);
  return entity?.kind === "type" && entity.type.kind === "struct" && !entity.type.alias ? entity.type : undefined;
}

/** `struct GLFWwindow;` and `struct VkDevice_T;` announce what a library has. */
function libraryStruct({ scope }: Context, name: string): Struct | undefined {
  const library = scope.path ? scope.bases[0] : scope.parent;
  const entity = library?.own(name) ?? library?.own(name.replace(/_T$/, ""));
  const type =
    entity?.kind === "type"
      ? isHandle(entity.type) && entity.type.kind === "pointer"
        ? entity.type.to
        : entity.type
      : undefined;
  return type?.kind === "struct" && type.layout.name.endsWith(name) ? type : undefined;
}

/** The class that this declaration is about. Another file may have declared it, or have read the same definition. */
function announce(
  c: Context,
  { name, union, members }: Pick<StatementOf<"struct">, "name" | "union" | "members">,
): Struct {
  const key = linkName(c, name.text);
  const own = structIn(c.scope, name.text);
  const known =
    own ??
    (key === undefined
      ? undefined
      : (c.linker.classes.get(key) ?? (members ? undefined : libraryStruct(c, name.text))));
  const { definedAt } = known?.layout ?? {};
  const isOther = members && (definedAt ? !isSamePlace(definedAt, name) : known?.layout.origin !== "program");
  const isHere = () => known?.layout.scope?.closest((each) => each === c.fileScope) || key === undefined;
  const shown = libraryPrefix(c, name) + name.text.replace(/^\((unnamed \w+).*/, "($1)");
  const struct = known && !isOther ? known : newStruct(shown, "program", c.newId(shown), union);
  if (key !== undefined && !known) c.linker.classes.set(key, struct);
  // Code that has no name of the class in it can now use its members.
  if (own && members) c.noteDeclared(ANY_NAME);
  if (own && struct === own && !(members && definedAt && isHere())) return struct;
  if (own && (!isHere() || own.layout.origin !== "program"))
    c.scope.entities.delete(c.isC ? tagKey(name.text) : name.text);
  const isHidden = c.isC || /^(variable|functions)$/.test(c.scope.entities.get(name.text)?.kind ?? "");
  c.declare(isHidden ? { ...name, text: tagKey(name.text) } : name, { kind: "type", type: struct });
  return struct;
}

/** `struct S*`, where no `S` is known, declares one around it. */
export function announceByUse(c: Context, name: StatementOf<"struct">["name"]): Struct {
  const home = c.scope.closest(({ isNamespace }) => isNamespace) ?? c.scope;
  return c.within(home, () => announce(c, { name, union: false }));
}

export function declareStruct(
  c: Context,
  node: StatementOf<"struct">,
  lazy = inLibrary(node.name) && c.scope.isNamespace,
): Execute {
  const { name, owner, members } = node;
  const { home, scope } = owner ? ownerOfDefinition(c, owner) : { home: c.scope, scope: c.scope };
  const struct = owner ? structIn(home, name.text) : announce(c, node);
  if (!struct) typeError(name, `No class \`${name.text}\` is declared there.`);
  const { layout } = struct;
  if (members && isSamePlace(layout.definedAt, name)) return nothing;
  if (!lazy) return members ? c.within(scope, () => defineStruct(c, struct, node, !!owner && !!c.instance)) : nothing;
  layout.define = () => {
    layout.define = undefined;
    if (!members) loadOutside(c, home, name.text, c.statement);
    else if (!c.definition(scope, c.statement, () => defineStruct(c, struct, node, true))) layout.damaged = true;
  };
  return nothing;
}

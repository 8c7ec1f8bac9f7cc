import { typeError } from "../diagnostics";
import { isPlain } from "../runtime/abilities";
import { machine } from "../runtime/machine";
import type { Execute } from "../runtime/signals";
import { deduceClass } from "../std/templates";
import type { Declarator, Specifiers, StatementOf } from "../syntax/ast";
import type { Token } from "../text/lexer";
import { arrayOf, isCArray, isConst, listOf, type Type, withConst } from "../types";
import { isAggregate } from "./aggregates";
import { declareBindings } from "./bindings";
import { deduceArguments } from "./classDeduction";
import {
  boundValue,
  compileInitializer,
  type Given,
  initializerFor,
  initialValue,
  needsConstruction,
  zeroInitialized,
} from "./construct";
import type { Context } from "./context";
import { bind, copyOf, initializer } from "./convert";
import { fullExpression } from "./expressions";
import { agree, earlierGlobal, type Global, keepToFirstThread, makeGlobal, publish, repeats } from "./globals";
import {
  createLocal,
  type Declared,
  defineGlobal,
  ifUsed,
  joinsTwoGlmVariables,
  lasting,
  settleConstant,
} from "./lifetimes";
import { ownerOfDefinition } from "./linkage";
import { membersOf } from "./members";
import { bareTemplate, deduce, hasAuto, requireObject, resolveType } from "./resolveType";
import type { Variable } from "./scope";
import { inOrder, nothing } from "./statements";
import { builderOf, expectAtCursor, type Value } from "./value";
import { declareVariableArray } from "./variableArrays";
import { requireConcrete } from "./virtuals";

function deduceFrom(c: Context, pattern: Type, given: Given, { bindings }: Declarator): Type {
  const value = boundValue(given);
  expectAtCursor(c, value, pattern);
  if (value.items?.length && given.style === "copy" && pattern.kind === "auto") {
    const list = deduceClass(c, "std::initializer_list", given);
    return withConst(list.kind === "array" ? listOf(list.element) : list, !!pattern.const);
  }
  if (bindings && isCArray(value.type) && pattern.kind === "auto") return value.type;
  return deduce(c, pattern, value);
}

class Declaration {
  private readonly what: string;
  private readonly isStatic: boolean;
  private declared?: Declared;
  private bound: Execute = nothing;

  constructor(
    private readonly c: Context,
    private readonly declarator: Declarator,
    private readonly specifiers: Specifiers,
    private readonly earlier?: Global,
  ) {
    this.what = `\`${declarator.name.text}\``;
    this.isStatic =
      !!(specifiers.static || specifiers.constexpr || specifiers.threadLocal || earlier) || c.scope.isNamespace;
  }

  private declare(type: Type): Declared {
    const { c, earlier, specifiers } = this;
    const { name, bindings, owner, initializer } = this.declarator;
    requireConcrete(requireObject(type, name), name);
    if (earlier) agree(earlier, name, type);
    const global = this.isStatic ? (earlier ?? makeGlobal(c, name, type)) : undefined;
    if (global && !earlier) publish(c, global, name, specifiers);
    if (global) global.tentativeIn = c.isC && !initializer ? c.fileScope : undefined;
    this.declared = global ? defineGlobal(global, name) : createLocal(c, name, type);
    const { variable } = this.declared;
    if (specifiers.threadLocal) keepToFirstThread(variable);
    if (bindings) this.bound = declareBindings(c, bindings, variable, name);
    else if (!owner) nameVariable(c, name, variable);
    return this.declared;
  }

  private withoutValue(written: Type | undefined): Execute {
    const { c, what, declared } = this;
    const { name } = this.declarator;
    if (!declared)
      typeError(
        name,
        `${what} needs an initializer to take its ${written?.kind === "array" ? "length" : "type"} from.`,
      );
    const { type } = declared.variable;
    const isEmpty = type.kind === "struct" && type.layout.empty;
    if (isConst(type) && !needsConstruction(type) && !isEmpty && !c.isC)
      typeError(name, `${what} is \`const\`, so it needs a value here.`);
    declared.variable.constant = isEmpty && isConst(type) && this.isStatic && isPlain(type);
    // Static memory starts as zero, and another file's initializer may have changed it since.
    if (this.isStatic && !needsConstruction(type) && isPlain(type)) return nothing;
    return declared.start(
      fullExpression(c, () =>
        this.isStatic ? zeroInitialized(c, type, name) : initializerFor(c, type, undefined, name, what),
      ),
    );
  }

  /** The temporaries of a reference's initializer last as long as it does. */
  private reference(type: Type & { kind: "reference" }, given: Given, temporaries: number): Execute {
    const { c, what } = this;
    const bound = bind(c, boundValue(given), type, what);
    const [prepare, value] = this.isStatic ? lasting(c, this.declarator.name, bound) : [nothing, bound];
    const build = initializer(c, value, type, what);
    if (c.temporaries > temporaries) c.scope.cleanups.push(() => true);
    return inOrder([prepare, (this.declared ?? this.declare(type)).start(build)]);
  }

  private initialize(source?: Value): Execute {
    const { c, declarator, specifiers, what } = this;
    const template = bareTemplate(c, declarator.type);
    const written = template ? undefined : withConst(resolveType(c, declarator.type), !!specifiers.constexpr);
    const unsized = written?.kind === "array" && written.length < 0;
    const { temporaries } = c;
    // A variable is in scope in its own initializer, unless its type depends on that.
    if (written && !unsized && !hasAuto(written)) this.declare(written);
    let given = source
      ? { style: "copy" as const, values: [source], span: source.span }
      : declarator.initializer && compileInitializer(c, declarator.initializer);
    if (template?.template) given ??= { style: "parentheses", values: [], span: declarator.name };
    if (!given) return this.withoutValue(written);
    const isConstant = declarator.type.kind === "const" || !!specifiers.constexpr;
    let type = template ? withConst(deduceArguments(c, template, given), isConstant) : (written as Type);
    if (hasAuto(type)) type = deduceFrom(c, type, given, declarator);
    if (type.kind === "reference") return this.reference(type, given, temporaries);
    const value =
      declarator.bindings && isCArray(type) ? copyOf(c, boundValue(given)) : initialValue(c, type, given, what);
    if (unsized && type.kind === "array" && value.type.kind === "array")
      type = arrayOf(type.element, value.type.length);
    const declared = this.declared ?? this.declare(type);
    // A temporary that braces bind to a reference member lasts as long as the variable.
    const keeps =
      !this.isStatic &&
      given.values[0]?.items &&
      isAggregate(type) &&
      membersOf(type).some((member) => member.type.kind === "reference");
    if (keeps) c.scope.cleanups.push(() => true);
    const build = keeps ? builderOf(value) : fullExpression(c, () => builderOf(value), temporaries);
    if (settleConstant(c, declared, value, build, !!specifiers.constexpr)) return nothing;
    if (type.kind === "glm" && !this.isStatic && joinsTwoGlmVariables(c, declarator))
      return declared.start(ifUsed(declared.variable, build));
    if (isPlain(type)) return declared.start(build);
    return declared.start((address) => {
      machine.site = declarator.name;
      build(address);
    });
  }

  compile(source?: Value): Execute {
    const { frame } = this.c;
    const { impure } = frame;
    frame.impure = false;
    const start = this.initialize(source);
    frame.impure ||= impure;
    return inOrder([start, this.bound]);
  }
}

function nameVariable(c: Context, name: Token, variable: Variable) {
  const entity = c.scope.entities.get(name.text);
  if (entity?.kind === "variable" && entity.variable === variable) c.observe(name, { entity });
  else c.declare(name, { kind: "variable", variable });
}

/** `int Counter::total = 0;` */
function defineOutside(
  c: Context,
  declarator: Declarator,
  owner: NonNullable<Declarator["owner"]>,
  specifiers: Specifiers,
): Execute {
  const { name } = declarator;
  const { home, scope } = ownerOfDefinition(c, owner);
  const earlier =
    earlierGlobal(c, name, undefined, { static: true }, home) ??
    typeError(name, `\`${name.text}\` is not a static member.`);
  if (repeats(c, earlier, declarator, specifiers)) return nothing;
  return c.within(scope, () => new Declaration(c, declarator, specifiers, earlier).compile());
}

/** Declares a variable. `source` takes the place of an initializer, for the element of a range-for. */
export function declareVariable(c: Context, declarator: Declarator, specifiers: Specifiers, source?: Value): Execute {
  const { name, owner, initializer: given } = declarator;
  if (owner) return defineOutside(c, declarator, owner, specifiers);
  const isMember = !!c.scope.struct;
  if (!c.scope.isNamespace && !isMember && !specifiers.extern) {
    const array = specifiers.static || specifiers.constexpr ? undefined : declareVariableArray(c, declarator);
    return array ?? new Declaration(c, declarator, specifiers).compile(source);
  }
  const written = bareTemplate(c, declarator.type) ? undefined : resolveType(c, declarator.type);
  const earlier = isMember ? undefined : earlierGlobal(c, name, written, specifiers);
  const onlyDeclares =
    written && !given && (specifiers.extern || (isMember && !specifiers.inline && !specifiers.constexpr));
  if (!onlyDeclares && !(earlier && repeats(c, earlier, declarator, specifiers)))
    return new Declaration(c, declarator, specifiers, earlier).compile();
  const global = earlier ?? makeGlobal(c, name, written as Type);
  if (!earlier) publish(c, global, name, specifiers);
  else if (written && !hasAuto(written)) agree(earlier, name, written);
  nameVariable(c, name, global.variable);
  return nothing;
}

export function compileVariables(c: Context, { declarators, specifiers }: StatementOf<"variables">): Execute[] {
  return declarators.flatMap((declarator) => {
    const run = c.attempt(() => declareVariable(c, declarator, specifiers));
    if (!run) markBroken(c, declarator);
    return run ?? [];
  });
}

/** Keeps the uses of what could not be declared from being reported too. */
export function markBroken(c: Context, { name, bindings }: Pick<Declarator, "name" | "bindings">) {
  c.incomplete.add(name.text);
  for (const { text } of bindings ?? [name]) {
    const entity = c.scope.entities.get(text);
    const neededAsConstant =
      entity?.kind === "variable" && isConst(entity.variable.type) && entity.variable.known === undefined;
    if (!entity || (neededAsConstant && !c.probe)) c.scope.entities.set(text, { kind: "broken" });
  }
}

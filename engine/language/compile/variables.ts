import type { Span } from "../../problem";
import { plural, typeError } from "../diagnostics";
import { type Build, machine } from "../runtime/machine";
import { isPlain } from "../runtime/objects";
import { deduceClass } from "../std/templates";
import type { Declarator, Specifiers, StatementOf, TypeNode } from "../syntax/ast";
import type { Token } from "../text/lexer";
import { arrayOf, isCArray, isConst, isScalar, quoteType, referred, sizeOf, type Type, withConst } from "../types";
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
import { copyOf, initializer } from "./convert";
import { fullExpression } from "./expressions";
import { membersOf } from "./members";
import { lookUp, variableValue } from "./names";
import { mergedEnums } from "./operators";
import { deduce, hasAuto, requireObject, resolveType } from "./resolveType";
import type { Variable } from "./scope";
import { type Execute, NEXT } from "./signals";
import { Local, staticVariable } from "./storage";
import { builderOf, constantIfAny, constantOf, expectAtCursor, partOf, placeOf, type Value } from "./value";

/** The class template in `std::array a = {…}`, whose arguments the initializer must give. */
function bareTemplate(c: Context, node: TypeNode): string | undefined {
  if (node.kind === "const") return bareTemplate(c, node.of);
  const entity = node.kind === "named" && !node.name.parts.at(-1)?.templateArguments ? lookUp(c, node.name) : undefined;
  return entity?.kind === "template" ? entity.name : undefined;
}

function deduceFrom(c: Context, pattern: Type, given: Given, { bindings }: Declarator): Type {
  const value = boundValue(given);
  expectAtCursor(c, value, pattern);
  if (value.items?.length && given.style === "copy" && pattern.kind === "auto") {
    return withConst(deduceClass(c, "std::initializer_list", given), !!pattern.const);
  }
  if (bindings && isCArray(value.type) && pattern.kind === "auto") return value.type;
  return deduce(c, pattern, value);
}

function declareBindings(c: Context, names: Token[], whole: Variable, span: Span) {
  const type = referred(whole.type);
  const count = type.kind === "array" ? type.length : type.kind === "struct" ? type.layout.members.length : undefined;
  if (count === undefined) typeError(span, `${quoteType(type)} cannot be split into names.`);
  if (count !== names.length)
    typeError(span, `${quoteType(type)} splits into ${plural(count, "name")}, not ${names.length}.`);
  names.forEach((name, index) => {
    const part =
      type.kind === "array" ? { type: type.element, offset: index * sizeOf(type.element) } : membersOf(type)[index];
    const at = (use: Span) => partOf(c, { type, span: use, place: whole.place(use) }, part, use);
    const { frame, declaration } = whole;
    const variable: Variable = {
      name: name.text,
      type: at(span).type,
      frame,
      declaration,
      place: (use) => placeOf(c, at(use)),
    };
    c.declare(name, { kind: "variable", variable });
  });
}

interface Declared {
  variable: Variable;
  /** Makes the statement that starts its life. */
  start(build: Build): Execute;
  address?: number;
}

function createVariable(c: Context, name: Token, type: Type, isStatic: boolean): Declared {
  requireObject(type, name);
  const declaration = c.statement;
  if (!isStatic) {
    const local = new Local(c, name.text, type, declaration);
    const start = (build: Build) => () => {
      local.begin(build);
      return NEXT;
    };
    return { variable: local.variable, start };
  }
  const [variable, address] = staticVariable(name.text, type, name, declaration);
  let started = false;
  const start = (build: Build) => () => {
    if (!started) {
      started = true;
      build(address);
    }
    return NEXT;
  };
  return { variable, start, address };
}

/** Lets the variable be used where a constant is needed, if its first value allows that. */
function settleConstant(
  c: Context,
  { variable, address }: Declared,
  value: Value,
  build: Build,
  isConstexpr: boolean,
): boolean {
  const { type } = variable;
  const early = !!value.constant && isConst(type) && address !== undefined && isPlain(type);
  if (isConstexpr && !value.constant && isScalar(type)) {
    typeError(
      value.span,
      `\`${variable.name}\` is \`constexpr\`, but ${c.source.quote(value.span)} is not known when compiling.`,
      "Make it `const`.",
    );
  }
  if (isConst(type) && isScalar(type) && type.kind !== "pointer") {
    variable.known = (isConstexpr ? constantOf : constantIfAny)(c, value);
    variable.enums = mergedEnums(value);
  }
  if (early) c.runNow(value.span, () => build(address));
  variable.constant = early;
  return early;
}

/** Declares a variable. `source` takes the place of an initializer, for the element of a range-for. */
export function declareVariable(c: Context, declarator: Declarator, specifiers: Specifiers, source?: Value): Execute {
  const { name, bindings } = declarator;
  const what = `\`${name.text}\``;
  const isStatic = !!(specifiers.static || specifiers.constexpr) || c.scope.isNamespace;
  const compileGiven = (): Given | undefined => {
    if (source) return { style: "copy", values: [source], span: source.span };
    return declarator.initializer && compileInitializer(c, declarator.initializer);
  };
  const template = bareTemplate(c, declarator.type);
  const written = template ? undefined : withConst(resolveType(c, declarator.type), !!specifiers.constexpr);
  const unsized = written?.kind === "array" && written.length < 0;
  const temporaries = c.temporaries;
  let declared: Declared | undefined;
  const declare = (type: Type) => {
    declared = createVariable(c, name, type, isStatic);
    if (bindings) declareBindings(c, bindings, declared.variable, name);
    else c.declare(name, { kind: "variable", variable: declared.variable });
    return declared;
  };
  // A variable is in scope in its own initializer, unless its type depends on that.
  if (written && !unsized && !hasAuto(written)) declare(written);
  const given = compileGiven();
  if (!given) {
    if (!declared) typeError(name, `${what} needs an initializer to take its ${unsized ? "length" : "type"} from.`);
    const { type } = declared.variable;
    const isDefinedLater = specifiers.static && c.scope.isStruct;
    if (isConst(type) && !needsConstruction(type) && !isDefinedLater)
      typeError(name, `${what} is \`const\`, so it needs a value here.`);
    return declared.start(
      fullExpression(c, () =>
        isStatic ? zeroInitialized(c, type, name) : initializerFor(c, type, undefined, name, what),
      ),
    );
  }
  const isConstant = declarator.type.kind === "const" || !!specifiers.constexpr;
  let type = written ?? withConst(deduceClass(c, template ?? "", given), isConstant);
  if (hasAuto(type)) type = deduceFrom(c, type, given, declarator);
  if (type.kind === "reference") {
    // The temporaries of a reference's initializer last as long as it does.
    const build = initializer(c, boundValue(given), type, what);
    if (c.temporaries > temporaries) c.scope.cleanups.push(() => true);
    return (declared ?? declare(type)).start(build);
  }
  const value = bindings && isCArray(type) ? copyOf(c, boundValue(given)) : initialValue(c, type, given, what);
  if (unsized && type.kind === "array" && value.type.kind === "array") type = arrayOf(type.element, value.type.length);
  declared ??= declare(type);
  const build = fullExpression(c, () => builderOf(value), temporaries);
  if (settleConstant(c, declared, value, build, !!specifiers.constexpr)) return () => NEXT;
  if (isPlain(type)) return declared.start(build);
  return declared.start((address) => {
    machine.site = name;
    build(address);
  });
}

/** `int Counter::total = 0;` gives a static member its first value. */
function defineStaticMember(
  c: Context,
  { owner, name, initializer: node }: Declarator & Required<Pick<Declarator, "owner">>,
): Execute {
  const entity = lookUp(c, { ...owner, parts: [...owner.parts, { token: name }] });
  if (entity.kind !== "variable") typeError(name, `\`${name.text}\` is not a static member.`);
  const { type, place } = variableValue(c, entity.variable, name);
  if (!node || !place) return () => NEXT;
  const build = fullExpression(c, () => initializerFor(c, type, node, name, `\`${name.text}\``));
  return () => {
    build(place.address());
    return NEXT;
  };
}

export function compileVariables(c: Context, { declarators, specifiers }: StatementOf<"variables">): Execute[] {
  return declarators.flatMap((declarator) => {
    const { owner } = declarator;
    const run = c.attempt(() =>
      owner ? defineStaticMember(c, { ...declarator, owner }) : declareVariable(c, declarator, specifiers),
    );
    if (!run) markBroken(c, declarator);
    return run ?? [];
  });
}

/** Keeps the uses of what could not be declared from being reported too. */
export function markBroken(c: Context, { name, bindings }: Pick<Declarator, "name" | "bindings">) {
  for (const { text } of bindings ?? [name]) {
    const entity = c.scope.entities.get(text);
    const neededAsConstant =
      entity?.kind === "variable" && isConst(entity.variable.type) && entity.variable.known === undefined;
    if (!entity || (neededAsConstant && !c.probe)) c.scope.entities.set(text, { kind: "broken" });
  }
}

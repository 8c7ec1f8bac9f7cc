// Declaring functions.
import type { Span } from "../../problem";
import { reject, typeError } from "../diagnostics";
import type { Execute } from "../runtime/signals";
import { type Access, CONVERSION_FUNCTION, DESTRUCTOR, type Expression, type FunctionNode } from "../syntax/ast";
import { inLibrary } from "../text/source";
import { AUTO, functionOf, pointerTo, type Type, type TypeOf, unqualified, VOID, withConst } from "../types";
import { compileBody, functionName, lazyCode } from "./bodies";
import { constantCondition, isSatisfied } from "./constraints";
import type { Context } from "./context";
import type { Frame } from "./frame";
import { specializeFunction } from "./functionTemplates";
import { linkName, ownerOfDefinition } from "./linkage";
import { isSamePlace, placeKey } from "./linker";
import { takesAllOf } from "./ordering";
import { declareStandIns, resolveParameters, standInVariable } from "./parameters";
import { resolveType } from "./resolveType";
import { type Entity, Scope } from "./scope";
import { withDefaults } from "./templates";

/** What a call needs at run time. It is filled in when the body has been compiled, which may be after the call. */
export interface Code {
  frameSize: number;
  weight: number;
  /** Compiles the body, until that has been done. */
  prepare?: () => void;
  /** Starts the lives of the parameters. It and `fellOff` stand apart from `run` to keep the JavaScript stack short. */
  begin?: Execute;
  run: Execute;
  /** For a function that must not reach its end. */
  fellOff?: () => never;
  /** It may run while compiling. */
  pure?: boolean;
  /** Of a virtual function that a pointer points to: finds the one that runs for an object. */
  dispatch?: (self: number) => { code: Code; shift: number };
}

export interface Overload {
  /** Its parameters are those of `parameters`, with the packs expanded. */
  node: FunctionNode;
  /** Where its body looks names up. */
  scope: Scope;
  /** A template's has `auto` for all that it does not know yet. */
  type: TypeOf<"function">;
  parameters: Type[];
  packs: string[];
  defaults: (Expression | undefined)[];
  defaultScope: Scope;
  required: number;
  /** The type of `*this`. */
  self?: TypeOf<"struct">;
  /** The class whose member it is, static or not. */
  owner?: TypeOf<"struct">;
  hidden?: Access;
  explicit?: boolean;
  virtual?: boolean;
  /** Whether its `requires` holds, once that has been asked. */
  satisfied?: boolean;
  /** Its body is compiled only if it is used: it is a library's, or belongs to a template. */
  lazy?: boolean;
  isC?: boolean;
  code: Code;
  /** From the start of its compilation. Its `returns` is the deduced type. */
  frame?: Frame;
  finished?: boolean;
  /** Of a template, by their arguments. */
  instances?: Map<string, Overload>;
  /** What it is an instance of. */
  generic?: { template: Overload; args: Entity[] };
  /** The value of a pointer to it. */
  target?: number;
  /** Declares a lambda's captures in the scope of its body. */
  declareCaptures?: () => void;
}

export type Membership = Pick<Overload, "owner" | "hidden" | "lazy" | "declareCaptures">;

export const isConstructor = ({ returns, name }: FunctionNode) => !returns && name.text !== DESTRUCTOR;

/** Compiles where the parameters and `this` can be named. */
function amongParameters<T>(
  c: Context,
  overload: Pick<Overload, "node" | "parameters" | "packs" | "self">,
  compile: () => T,
): T {
  const { node, parameters, packs, self } = overload;
  return c.within(new Scope(c.scope), () => {
    declareStandIns(c, [], { nodes: node.parameters, types: parameters, packs });
    if (self && self.layout.origin !== "lambda")
      c.scope.entities.set("this", { kind: "variable", variable: standInVariable("this", pointerTo(self)) });
    return c.withoutEvaluating(compile);
  });
}

export function meetsRequirements(c: Context, overload: Overload, at: Span): boolean {
  const { requires } = overload.node;
  if (!requires) return true;
  overload.satisfied ??= c.elsewhere(overload.scope, at, () =>
    amongParameters(c, overload, () => isSatisfied(c, requires)),
  );
  return overload.satisfied;
}

function signatureOf(c: Context, written: FunctionNode, self: Overload["self"], isInstance: boolean) {
  if (written.template) {
    const parameters = written.parameters.map(() => AUTO);
    return { node: written, parameters, packs: [], type: functionOf(AUTO, parameters) };
  }
  const { nodes, types: parameters, packs } = resolveParameters(c, written.parameters);
  const isAsWritten =
    nodes.length === written.parameters.length && nodes.every((each, index) => each === written.parameters[index]);
  const node = isAsWritten ? written : { ...written, parameters: nodes };
  const known = { node, parameters, packs, self };
  const { requires, returns: result, trailing } = node;
  if (isInstance && requires && !amongParameters(c, known, () => isSatisfied(c, requires)))
    typeError(node.name, `These arguments do not satisfy what \`${node.name.text}\` requires.`);
  const resolve = () => (result ? resolveType(c, result) : VOID);
  const returns = trailing ? amongParameters(c, known, resolve) : resolve();
  if ((returns.kind === "array" && !returns.std) || returns.kind === "function")
    typeError(
      node.name,
      `A function cannot return ${returns.kind === "array" ? "an array" : "a function"}.`,
      "Use `std::array`.",
    );
  const type = functionOf(returns, parameters, { variadic: node.variadic });
  return { node, parameters, packs, type };
}

export function makeOverload(
  c: Context,
  written: FunctionNode,
  membership: Membership = {},
  isInstance = false,
): Overload {
  const { owner } = membership;
  const { specifiers } = written;
  const isStatic = specifiers.static || /^operator (new|delete)/.test(written.name.text);
  const self =
    owner && !isStatic ? (withConst(unqualified(owner), !!written.constMethod) as TypeOf<"struct">) : undefined;
  const signature = signatureOf(c, written, self, isInstance);
  const { parameters } = signature.node;
  const defaults = parameters.map((parameter) => parameter.initializer);
  const isOptional = (index: number) =>
    defaults[index] || (written.template && parameters[index].type.kind === "expansion");
  const required = defaults.findLastIndex((_, index) => !isOptional(index)) + 1;
  const gap = defaults.findIndex(
    (value, index) => value && index < required && parameters[required - 1].type.kind !== "expansion",
  );
  if (gap >= 0 && !written.owner)
    typeError(parameters[gap].span, "After a parameter with a default value, every parameter needs one.");
  const { explicitIf } = specifiers;
  const overload: Overload = {
    node: signature.node,
    type: signature.type,
    parameters: signature.parameters,
    packs: signature.packs,
    instances: written.template && new Map(),
    satisfied: isInstance || undefined,
    owner,
    hidden: membership.hidden,
    declareCaptures: membership.declareCaptures,
    self,
    defaults,
    required,
    scope: c.scope,
    defaultScope: c.scope,
    isC: c.isC,
    lazy: membership.lazy || (inLibrary(written.name) && !membership.declareCaptures),
    explicit: explicitIf && !written.template ? constantCondition(c, explicitIf) : specifiers.explicit,
    code: lazyCode(c, () => overload),
  };
  return overload;
}

const parameterKey = ({ type }: Overload) => type.id.slice(type.returns.id.length);

/** Whether one overrides or declares again the other, names aside. */
export const sameParameters = (a: Overload, b: Overload) =>
  parameterKey(a) === parameterKey(b) &&
  !!a.node.constMethod === !!b.node.constMethod &&
  a.node.objectReference === b.node.objectReference &&
  (a.node.name.text !== CONVERSION_FUNCTION || a.type.returns.id === b.type.returns.id);

const isDefinition = ({ body, defaulted, deleted }: FunctionNode) => !!(body || defaulted || deleted);

function isSameFunction(c: Context, earlier: Overload, later: Overload): boolean {
  const [a, b] = [earlier.node, later.node];
  if (!sameParameters(earlier, later) || !a.template !== !b.template || earlier.owner?.id !== later.owner?.id)
    return false;
  if (!a.template || !b.template) return !(a.requires || b.requires) || (!!b.owner && !isDefinition(a));
  // Two templates that are both defined may differ in what they require.
  if (b.owner && isSamePlace(a.name, b.name)) return true;
  if (isDefinition(a) || !isDefinition(b) || a.template.parameters.length !== b.template.parameters.length)
    return false;
  return takesAllOf(c, earlier, later, a.parameters.length) && takesAllOf(c, later, earlier, a.parameters.length);
}

/** Gives an earlier declaration what a later one adds. */
function merge(earlier: Overload, later: Overload): Overload {
  const { node } = later;
  const { name } = node;
  const where = `on line ${earlier.node.name.line}`;
  if (earlier.type.returns.id !== later.type.returns.id)
    typeError(name, `\`${name.text}\` is declared ${where} with the same parameters but another return type.`);
  if (later.required < earlier.required) {
    const defaults = later.defaults.map((value, index) => value ?? earlier.defaults[index]);
    Object.assign(earlier, { defaults, required: later.required, defaultScope: later.scope });
  }
  if (!isDefinition(node)) return earlier;
  const specifiers = { ...node.specifiers, ...earlier.node.specifiers };
  // `template <> void Box<int>::f()` replaces what the template has.
  if (!isDefinition(earlier.node) || (node.classHead && !earlier.frame)) {
    const template = node.template && earlier.node.template && withDefaults(node.template, earlier.node.template);
    const { scope, parameters, packs, isC } = later;
    return Object.assign(earlier, {
      node: { ...node, specifiers, template, pure: earlier.node.pure },
      scope,
      parameters,
      packs,
      isC,
    });
  }
  if (!isSamePlace(earlier.node.name, name))
    reject("PG-redeclared", name, `\`${name.text}\` is already defined with these parameters, ${where}.`);
  if (specifiers.inline || specifiers.constexpr || specifiers.friend || !node.body || node.template || earlier.lazy)
    return earlier;
  reject(
    "PG-redeclared",
    name,
    `\`${name.text}\` is defined in every source file that includes this one, and may be defined only once.`,
    {
      fix: "Mark it `inline`, or move its definition to one source file.",
    },
  );
}

/** Adds an overload, or gives the body to its earlier declaration. `key` is its name for the other files. */
export function addOverload(c: Context, overloads: Overload[], overload: Overload, key?: string): Overload {
  const { node } = overload;
  const own = overloads.find((other) => isSameFunction(c, other, overload));
  if (!own && node.owner && overload.owner) {
    const [other] = overloads;
    const difference = other
      ? ` with these parameters${other.node.constMethod === node.constMethod ? "" : " and this `const`"}`
      : "";
    const fix = other ? `Write it as on line ${other.node.name.line}.` : "Declare it in the class first.";
    typeError(
      node.name,
      `\`${overload.owner.layout.name}\` declares no \`${functionName(overload)}\`${difference}.`,
      fix,
    );
  }
  // A template is known by its place, where a macro may have put several.
  const place = () =>
    `${placeKey(node.name)} ${overloads.filter((other) => isSamePlace(other.node.name, node.name)).length}`;
  const linked = key === undefined ? undefined : key + (node.template ? place() : parameterKey(overload));
  const earlier = own ?? (linked === undefined ? undefined : c.linker.functions.get(linked));
  if (earlier && !own && node.template) {
    if (!overloads.includes(earlier)) overloads.push(earlier);
    return earlier;
  }
  const added = earlier ? merge(earlier, overload) : overload;
  if (!overloads.includes(added)) overloads.push(added);
  if (linked !== undefined && (!own || node.template)) c.linker.functions.set(linked, added);
  return added;
}

export function addToScope(c: Context, scope: Scope, overload: Overload): Overload {
  const { name, specifiers } = overload.node;
  const earlier = scope.isNamespace ? scope.entities.get(name.text) : scope.local(name.text);
  const builtin = earlier?.kind === "builtin" ? earlier.compile : undefined;
  const entity: Entity = earlier?.kind === "functions" ? earlier : { kind: "functions", overloads: [], builtin };
  if (builtin) scope.entities.delete(name.text);
  const key = specifiers.static ? undefined : linkName(c, name.text, scope);
  const count = entity.overloads.length;
  const added = addOverload(c, entity.overloads, overload, key);
  if (count && entity.overloads.length > count) c.noteDeclared(name.text, scope);
  if (entity === earlier) c.observe(name, { entity });
  else c.declare(name, entity, scope);
  return added;
}

/** Of a class's members, constructors have a list of their own. */
export const addMethod = (c: Context, home: Scope, overload: Overload): Overload =>
  overload.owner && isConstructor(overload.node)
    ? addOverload(c, overload.owner.layout.constructors, overload)
    : addToScope(c, home, overload);

/** Outside any class. */
export function declareFunction(c: Context, node: FunctionNode) {
  const { struct, home, scope } = node.owner
    ? ownerOfDefinition(c, node.owner)
    : { struct: undefined, home: c.scope, scope: c.scope };
  c.within(scope, () => {
    if (node.template?.parameters.length === 0) return specializeFunction(c, home, node, struct);
    const lazy = !node.classHead && !!struct?.layout.scope?.closest((each) => each.struct?.layout.instance);
    const overload = makeOverload(c, node, { owner: struct, lazy });
    const added = struct ? addMethod(c, home, overload) : addToScope(c, home, overload);
    if (!added.lazy && added.node.name === node.name) compileBody(c, added, node.name);
  });
}

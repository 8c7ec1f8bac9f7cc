import { notModelled, reject, typeError } from "../diagnostics";
import { addressOf, uncheckedPointer } from "../runtime/blocks";
import { type Build, halt, machine } from "../runtime/machine";
import { POINTER_CELL } from "../runtime/scalars";
import type { Expression, FunctionNode } from "../syntax/ast";
import { functionOf, pointerTo, quoteType, referred, type Type, type TypeOf, VOID, withConst } from "../types";
import { defaultMember, initializerFor } from "./construct";
import { type Context, Frame, THIS_SLOT } from "./context";
import { fullExpression } from "./expressions";
import { rejectMember } from "./members";
import { lookUp } from "./names";
import { hasAuto, parameterType, requireObject, resolveType } from "./resolveType";
import { type Entity, Scope } from "./scope";
import { type Execute, NEXT } from "./signals";
import { compileAll, inOrder, nothing } from "./statements";
import { Local } from "./storage";

/** What a call needs at run time. It is filled in when the body has been compiled, which may be after the call. */
export interface Code {
  frameSize: number;
  weight: number;
  /** Starts the lives of the parameters. It and `fellOff` stand apart from `run` to keep the JavaScript stack short. */
  begin?: Execute;
  run: Execute;
  /** For a function that must not reach its end. */
  fellOff?: () => never;
}

export interface Overload {
  node: FunctionNode;
  /** Where its body and its default arguments look names up. */
  scope: Scope;
  type: TypeOf<"function">;
  parameters: Type[];
  defaults: (Expression | undefined)[];
  required: number;
  /** The type of `*this`. */
  self?: TypeOf<"struct">;
  hidden?: boolean;
  code: Code;
  /** From the start of its compilation. Its `returns` is the deduced type. */
  frame?: Frame;
  finished?: boolean;
  /** Until the body has been compiled. */
  compile?: () => void;
  /** For `auto` parameters, by the types that they stand for. */
  instances?: Map<string, Overload>;
  /** Declares a lambda's captures in the scope of its body. */
  declareCaptures?: () => void;
}

export const emptyCode = (): Code => ({ frameSize: 16, weight: 0, run: nothing });

/** Callers write the arguments straight into the new frame, so the slots follow from the types alone. */
export const parameterSlots = (parameters: readonly Type[], frame = new Frame("function")) =>
  parameters.map((type) => frame.reserve(type));

export const thisInFrame = () => POINTER_CELL.load(machine.frame + THIS_SLOT);

export function makeOverload(c: Context, node: FunctionNode, self?: TypeOf<"struct">): Overload {
  const parameters = node.parameters.map((parameter) => parameterType(c, parameter));
  const returns = node.returns ? resolveType(c, node.returns) : VOID;
  if (returns.kind === "array" && !returns.std)
    typeError(node.name, "A function cannot return an array.", "Use `std::array`.");
  const defaults = node.parameters.map((parameter) => parameter.initializer);
  const required = defaults.findLastIndex((value) => !value) + 1;
  const gap = defaults.findIndex((value, index) => value && index < required);
  if (gap >= 0 && !node.owner)
    typeError(node.parameters[gap].span, "After a parameter with a default value, every parameter needs one.");
  const overload: Overload = {
    node,
    scope: c.scope,
    type: functionOf(returns, parameters),
    parameters,
    defaults,
    required,
    self,
    code: emptyCode(),
  };
  if (parameters.some(hasAuto)) overload.instances = new Map();
  return overload;
}

/** Arranges for the body to be compiled when `compile` is first called. */
export function scheduleBody(c: Context, overload: Overload) {
  if (!overload.node.body || overload.instances) return;
  overload.compile = () => {
    overload.compile = undefined;
    c.attempt(() => compileBody(c, overload));
  };
}

function constructMembers(c: Context, { node }: Overload, struct: TypeOf<"struct">): Execute {
  const { members } = struct.layout;
  const written = node.memberInitializers ?? [];
  for (const { name } of written) {
    if (name.text === struct.layout.name) notModelled(name, "A delegating constructor");
    if (!members.some((member) => member.name === name.text)) rejectMember(struct, name);
  }
  return inOrder(
    members.map((member) => {
      const given = written.find(({ name }) => name.text === member.name);
      const build = fullExpression(c, (): Build => {
        if (given)
          return initializerFor(c, member.type, given.initializer, given.name, `the member \`${member.name}\``);
        return defaultMember(c, struct, member, node.name) ?? nothing;
      });
      return () => {
        build(addressOf(thisInFrame()) + member.offset);
        return NEXT;
      };
    }),
  );
}

function declareParameters(c: Context, overload: Overload): Execute {
  const { node, parameters, self } = overload;
  const slots = parameterSlots(parameters, c.frame);
  if (self && !overload.declareCaptures) {
    const address = () => machine.frame + THIS_SLOT;
    const place = () => ({ address, pointer: () => () => uncheckedPointer(address()) });
    c.scope.entities.set("this", {
      kind: "variable",
      variable: { name: "this", type: pointerTo(self), frame: c.frame, place },
    });
  }
  const locals = parameters.map((type, index) => {
    const { name, span } = node.parameters[index];
    const local = new Local(c, name?.text ?? "(unnamed)", requireObject(type, span), span, slots[index]);
    if (name) c.declare(name, { kind: "variable", variable: local.variable });
    return local;
  });
  if (!locals.length) return nothing;
  return () => {
    for (let index = 0; index < locals.length; index++) locals[index].begin();
    return NEXT;
  };
}

function compileBody(c: Context, overload: Overload) {
  const { node, self, code } = overload;
  const frame = new Frame(overload.declareCaptures ? "lambda" : "function");
  frame.returns = overload.type.returns;
  frame.name = node.name.text;
  overload.frame = frame;
  const outer = new Scope(overload.scope);
  const [body, weight] = c.weighed(() =>
    c.within(
      outer,
      () => {
        overload.declareCaptures?.();
        return c.within(new Scope(c.scope), () => {
          code.begin = declareParameters(c, overload);
          const members = self && !node.returns ? constructMembers(c, overload, self) : nothing;
          return inOrder([members, compileAll(c, node.body?.statements ?? [])]);
        });
      },
      frame,
    ),
  );
  if (hasAuto(frame.returns) && !frame.returnFailed) frame.returns = VOID;
  const end = node.body
    ? { ...node.body.span, line: node.body.span.endLine, column: Math.max(1, node.body.span.endColumn - 1) }
    : node.name;
  const mustReturn = frame.returns.kind !== "void" && node.name.text !== "main";
  const what = overload.declareCaptures ? "This lambda" : `\`${node.name.text}\``;
  const fellOff = () =>
    halt(
      "PG-missing-return",
      end,
      `${what} has reached its end without returning a value.`,
      `Return ${quoteType(frame.returns)} on every path.`,
    );
  Object.assign(code, { frameSize: frame.size, weight, run: body, fellOff: mustReturn ? fellOff : undefined });
  overload.finished = true;
}

const sameParameters = (a: Overload, b: Overload) =>
  a.parameters.map(({ id }) => id).join() === b.parameters.map(({ id }) => id).join() &&
  !!a.node.constMethod === !!b.node.constMethod;

/** Adds an overload, or gives the body to its earlier declaration. */
function addOverload(overloads: Overload[], overload: Overload): Overload {
  const { node } = overload;
  const earlier = overloads.find((other) => sameParameters(other, overload));
  if (!earlier) {
    if (node.owner) typeError(node.name, `No \`${node.name.text}\` with these parameters is declared there.`);
    overloads.push(overload);
    return overload;
  }
  const where = `on line ${earlier.node.name.line}`;
  if (earlier.type.returns.id !== overload.type.returns.id)
    typeError(
      node.name,
      `\`${node.name.text}\` is declared ${where} with the same parameters but another return type.`,
    );
  if (earlier.node.body && node.body)
    reject("PG-redeclared", node.name, `\`${node.name.text}\` is already defined with these parameters, ${where}.`);
  if (node.body)
    Object.assign(earlier, { node: { ...node, specifiers: earlier.node.specifiers }, parameters: overload.parameters });
  return earlier;
}

function overloadsIn(c: Context, scope: Scope, overload: Overload): Overload {
  const { name } = overload.node;
  const earlier = scope.entities.get(name.text);
  const entity: Entity = earlier?.kind === "functions" ? earlier : { kind: "functions", overloads: [] };
  const added = addOverload(entity.overloads, overload);
  if (entity === earlier) c.observe(name, { entity });
  else c.declare(name, entity, scope);
  return added;
}

export function declareMethod(c: Context, struct: TypeOf<"struct">, node: FunctionNode, hidden: boolean): Overload {
  const self = node.specifiers.static ? undefined : (withConst(struct, !!node.constMethod) as TypeOf<"struct">);
  const overload = { ...makeOverload(c, node, self), hidden };
  const copies = !node.returns && overload.parameters.length === 1 && referred(overload.parameters[0]).id === struct.id;
  if (copies && node.defaulted) return overload;
  if (copies) notModelled(node.name, "A copy or move constructor", "Leave it out: members are copied one by one.");
  if (node.defaulted && node.returns) notModelled(node.name, "A defaulted operator", "Write its body.");
  const added = node.returns ? overloadsIn(c, c.scope, overload) : addOverload(struct.layout.constructors, overload);
  scheduleBody(c, added);
  return added;
}

export function declareFunction(c: Context, node: FunctionNode) {
  const owner = node.owner && lookUp(c, node.owner);
  const struct = owner?.kind === "type" && owner.type.kind === "struct" ? owner.type : undefined;
  const scope = owner?.kind === "namespace" ? owner.scope : owner ? struct?.layout.scope : c.scope;
  if (!scope) typeError(node.name, "A function can belong only to a struct or a namespace.");
  c.within(scope, () => {
    const overload = struct ? declareMethod(c, struct, node, false) : overloadsIn(c, scope, makeOverload(c, node));
    scheduleBody(c, overload);
    overload.compile?.();
  });
}

// Compiling the body of a function, at once or when it is needed.

import type { Span } from "../../problem";
import { CompileError } from "../diagnostics";
import { halt, machine } from "../runtime/machine";
import { POINTER_CELL } from "../runtime/scalars";
import { type Execute, NEXT, RETURN } from "../runtime/signals";
import { DESTRUCTOR } from "../syntax/ast";
import { inLibrary } from "../text/source";
import { NULLPTR, pointerTo, quoteType, VOID } from "../types";
import { after, described, slot as inFrame, load } from "../wasm/forms";
import { constructorBody } from "./constructors";
import type { Context } from "./context";
import { defaultedBody } from "./defaulted";
import { Frame, THIS_SLOT } from "./frame";
import { type Code, isConstructor, type Overload } from "./functions";
import { findTemplateDefinition } from "./functionTemplates";
import { checkLabels } from "./jumps";
import { loadOutside } from "./linkage";
import { declareParameters, parameterLocal, parameterSlots, VARARGS } from "./parameters";
import { hasAuto } from "./resolveType";
import { Scope } from "./scope";
import { compileLate } from "./startup";
import { compileAll, inOrder, nothing } from "./statements";
import { pointerSlot } from "./storage";
import { spellInstance } from "./templateArguments";
import { probeFunctionTemplate } from "./templateProbes";

/** What it takes to compile a function again. */
export interface CompiledBody extends Pick<Context, "fileScope" | "macroNames" | "declared"> {
  overload: Overload;
  /** How many of `declared` come before it. */
  seen: number;
}

export const thisInFrame = described(
  () => POINTER_CELL.load(machine.frame + THIS_SLOT),
  () => load(NULLPTR, inFrame(THIS_SLOT)),
);

/** As a message calls it. */
export function functionName({ node, owner }: Overload): string {
  const { text } = node.name;
  if (text === DESTRUCTOR) return `~${owner?.layout.name}`;
  return owner && isConstructor(node) ? owner.layout.name : text;
}

export const undefinedMessage = (overload: Overload) =>
  `\`${functionName(overload)}\` is declared on line ${overload.node.name.line}, but never defined.`;

export function notConstant(): never {
  halt("PG-type", undefined, "This must be known when compiling, but it calls a function that cannot run then.");
}

export function lazyCode(c: Context, find: () => Overload): Code {
  const prepare = () => {
    const overload = find();
    compileLate(c, (at) => compileBody(c, overload, at));
    if (overload.frame?.broken) throw new CompileError();
    if (overload.finished) return;
    if (machine.compiling) notConstant();
    if (!overload.node.pure) halt("PG-type", undefined, undefinedMessage(overload));
    const message = `This calls the pure virtual function \`${functionName(overload)}\`, while its object is being constructed or destroyed.`;
    halt("PG-undefined-behavior", undefined, message);
  };
  return { frameSize: 16, weight: 0, run: nothing, prepare };
}

function beginParameters(c: Context, overload: Overload): Execute | undefined {
  const { node, parameters, packs, self } = overload;
  const slots = parameterSlots(node.variadic ? [...parameters, VARARGS] : parameters, c.frame);
  const declareSlot = (name: string, type: typeof VARARGS, slot: number) =>
    c.scope.entities.set(name, {
      kind: "variable",
      variable: { name, type, frame: c.frame, place: () => pointerSlot(slot) },
    });
  if (self && !overload.declareCaptures) declareSlot("this", pointerTo(self), THIS_SLOT);
  if (node.variadic) declareSlot("__va_arguments", VARARGS, slots[parameters.length]);
  const locals = parameters.map((type, index) => {
    const { name, span } = node.parameters[index];
    return parameterLocal(c, name?.text ?? "(unnamed)", type, span, slots[index]);
  });
  declareParameters(
    c,
    { nodes: node.parameters, packs },
    locals.map(({ variable }) => variable),
  );
  if (!locals.length) return undefined;
  const begin = () => {
    for (let index = 0; index < locals.length; index++) locals[index].begin();
    return NEXT;
  };
  return described(begin, () => after(locals.map((local) => local.beginning() ?? (() => local.begin()))));
}

function statementsOf(c: Context, overload: Overload): Execute {
  const { node, self } = overload;
  const defaulted = node.defaulted && defaultedBody(c, overload);
  if (defaulted) return defaulted;
  if (self && isConstructor(node)) return constructorBody(c, node, self);
  if (node.returned) c.frame.returned = { name: node.returned, scope: c.scope };
  const body = compileAll(c, node.body?.statements ?? []);
  if (node.name.text !== "main" || overload.owner) return body;
  const returnZero = () => {
    machine.result = 0;
    return RETURN;
  };
  return inOrder([body, returnZero]);
}

function fellOff({ node, declareCaptures }: Overload, frame: Frame): () => never {
  const { body, name } = node;
  const end = body ? { ...body.span, line: body.span.endLine, column: Math.max(1, body.span.endColumn - 1) } : name;
  const message = `${declareCaptures ? "This lambda" : `\`${name.text}\``} has reached its end without returning a value.`;
  return () => halt("PG-missing-return", end, message, `Return ${quoteType(frame.returns)} on every path.`);
}

function build(c: Context, overload: Overload, frame: Frame) {
  const { node, code } = overload;
  Object.assign(frame, {
    returns: overload.type.returns,
    name: node.name.text,
    returnFailed: !!node.damaged,
    broken: !!node.damaged,
  });
  const outer = new Scope(overload.scope);
  outer.name = node.name.text;
  c.isC = !!overload.isC;
  const compile = () => {
    overload.declareCaptures?.();
    return c.within(new Scope(c.scope), () => {
      code.begin = beginParameters(c, overload);
      const run = statementsOf(c, overload);
      checkLabels(c);
      return run;
    });
  };
  const [run, weight] = c.weighed(() => c.within(outer, compile, frame));
  if (hasAuto(frame.returns) && !frame.returnFailed) frame.returns = VOID;
  const pure = !!(node.specifiers.constexpr || node.defaulted) && !frame.impure;
  Object.assign(code, { frameSize: frame.size, weight, run, pure });
  code.fellOff = frame.returns.kind === "void" ? undefined : fellOff(overload, frame);
  return true;
}

const instanceName = ({ generic, owner, node }: Overload) =>
  (owner && owner.layout.origin !== "lambda" ? `${owner.layout.name}::` : "") +
  (generic ? spellInstance(node.name.text, generic.args) : node.name.text);

/** Does nothing where that is done, or there is no body. `at` is what needs it. */
export function compileBody(c: Context, overload: Overload, at: Span) {
  if (overload.instances && c.probe) c.within(overload.scope, () => probeFunctionTemplate(c, overload.node));
  if (overload.frame || overload.instances) return;
  const written = (overload.generic?.template ?? overload).node;
  if (overload.lazy && !written.body) loadOutside(c, overload.owner?.layout.scope, written.name.text, at);
  findTemplateDefinition(c, overload, at);
  if (!overload.node.body && !overload.node.defaulted) return;
  const frame = new Frame(overload.declareCaptures ? "lambda" : "function");
  overload.frame = frame;
  if (overload.node.body && !overload.lazy && !overload.generic && !overload.declareCaptures) {
    const { fileScope, macroNames, declared } = c;
    c.bodies.set(overload.node.body, { overload, fileScope, macroNames, declared, seen: declared.length });
  }
  const { beforeBody } = c;
  const inPlace = () => {
    c.beforeBody = beforeBody;
    return c.attempt(() => build(c, overload, frame));
  };
  const built = overload.lazy
    ? c.definition(
        overload.scope,
        at,
        () => build(c, overload, frame),
        () => instanceName(overload),
      )
    : c.elsewhere(overload.scope, c.instance ? c.userSite : at, inPlace);
  frame.broken ||= !built;
  overload.finished = true;
  if (!frame.broken) overload.code.prepare = undefined;
}

/** Notes that the program may call it. The errors of the user's templates are found before anything runs. */
export function requireBody(c: Context, overload: Overload, at: Span) {
  if (c.unevaluated || c.called.has(overload) || inLibrary(overload.node.name)) return;
  const site = inLibrary(at) ? c.userSite : at;
  c.called.set(overload, site);
  if (!overload.lazy) return;
  const { instance } = c;
  c.pending.push(() => {
    c.instance = instance;
    compileBody(c, overload, site);
    c.instance = undefined;
  });
}

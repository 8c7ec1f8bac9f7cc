// Calling constructors, and what one does before its body.

import type { Span } from "../../problem";
import { CompileError, notModelled, typeError } from "../diagnostics";
import { needsDestruction } from "../runtime/abilities";
import { addressOf, blockOf, constructIn, dismiss, onScopeEnd, scopeMark } from "../runtime/blocks";
import type { Build } from "../runtime/machine";
import { destroyer } from "../runtime/objects";
import type { Execute } from "../runtime/signals";
import { type FunctionNode, type MemberInitializer, namedType } from "../syntax/ast";
import { type Base, isScalar, quoteType, type Type, type TypeOf, unqualified } from "../types";
import { addressIn } from "../wasm/accesses";
import { after, described, into, plus } from "../wasm/forms";
import { thisInFrame } from "./bodies";
import { checkCallable } from "./calls";
import { initializerFor, type Manner, needsConstruction } from "./construct";
import type { Context } from "./context";
import { aroundBase, constructedByDefault, defaultMember, intoMember } from "./defaults";
import { fullExpression } from "./expressions";
import type { Overload } from "./functions";
import { findBase } from "./hierarchy";
import { invokeConstructor } from "./invoke";
import { rejectMember } from "./members";
import { checkNarrowing } from "./narrowing";
import { type Call, chooseOverload } from "./overloads";
import { expand } from "./packs";
import { buildParts, inStages } from "./pausing";
import { resolveType } from "./resolveType";
import { Scope } from "./scope";
import { compileAll, inScope } from "./statements";
import type { Value } from "./value";

type Struct = TypeOf<"struct">;

export function callChosenConstructor(
  c: Context,
  type: Struct,
  overload: Overload,
  call: Call,
  manner: Manner = {},
): Value {
  const { args, span } = call;
  const owner = overload.owner ?? type;
  if (owner.id === type.id) checkCallable(c, overload, span);
  if (manner.implicit && overload.explicit)
    typeError(span, `This constructor of ${quoteType(type)} is \`explicit\`.`, "Write the type before the braces.");
  const value = invokeConstructor(c, overload, unqualified(owner), {
    ...call,
    order: manner.braced ? "forwards" : undefined,
  });
  if (manner.braced)
    for (const [index, argument] of args.slice(0, overload.parameters.length).entries())
      checkNarrowing(c, argument, overload.parameters[index]);
  return owner.id === type.id ? value : aroundBase(c, type, value);
}

export function callConstructor(c: Context, type: Struct, args: Value[], span: Span, manner: Manner = {}): Value {
  const call = { args, span };
  return callChosenConstructor(c, type, chooseOverload(c, type.layout.constructors, call), call, manner);
}

interface Step {
  offset: number;
  build: Build;
  destroy?: Build;
}

const stepFor = ({ type, offset }: Base, build: Build | undefined, isVariant = false): Step[] =>
  build || needsDestruction(type)
    ? [{ offset, build: build ?? (() => {}), destroy: isVariant ? undefined : destroyer(type) }]
    : [];

/** The initializers that name a class, by its id. */
function classInitializers(c: Context, struct: Struct, written: MemberInitializer[]): Map<string, Build> {
  const builds = new Map<string, Build>();
  for (const { name, initializer, words } of written) {
    const compile = () => {
      const [{ token, templateArguments }] = name.parts;
      const isWord = name.parts.length === 1 && !templateArguments && token.text !== "decltype";
      if (isWord && c.scope.find(token.text, ({ kind }) => kind === "type")?.kind !== "type")
        rejectMember(struct, token);
      const type: Type = unqualified(resolveType(c, namedType(name)));
      if (type.id !== struct.id && !struct.layout.bases.some((base) => base.type.id === type.id)) {
        if (findBase(struct, type)?.virtual)
          notModelled(name.span, "Constructing a virtual base from a class further down");
        typeError(name.span, `${quoteType(type)} is not a direct base of ${quoteType(struct)}.`);
      }
      builds.set(
        type.id,
        fullExpression(c, () => initializerFor(c, type, initializer, name.span, `the base ${quoteType(type)}`)),
      );
    };
    if (words) expand(c, words, name.span, compile);
    else compile();
  }
  return builds;
}

function subobjectSteps(c: Context, node: FunctionNode, struct: Struct): Step[] {
  const { bases, members, stamp, damaged } = struct.layout;
  if (damaged) throw new CompileError();
  const written = node.memberInitializers ?? [];
  const memberName = ({ name }: MemberInitializer) => (name.parts.length === 1 ? name.parts[0].token.text : "");
  const classes = classInitializers(
    c,
    struct,
    written.filter((each) => !members.some(({ name }) => name === memberName(each))),
  );
  const delegated = classes.get(struct.id);
  if (delegated) return stepFor({ type: struct, offset: 0 }, delegated);
  const choosesVariant = written.some((each) =>
    members.some(({ name, variant }) => variant && name === memberName(each)),
  );
  const baseSteps = bases.flatMap((base) => {
    const byDefault = () =>
      needsConstruction(base.type) ? fullExpression(c, () => constructedByDefault(c, base.type, node.name)) : undefined;
    return stepFor(base, classes.get(base.type.id) ?? byDefault());
  });
  const memberSteps = members.flatMap((member) => {
    const given = written.find((each) => memberName(each) === member.name);
    const before = c.temporaries;
    const build = given
      ? intoMember(
          c,
          member,
          initializerFor(c, member.type, given.initializer, given.name.span, `the member \`${member.name}\``),
        )
      : member.variant && choosesVariant
        ? undefined
        : defaultMember(c, struct, member, node.name);
    return stepFor(member, build && fullExpression(c, () => build, before), member.variant);
  });
  return [...baseSteps, ...(stamp ? [{ offset: 0, build: stamp }] : []), ...memberSteps];
}

/** If it throws, the bases and members that are made by then are destroyed. */
export function constructorBody(c: Context, node: FunctionNode, self: Struct): Execute {
  const steps = c.attempt(() => subobjectSteps(c, node, self)) ?? [];
  const scope = new Scope(c.scope);
  scope.head = c.scope;
  const body = inScope(c, () => compileAll(c, node.body?.statements ?? []), scope);
  const builds = steps.map(({ build, destroy }) => (address: number) => {
    constructIn(blockOf(thisInFrame()));
    build(address);
    if (destroy) onScopeEnd(address, undefined, destroy);
  });
  const parts = buildParts(
    c,
    builds,
    steps.map(({ offset }) => offset),
  );
  const run = inStages(c, () => parts(addressOf(thisInFrame())), body);
  const construct: Execute = inStages(c, scopeMark, (mark) => {
    const signal = run();
    dismiss(mark);
    return signal;
  });
  // Numbers need neither their block nor a destructor.
  const { bases, members } = self.layout;
  const isOfNumbers = (type: Type): boolean =>
    type.kind === "array" ? isOfNumbers(type.element) : isScalar(type) || type.kind === "glm";
  if (bases.length || !members.every(({ type }) => isOfNumbers(type)) || steps.some(({ destroy }) => destroy))
    return construct;
  const fillAll = () => steps.map(({ build, offset }) => into(plus(addressIn(thisInFrame), offset), build));
  return described(construct, () => after(fillAll(), body));
}

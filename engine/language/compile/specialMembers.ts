// What the runtime must know of a class's destructor and of its copy and move operations.
import { addressOf, pointerAt, uncheckedPointer } from "../runtime/blocks";
import { machine, NO_CALLER } from "../runtime/machine";
import { memory } from "../runtime/memory";
import { RETURN } from "../runtime/signals";
import { DESTRUCTOR } from "../syntax/ast";
import { referred, type Special, type SpecialName, type TypeOf, withConst } from "../types";
import { thisInFrame } from "./bodies";
import { callOverloads, methodsNamed } from "./calls";
import { callConstructor } from "./constructors";
import type { Context } from "./context";
import { fullExpression } from "./expressions";
import { Frame, RESULT_SLOT, THIS_SLOT } from "./frame";
import { type Code, meetsRequirements, type Overload } from "./functions";
import { memberScope } from "./hierarchy";
import { enter } from "./invoke";
import { compileLate } from "./startup";
import { pointerSlot } from "./storage";
import { builderOf, discard, referent, type Value } from "./value";

const noArguments = () => {};

/** Which of the special members it is, if any. One that takes its argument by value serves as two. */
export function specialNames({ node, parameters, required, owner, instances }: Overload): SpecialName[] {
  if (node.name.text === DESTRUCTOR) return ["destroy"];
  const [first] = parameters;
  const assigns = node.name.text === "operator=";
  if (instances || !first || required > 1 || (node.returns && !assigns) || referred(first).id !== owner?.id) return [];
  if (first.kind !== "reference") return assigns ? ["copyAssign", "moveAssign"] : [];
  return [assigns ? (first.rvalue ? "moveAssign" : "copyAssign") : first.rvalue ? "move" : "copy"];
}

/** Code that constructs or assigns `*this` from the object whose address is in the result's slot. */
function transferCode(c: Context, struct: TypeOf<"struct">, name: SpecialName, takesConst: boolean): Code {
  const frame = new Frame("function");
  const span = NO_CALLER;
  const from = () => memory.i32[(machine.frame + RESULT_SLOT) >> 2];
  const source: Value = {
    ...{ type: withConst(struct, takesConst), span, expiring: name.startsWith("move") },
    place: { address: from, pointer: () => () => uncheckedPointer(from()) },
  };
  const target: Value = { type: struct, span, place: referent(struct, pointerSlot(THIS_SLOT), span) };
  const compile = () => {
    if (name.endsWith("Assign"))
      return discard(c, callOverloads(c, methodsNamed(struct, "operator="), [source], span, target));
    const build = builderOf(callConstructor(c, struct, [source], span));
    return () => build(addressOf(thisInFrame()));
  };
  const [transfer, weight] = c.weighed(() =>
    c.within(memberScope(struct), () => fullExpression<void, unknown>(c, compile), frame),
  );
  const run = () => {
    transfer();
    return RETURN;
  };
  return { frameSize: frame.size, weight, run, pure: true };
}

function describe(c: Context, struct: TypeOf<"struct">, name: SpecialName, overloads: Overload[]): Special {
  const defaultedInClass = overloads.filter(({ node }) => node.defaulted);
  const chosen = () =>
    overloads.find((each) => !each.node.requires || compileLate(c, (at) => meetsRequirements(c, each, at)));
  let state: ReturnType<Special["state"]> | undefined;
  const findState = () => {
    const overload = chosen();
    if (!overload)
      return (
        (name.startsWith("move") && struct.layout.special[name === "move" ? "copy" : "copyAssign"]?.state()) ||
        "deleted"
      );
    // Before `= delete`, a private declaration without a definition said the same.
    const isForbidden = overload.hidden === "private" && !overload.node.body && name !== "destroy";
    return defaultedInClass.includes(overload)
      ? "defaulted"
      : overload.node.deleted || isForbidden
        ? "deleted"
        : "provided";
  };
  let code: Code | undefined;
  const findCode = () => {
    if (name === "destroy") return (chosen() ?? overloads[0]).code;
    const takesConst =
      name.startsWith("copy") &&
      overloads.some(({ parameters: [first] }) => first.kind !== "reference" || first.to.const);
    return compileLate(c, (at) => c.elsewhere(c.scope, at, () => transferCode(c, struct, name, takesConst)));
  };
  return {
    noexcept: overloads.some(({ node }) => node.noexcept),
    state() {
      state ??= findState();
      return state;
    },
    run(to, from) {
      code ??= findCode();
      // A function's result is already in the machine when its locals are destroyed.
      const { result } = machine;
      enter(code, noArguments, machine.site, from, pointerAt(to));
      machine.result = result;
    },
  };
}

export function findSpecialMembers(c: Context, struct: TypeOf<"struct">) {
  const { constructors, scope, special } = struct.layout;
  const named = ["operator=", DESTRUCTOR].flatMap((name) => {
    const entity = scope?.local(name);
    return entity?.kind === "functions" ? entity.overloads : [];
  });
  const groups = new Map<SpecialName, Overload[]>();
  for (const overload of [...constructors, ...named].filter(({ owner }) => owner?.id === struct.id))
    for (const name of specialNames(overload)) groups.set(name, [...(groups.get(name) ?? []), overload]);
  for (const [name, overloads] of groups) special[name] = describe(c, struct, name, overloads);
}

// A lambda is a struct of its captures with one member function.

import type { Span } from "../../problem";
import { typeError } from "../diagnostics";
import { type Build, machine } from "../runtime/machine";
import { isCopyable } from "../runtime/objects";
import { POINTER_CELL } from "../runtime/scalars";
import { type Capture, type ExpressionOf, plainName } from "../syntax/ast";
import {
  AUTO,
  addMember,
  completeLayout,
  type Member,
  newStruct,
  pointerTo,
  referenceTo,
  type Type,
  type TypeOf,
  withConst,
} from "../types";
import { compileBody, thisInFrame } from "./bodies";
import type { Context } from "./context";
import { convert, copyOf, initializer } from "./convert";
import { makeOverload } from "./functions";
import { dereference } from "./members";
import { lookUp, thisPointer, variableValue } from "./names";
import { expandValue } from "./packs";
import { buildParts } from "./pausing";
import { deduce, requireObject } from "./resolveType";
import { type Entity, Scope, type Variable } from "./scope";
import { builderOf, partOf, placeOf, pointee, type Value } from "./value";

interface Captured {
  name: string;
  type: Type;
  build: Build;
  source?: Variable;
  /** It is one item of the pack of its name. */
  inPack?: boolean;
}

function captureValue(c: Context, name: string, value: Value, byReference: boolean): Captured {
  const type = byReference ? referenceTo(value.type) : value.type;
  return {
    name,
    type,
    source: value.variable,
    build: byReference ? initializer(c, value, type) : builderOf(copyOf(c, value)),
  };
}

const capturePack = (c: Context, name: string, items: Entity[], byReference: boolean, span: Span): Captured[] =>
  items.flatMap((item) =>
    item.kind === "variable"
      ? { ...captureValue(c, name, variableValue(c, item.variable, span), byReference), inPack: true }
      : [],
  );

function explicitCapture(c: Context, { name, byReference, initializer: node }: Capture): Captured | Captured[] {
  if (name.text === "this") {
    const pointer = thisPointer(c, name);
    return captureValue(c, "this", byReference ? pointer : dereference(c, pointer, name), false);
  }
  if (node) {
    return expandValue(c, node).map((value) => {
      const type = byReference ? undefined : deduce(c, AUTO, value);
      const captured = type
        ? { name: name.text, type, build: builderOf(convert(c, value, type)) }
        : captureValue(c, name.text, value, true);
      return { ...captured, inPack: node.kind === "expansion" };
    });
  }
  const entity = lookUp(c, plainName(name));
  if (entity.kind === "pack") return capturePack(c, name.text, entity.items, byReference, name);
  if (
    entity.kind !== "variable" ||
    (!entity.variable.frame && !entity.variable.constant && !entity.variable.declaration)
  ) {
    typeError(
      name,
      `\`${name.text}\` is not a local variable, so it cannot be captured.`,
      "Leave it out: the lambda can use it anyway.",
    );
  }
  const value = variableValue(c, entity.variable, name);
  return captureValue(c, name.text, value, byReference && !!value.place);
}

function defaultCaptures(
  c: Context,
  { mentions, captureDefault, captures, function: node, span }: ExpressionOf<"lambda">,
): Captured[] {
  const taken = new Set([...captures, ...node.parameters].map(({ name }) => name?.text));
  const found: Captured[] = [];
  let needsThis = false;
  for (const name of mentions) {
    c.count(span);
    // Nothing outside the functions and classes around it is captured.
    const home = taken.has(name) ? undefined : c.scope.closest((scope) => scope.isNamespace || scope.own(name));
    const entity = home?.isNamespace ? undefined : home?.own(name);
    if (
      name === "this" ||
      entity?.kind === "member" ||
      (entity?.kind === "functions" && entity.overloads.some(({ self }) => self))
    )
      needsThis = true;
    else if (entity?.kind === "pack") {
      const items = entity.items.filter((item) => item.kind === "variable" && item.variable.frame === c.frame);
      found.push(...capturePack(c, name, items, captureDefault === "&", span));
    } else if (entity?.kind === "variable" && entity.variable.frame === c.frame) {
      const value = variableValue(c, entity.variable, span);
      c.count(span, 10);
      // The word may mean an inner variable of the same name, so what cannot be copied is no error yet.
      if (captureDefault === "&" || isCopyable(value.type))
        found.push(captureValue(c, name, value, captureDefault === "&"));
    }
  }
  const self = c.scope.find("this");
  const reachable = self?.kind === "variable" && self.variable.frame === c.frame && !taken.has("this");
  return needsThis && reachable ? [...found, captureValue(c, "this", thisPointer(c, span), false)] : found;
}

function capturedVariable(c: Context, self: TypeOf<"struct">, member: Member, source?: Variable): Variable {
  const at = (span: Span) => partOf(c, { type: self, span, place: pointee(self, thisInFrame, span) }, member, span);
  const { name } = member;
  const { frame } = c;
  const { type } = at(c.statement);
  if (name !== "this" || type.kind === "pointer")
    return { name, type, frame, known: source?.known, enums: source?.enums, place: (span) => placeOf(c, at(span)) };
  // With `*this`, `this` points to the lambda's own copy.
  const slot = frame.reserve(pointerTo(type));
  const address = () => {
    POINTER_CELL.store(machine.frame + slot, thisInFrame() + member.offset);
    return machine.frame + slot;
  };
  return { name, type: pointerTo(type), frame, place: () => ({ address, pointer: () => address }) };
}

export function compileLambda(c: Context, node: ExpressionOf<"lambda">): Value {
  const { span } = node;
  const captured = [...node.captures.flatMap((capture) => explicitCapture(c, capture)), ...defaultCaptures(c, node)];
  const type = newStruct(`(lambda on line ${span.line})`, "lambda", c.newId("lambda"));
  const { layout } = type;
  const members = captured.map(({ name, type: memberType }) =>
    addMember(layout, { name, type: memberType, hidden: "private" }),
  );
  layout.empty = members.length === 0;
  completeLayout(layout);
  requireObject(type, span);
  const self = withConst(type, !node.mutable) as TypeOf<"struct">;
  const declareCaptures = () => {
    for (const [index, member] of members.entries()) {
      const { name, source, inPack } = captured[index];
      const entity: Entity = { kind: "variable", variable: capturedVariable(c, self, member, source) };
      const earlier = c.scope.entities.get(name);
      c.scope.entities.set(
        name,
        inPack ? { kind: "pack", items: [...(earlier?.kind === "pack" ? earlier.items : []), entity] } : entity,
      );
    }
  };
  const overload = makeOverload(c, { ...node.function, constMethod: !node.mutable }, { owner: type, declareCaptures });
  layout.scope = new Scope();
  layout.scope.entities.set("operator()", { kind: "functions", overloads: [overload] });
  compileBody(c, overload, span);
  const build = buildParts(
    c,
    captured.map((each) => each.build),
    members.map(({ offset }) => offset),
  );
  c.weight += 3 * members.length;
  return { type, span, build, constant: members.length === 0 };
}

// A lambda is a struct of its captures with one member function.
import { typeError } from "../diagnostics";
import type { Build } from "../runtime/machine";
import { isCopyable } from "../runtime/objects";
import type { Capture, ExpressionOf } from "../syntax/ast";
import {
  AUTO,
  addMember,
  completeLayout,
  type Member,
  newStruct,
  referenceTo,
  type Type,
  type TypeOf,
  withConst,
} from "../types";
import type { Context } from "./context";
import { convert, copyOf, initializer } from "./convert";
import { compileExpression } from "./expressions";
import { makeOverload, scheduleBody, thisInFrame } from "./functions";
import { lookUp, thisPointer, variableValue } from "./names";
import { deduce, requireObject } from "./resolveType";
import { Scope, type Variable } from "./scope";
import { builderOf, partOf, placeOf, pointee, type Value } from "./value";

interface Captured {
  name: string;
  type: Type;
  build: Build;
  source?: Variable;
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

function explicitCapture(c: Context, { name, byReference, initializer: node }: Capture): Captured {
  if (name.text === "this") return captureValue(c, "this", thisPointer(c, name), false);
  if (node) {
    const value = compileExpression(c, node);
    if (byReference) return captureValue(c, name.text, value, true);
    const type = deduce(c, AUTO, value);
    return { name: name.text, type, build: builderOf(convert(c, value, type)) };
  }
  const entity = lookUp(c, { parts: [{ token: name }], global: false, span: name });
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
    const entity = taken.has(name) ? undefined : c.scope.find(name);
    if (
      name === "this" ||
      entity?.kind === "member" ||
      (entity?.kind === "functions" && entity.overloads.some(({ self }) => self))
    )
      needsThis = true;
    else if (entity?.kind === "variable" && entity.variable.frame === c.frame) {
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

function declareCapture(c: Context, self: TypeOf<"struct">, member: Member, source?: Variable) {
  const at = (span: Value["span"]) =>
    partOf(c, { type: self, span, place: pointee(self, thisInFrame, span) }, member, span);
  const { name } = member;
  const variable: Variable = {
    name,
    type: at(c.statement).type,
    frame: c.frame,
    known: source?.known,
    enums: source?.enums,
    place: (span) => placeOf(c, at(span)),
  };
  c.scope.entities.set(name, { kind: "variable", variable });
}

export function compileLambda(c: Context, node: ExpressionOf<"lambda">): Value {
  const { span } = node;
  const captured = [...node.captures.map((capture) => explicitCapture(c, capture)), ...defaultCaptures(c, node)];
  const type = newStruct(`(lambda on line ${span.line})`, "lambda", `lambda ${c.lambdaCount++}`);
  const members = captured.map(({ name, type: memberType }) =>
    addMember(type.layout, { name, type: memberType, hidden: true }),
  );
  completeLayout(type.layout);
  requireObject(type, span);
  const self = withConst(type, !node.mutable) as TypeOf<"struct">;
  const overload = makeOverload(c, node.function, self);
  overload.declareCaptures = () => {
    for (const [index, member] of members.entries()) declareCapture(c, self, member, captured[index].source);
  };
  type.layout.scope = new Scope();
  type.layout.scope.entities.set("operator()", { kind: "functions", overloads: [overload] });
  scheduleBody(c, overload);
  overload.compile?.();
  const build = (address: number) => {
    for (let index = 0; index < members.length; index++) captured[index].build(address + members[index].offset);
  };
  c.weight += 3 * members.length;
  return { type, span, build, constant: members.length === 0 };
}

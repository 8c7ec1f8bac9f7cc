// Structured bindings, and the variables that the compiler declares for itself.

import type { Span } from "../../problem";
import { plural, typeError } from "../diagnostics";
import { type Execute, NEXT } from "../runtime/signals";
import { standardEntity } from "../std/namespaces";
import { namedType, plainName, type StatementOf } from "../syntax/ast";
import type { Token } from "../text/lexer";
import { defined, type Member, quoteType, referenceTo, referred, SIZE, sizeOf, type Type, unqualified } from "../types";
import { callCallees, calleesByArguments, methodsNamed } from "./calls";
import type { Context } from "./context";
import { initializer } from "./convert";
import { membersOf } from "./members";
import { entityValue, variableValue } from "./names";
import type { Entity, Variable } from "./scope";
import { inOrder, nothing } from "./statements";
import { Local } from "./storage";
import { declareStruct } from "./structs";
import { typeEntity } from "./templateArguments";
import { instantiate } from "./templates";
import { constantOf, isLvalue, partOf, placeOf, type Value } from "./value";
import { declareVariable } from "./variables";

/** A local that holds a value, or refers to it. Its temporaries last as long as it does. */
export function hiddenLocal(c: Context, name: string, value: Value, type: Type): [Execute, Variable] {
  const local = new Local(c, name, type, c.statement);
  const build = initializer(c, value, type);
  c.scope.cleanups.push(() => true);
  const start = () => {
    local.begin(build);
    return NEXT;
  };
  return [start, local.variable];
}

export const referenceFor = (value: Value) => referenceTo(value.type, !isLvalue(value));

/** What `std::tuple_size` says of a class, if it knows it. A pair is split as the struct that it is. */
function tupleSize(c: Context, type: Type, span: Span): number | undefined {
  const template =
    type.kind === "struct" &&
    type.layout.origin === "program" &&
    !type.id.startsWith("std::pair#") &&
    standardEntity("std", "tuple_size");
  const size =
    template && template.kind === "template" && instantiate(c, template, [typeEntity(unqualified(type))], span);
  const value =
    size && size.kind === "type" && size.type.kind === "struct" && defined(size.type.layout).scope?.own("value");
  return value ? constantOf(c, entityValue(c, value, span)) : undefined;
}

function tupleElement(c: Context, tuple: Value, index: number, span: Span): Value {
  const templateArguments: Entity[] = [{ kind: "constant", type: SIZE, value: index }];
  const overloads = methodsNamed(tuple.type, "get").filter(({ instances }) => instances);
  if (overloads.length)
    return callCallees(c, { overloads }, "get", { args: [], object: tuple, span, templateArguments });
  const found = calleesByArguments(c, { overloads: [] }, "get", [tuple]);
  if (!found.overloads.length) typeError(span, `There is no \`get\` to split ${quoteType(tuple.type)} with.`);
  return callCallees(c, found, "get", { args: [tuple], span, templateArguments });
}

function declarePart(c: Context, name: Token, whole: Variable, part: Omit<Member, "name">) {
  const at = (span: Span) => partOf(c, { type: referred(whole.type), span, place: whole.place(span) }, part, span);
  const { frame, declaration } = whole;
  const variable: Variable = {
    name: name.text,
    type: at(name).type,
    frame,
    declaration,
    place: (use) => placeOf(c, at(use)),
  };
  c.declare(name, { kind: "variable", variable });
}

/** Gives what must run once `whole` has its value. */
export function declareBindings(c: Context, names: Token[], whole: Variable, span: Span): Execute {
  const type = referred(whole.type);
  const size = tupleSize(c, type, span);
  const members =
    type.kind === "struct" ? membersOf(type) : type.kind === "glm" ? membersOf(type).slice(0, type.rows) : undefined;
  const count = size ?? (type.kind === "array" ? type.length : members?.length);
  if (count === undefined) typeError(span, `${quoteType(type)} cannot be split into names.`);
  if (count !== names.length)
    typeError(span, `${quoteType(type)} splits into ${plural(count, "name")}, not ${names.length}.`);
  const steps = names.map((name, index) => {
    if (size !== undefined) {
      const element = tupleElement(c, variableValue(c, whole, span), index, span);
      const [start, variable] = hiddenLocal(c, name.text, element, referenceFor(element));
      c.declare(name, { kind: "variable", variable: { ...variable, type: element.type, local: false } });
      return start;
    }
    const part =
      type.kind === "array" ? { type: type.element, offset: index * sizeOf(type.element) } : (members ?? [])[index];
    declarePart(c, name, whole, part);
    return nothing;
  });
  return inOrder(steps);
}

/** Outside a class, the members of `union { … };` are variables. */
export function declareAnonymousUnion(c: Context, node: StatementOf<"struct">): Execute {
  const name = { ...node.name, text: `${node.name.text} object` };
  const start = inOrder([
    declareStruct(c, node),
    declareVariable(c, { name, type: namedType(plainName(node.name)) }, {}),
  ]);
  const entity = c.scope.entities.get(name.text);
  if (entity?.kind !== "variable") return start;
  for (const member of membersOf(entity.variable.type))
    declarePart(c, { ...name, text: member.name }, entity.variable, member);
  return start;
}

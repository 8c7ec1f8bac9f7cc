import { notModelled, typeError } from "../diagnostics";
import { isPlain } from "../runtime/objects";
import type { Declarator, Specifiers, Statement, StatementOf } from "../syntax/ast";
import { addMember, alignOf, completeLayout, newStruct, type TypeOf } from "../types";
import { memberDefault } from "./construct";
import { type Context, Frame } from "./context";
import { measuredType } from "./expressions";
import { declareMethod, type Overload } from "./functions";
import { integerConstant, requireObject, resolveType } from "./resolveType";
import { Scope } from "./scope";
import type { Execute } from "./signals";
import { compileStatement, inOrder } from "./statements";

const MAX_ALIGNMENT = 4096;

function requestedAlignment(c: Context, { alignment }: Specifiers): number {
  if (!alignment) return 1;
  if ("type" in alignment) return alignOf(measuredType(c, alignment));
  const bytes = integerConstant(c, alignment.value, "An alignment");
  if (bytes > 0 && bytes <= MAX_ALIGNMENT && (bytes & (bytes - 1)) === 0) return bytes;
  typeError(alignment.value.span, `An alignment must be a power of two up to ${MAX_ALIGNMENT}, and ${bytes} is not.`);
}

function declareField(
  c: Context,
  struct: TypeOf<"struct">,
  declarator: Declarator,
  specifiers: Specifiers,
  hidden: boolean,
) {
  const { name, initializer } = declarator;
  const type = requireObject(resolveType(c, declarator.type), name);
  if (specifiers.constexpr) typeError(name, "A `constexpr` member must be `static` too.");
  if (struct.layout.union && !isPlain(type)) notModelled(name, "A union with a member that owns memory");
  const field = { name: name.text, type, initializer, hidden, mutable: specifiers.mutable };
  c.declare(name, {
    kind: "member",
    member: addMember(struct.layout, field, requestedAlignment(c, specifiers)),
    of: struct,
  });
}

/** The members of `union { … };` belong to the struct around it. */
function adoptMembers(c: Context, struct: TypeOf<"struct">, name: string) {
  const entity = c.scope.own(name);
  if (entity?.kind !== "type" || entity.type.kind !== "struct") return;
  const { members } = struct.layout;
  const { offset } = addMember(struct.layout, { name, type: entity.type });
  members.pop();
  for (const inner of entity.type.layout.members) {
    const member = { ...inner, offset: offset + inner.offset };
    members.push(member);
    c.scope.entities.set(member.name, { kind: "member", member, of: struct });
  }
}

export function declareStruct(
  c: Context,
  { name, union, specifiers = {}, members, damaged, span }: StatementOf<"struct">,
): Execute | undefined {
  const earlier = c.scope.entities.get(name.text);
  const announced =
    earlier?.kind === "type" && earlier.type.kind === "struct" && !(members && earlier.type.layout.complete)
      ? earlier.type
      : undefined;
  const struct = announced ?? newStruct(name.text, "program", `${name.text}@${name.line}:${name.column}`, union);
  if (!announced) c.declare(name, { kind: "type", type: struct });
  if (!members) return undefined;
  const { layout } = struct;
  const scope = new Scope(c.scope);
  scope.isStruct = true;
  layout.scope = scope;
  layout.alignment = requestedAlignment(c, specifiers);
  const methods: Overload[] = [];
  const statics: Execute[] = [];

  function declareMember(statement: Statement, hidden: boolean) {
    if (statement.kind === "group") for (const part of statement.statements) declareMember(part, hidden);
    else if (statement.kind === "function") methods.push(declareMethod(c, struct, statement.function, hidden));
    else if (statement.kind !== "variables" || statement.specifiers.static)
      statics.push(compileStatement(c, statement));
    else
      for (const declarator of statement.declarators) declareField(c, struct, declarator, statement.specifiers, hidden);
  }

  c.within(scope, () => {
    for (const { statement, hidden } of members) {
      if (!c.attempt(() => declareMember(statement, hidden) ?? true)) layout.damaged = true;
      if (statement.kind === "struct" && statement.name.text[0] === "(") adoptMembers(c, struct, statement.name.text);
    }
  });
  layout.damaged ||= damaged;
  completeLayout(layout);
  requireObject(struct, span);
  // Default values are compiled at each use; this is to report their errors once, and also where there is no use.
  for (const member of layout.members.filter(({ initializer }) => initializer)) {
    if (!c.attempt(() => c.within(scope, () => memberDefault(c, struct, member), new Frame("body"))))
      member.initializer = undefined;
  }
  for (const method of methods) method.compile?.();
  return inOrder(statics);
}

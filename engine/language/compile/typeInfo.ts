// `typeid` and `dynamic_cast`.
import type { Span } from "../../problem";
import { typeError } from "../diagnostics";
import { makePointer } from "../runtime/blocks";
import { perProgram } from "../std/process";
import type { ExpressionOf } from "../syntax/ast";
import { quoteType, referred, spell, type Type, unqualified, withConst } from "../types";
import { construct } from "./construct";
import type { Context } from "./context";
import { throwValue } from "./exceptions";
import { typeOrValue } from "./expressions";
import { ancestors } from "./hierarchy";
import { filledBlock, textLiteral } from "./storage";
import { standardType } from "./threeWay";
import { builderOf, discard, placeOf, pointee, reader, rvalue, type Value } from "./value";
import { isPolymorphic, tableAt } from "./virtuals";

const CODES = new Map(
  Object.entries({
    ...{ void: "v", bool: "b", char: "c", "signed char": "a", "unsigned char": "h", short: "s", "unsigned short": "t" },
    ...{ int: "i", "unsigned int": "j", long: "l", "unsigned long": "m", "long long": "x", "unsigned long long": "y" },
    ...{ float: "f", double: "d" },
  }),
);

/** As g++ gives it for numbers, pointers and plain classes. Other types are spelled out. */
function encodedName(type: Type): string {
  if (type.kind === "pointer") return `P${type.to.const ? "K" : ""}${encodedName(unqualified(type.to))}`;
  const name = spell({ ...type, alias: undefined });
  return CODES.get(type.id) ?? (/^\w+$/.test(name) ? name.length + name : name);
}

const infos = perProgram(() => new Map<string, number>());

function infoPointer(c: Context, info: Type, type: Type, span: Span): number {
  let pointer = infos().get(type.id);
  if (pointer) return pointer;
  const fill = builderOf(rvalue(c, textLiteral(c, encodedName(type), span)));
  const block = filledBlock({ kind: "variable", type: info, name: "typeid" }, span, fill);
  pointer = makePointer(block.id, block.start);
  infos().set(type.id, pointer);
  return pointer;
}

export function compileTypeid(c: Context, { of, span }: ExpressionOf<"sizeof" | "alignof" | "typeid">): Value {
  const type = withConst(standardType("type_info", span));
  const operand = typeOrValue(c, of);
  const written = unqualified(referred("span" in operand ? operand.type : operand));
  const locate = "span" in operand && operand.place && isPolymorphic(written) ? operand.place.pointer() : undefined;
  const pointer = () => infoPointer(c, type, locate ? tableAt(locate(), span).whole : written, span);
  return { type, span, place: pointee(type, pointer, span) };
}

/** For a cast that the types alone do not decide. `operand` is a pointer, or the object for a reference. */
export function dynamicCast(c: Context, operand: Value, type: Type & { to: Type }): Value {
  const { span } = operand;
  const from = operand.type.kind === "pointer" && type.kind === "pointer" ? operand.type.to : operand.type;
  if (!isPolymorphic(from))
    typeError(span, `\`dynamic_cast\` needs a class with a virtual function, and ${quoteType(from)} has none.`);
  const read = type.kind === "pointer" ? reader(operand) : placeOf(c, operand).pointer();
  const find = () => {
    const pointer = read();
    if (!pointer) return 0;
    const { whole, offset } = tableAt(pointer, span);
    const isWhole = type.to.kind === "void" || whole.id === type.to.id;
    const part = isWhole ? 0 : ancestors(whole).find((each) => each.type.id === type.to.id)?.offset;
    return part === undefined ? 0 : pointer - offset + part;
  };
  if (type.kind === "pointer") return { type, span, read: find };
  const fail = discard(c, throwValue(c, construct(c, standardType("bad_cast", span), [], span), span));
  return { type: type.to, span, place: pointee(type.to, () => find() || fail(), span) };
}

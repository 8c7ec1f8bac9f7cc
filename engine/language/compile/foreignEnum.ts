import { quoteType, type Type, unqualified } from "../types";
import type { Context } from "./context";
import { mergedEnums } from "./operators";
import type { Value } from "./value";

/** A flags type is a plain integer, so C++ lets any enum into it. The library says which one belongs there. */
export function checkForeignEnum(c: Context, value: Value, to: Type) {
  if (to.bits === undefined) return;
  const foreign = mergedEnums(value)?.find(
    (name) => name !== to.bits && c.library.library.lookup(name)?.kind === "enum",
  );
  if (!foreign) return;
  const number = value.known === undefined ? "its number" : `its number, ${value.known},`;
  const message = `${c.source.quote(value.span)} has a value of \`${foreign}\`, which does not belong in ${quoteType(unqualified(to))}. It compiles, and ${number} is used as it is.`;
  c.warn("PG-wrong-enum", value.span, message, to.bits ? { fix: `Use a value of \`${to.bits}\`.` } : {});
}

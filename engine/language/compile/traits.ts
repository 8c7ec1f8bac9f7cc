// What the library's type traits ask about classes.
import { defined, type Type } from "../types";
import { isSameOrDerived } from "./hierarchy";
import { missingOverride } from "./virtuals";

export { isPolymorphic } from "./virtuals";

export const isBaseOf = (base: Type, derived: Type) => derived.kind === "struct" && isSameOrDerived(derived, base);

export const isAbstract = (type: Type) => !!missingOverride(type);

export const isEmptyClass = (type: Type) => type.kind === "struct" && !!defined(type.layout).empty;

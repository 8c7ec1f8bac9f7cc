import { halt, machine, quote } from "../runtime/machine";
import { readString } from "../runtime/strings";
import { C_STRING, VOID } from "../types";
import { variadic } from "./builtin";

/** `__fail(id, message, fix, numbers…)` ends the run from a header. `{}` is the user's call, and `{#}` the next number. */
export const FAIL = variadic(VOID, [C_STRING, C_STRING], ([id, message], rest) => {
  const numbers = rest.filter(({ type }) => type.kind !== "pointer").map(({ value }) => String(value));
  const text = (pointer: number) =>
    readString(pointer, "The message").replace(/\{#?\}/g, (mark) =>
      mark === "{}" ? quote(machine.site) : (numbers.shift() ?? ""),
    );
  const fix = rest.find(({ type }) => type.kind === "pointer");
  halt(readString(id, "The identifier"), undefined, text(message), fix && text(fix.value));
});

// Render passes have two generations of structs and commands, with the same rules under different numbers.
import type { Call } from "../core/call";

export const isSecondGeneration = (call: Call): boolean => call.name.endsWith("2");

/**
 * A key is the end of the VUID in both generations, or the first's and the second's with a space between them.
 * `-` stands where a generation lacks the rule.
 */
export function twinRules<Key extends string>(owner: string, texts: Record<Key, string>) {
  const suffixOf = (key: string, generation: number) => key.split(" ").at(generation ? -1 : 0) as string;
  const tableOf = (generation: number) =>
    Object.fromEntries(
      Object.entries(texts).flatMap(([key, text]) =>
        suffixOf(key, generation) === "-" ? [] : [[suffixOf(key, generation), text]],
      ),
    );
  const idOf = (key: Key, second: boolean) => {
    const suffix = suffixOf(key, Number(second));
    return suffix === "-" ? undefined : `VUID-${owner}${second ? "2" : ""}-${suffix}`;
  };
  return {
    /** Its type names no rule: these are reported through `report` below. */
    wording: { [owner]: tableOf(0), [`${owner}2`]: tableOf(1) } as Record<never, never>,
    report(call: Call, key: Key, message: string, fix: string): void {
      const id = idOf(key, isSecondGeneration(call));
      if (id) call.error(id, message, fix);
    },
    /** For a rule that the validation layer does not check. */
    warn(call: Call, key: Key, message: string, fix: string, second = isSecondGeneration(call)): void {
      const id = idOf(key, second);
      if (id) call.remark("warning", id, `${message} The validation layer does not report this.`, fix);
    },
  };
}

export type RuleOf<Twins extends { report: (...parameters: never[]) => void }> = Parameters<Twins["report"]>[1];

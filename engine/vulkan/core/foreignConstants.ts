import type { CommandFacts } from "../../registry/facts";
import { canonicalName, facts, spellValue } from "../../registry/registry";
import type { Call } from "./call";
import { code } from "./words";

/** C++ lets any enumerator pass for a flags type or a VkBool32, since those are plain integers. */
export function remarkOnForeignConstants(call: Call, command: CommandFacts, values: Record<string, unknown>): void {
  command.parameters.forEach(({ name, type }, index) => {
    const bits = facts.flags[type];
    if (!bits && type !== "VkBool32") return;
    const argument = call.site.arguments[index];
    const foreign = argument?.enumTypes.map(canonicalName).find((each) => each !== bits && each in facts.enums);
    if (!foreign) return;
    const value = values[name] as number;
    const meaning = bits ? spellValue(type, value) : value ? "VK_TRUE" : "VK_FALSE";
    call.remark(
      "warning",
      "PG-wrong-enum",
      `${code(argument.text)} comes from ${code(foreign)}, but ${code(name)} takes ${code(bits ?? type)}. It compiles because both are integers, and its value of ${value} means ${code(meaning)} here.`,
      `Use a constant of ${code(bits ?? type)}.`,
    );
  });
}

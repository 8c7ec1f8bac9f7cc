import { canonicalName, facts } from "../../registry/registry";
import type { Knob } from "../../result";

const SWITCH = ["VK_FALSE", "VK_TRUE"];
const SWITCH_SPELLINGS: Record<string, string> = { false: "VK_FALSE", true: "VK_TRUE", 0: "VK_FALSE", 1: "VK_TRUE" };
const NEEDS_OTHER_SHADERS = /ADJACENCY|PATCH/;
/** No other value of these would do by itself. */
const FIXED = /^Vk(StructureType|Format|SampleCountFlagBits|\w+CreateFlags)$/;

const known = new Map<string, string[]>();

export function choicesFor(type: string): string[] {
  if (type === "VkBool32") return SWITCH;
  let choices = known.get(type);
  if (!choices) {
    const { values = {}, providers = {} } = FIXED.test(type) ? {} : (facts.enums[facts.flags[type] ?? type] ?? {});
    choices = Object.keys(values).filter((name) => !providers[name] && !NEEDS_OTHER_SHADERS.test(name));
    known.set(type, choices);
  }
  return choices;
}

/** Undefined unless the text is one constant of the type. */
export function constantIn(text: string, type: string): Pick<Knob, "value" | "choices"> | undefined {
  const value = Object.hasOwn(SWITCH_SPELLINGS, text) ? SWITCH_SPELLINGS[text] : canonicalName(text);
  const choices = choicesFor(type);
  return choices.includes(value) ? { value, choices } : undefined;
}

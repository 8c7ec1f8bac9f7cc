// The arguments of vkCmdSet calls that a "what if" control can edit.

import type { CallSite } from "../../language/library";
import type { CommandFacts } from "../../registry/facts";
import { canonicalName, facts } from "../../registry/registry";
import type { Knob } from "../../result";
import type { Model } from "../core/model";

const SWITCH = ["VK_FALSE", "VK_TRUE"];
const SWITCH_SPELLINGS: Record<string, string> = { false: "VK_FALSE", true: "VK_TRUE" };
const NEEDS_OTHER_SHADERS = /ADJACENCY|PATCH/;

function choicesFor(type: string): string[] {
  if (type === "VkBool32") return SWITCH;
  const { values = {}, providers = {} } = facts.enums[facts.flags[type] ?? type] ?? {};
  return Object.keys(values).filter((name) => !providers[name] && !NEEDS_OTHER_SHADERS.test(name));
}

function knobsAt(site: CallSite, command: CommandFacts): Knob[] {
  return command.parameters.flatMap(({ name, type }, index) => {
    const { text, span } = site.arguments[index];
    const value = Object.hasOwn(SWITCH_SPELLINGS, text) ? SWITCH_SPELLINGS[text] : canonicalName(text);
    const choices = type === "VkSampleCountFlagBits" ? [] : choicesFor(type);
    return choices.includes(value) ? [{ command: site.name, parameter: name, span, value, choices }] : [];
  });
}

export const knobsOf = ({ steps }: Model): Knob[] =>
  steps
    .sites()
    .filter(({ name }) => name.startsWith("vkCmdSet"))
    .flatMap((site) => knobsAt(site, facts.commands[canonicalName(site.name)]))
    .sort((a, b) => a.span.line - b.span.line);

// Every rule that the engine checks, for the pages.
import { facts } from "../registry/registry";
import { code } from "./core/words";
import { EXPLICIT_RULES } from "./rules/explicit";
import { implicitWordings } from "./core/implicitWording";
import type { Rule } from "./core/rule";
import { COMMAND_GATE_WORDINGS, STATE_WORDINGS, type Wording } from "./state/table.wording";

/** Commands and structs that a program reaches only through a helper have their rules on its page. */
const HELPER_PAGES: Record<string, string | undefined> = {
  VkBufferCreateInfo: "pgCreateBuffer",
  vkCreateShadersEXT: "pgCreateShaderObject",
};

const rule =
  (kind: Rule["kind"]) =>
  ([owner, suffix, text]: Wording): Rule => ({
    id: `VUID-${owner}-${suffix}`,
    owner: HELPER_PAGES[owner] ?? owner,
    kind,
    text,
  });

const written = Object.entries(EXPLICIT_RULES).flatMap(([owner, rules]) =>
  Object.entries(rules).map(([suffix, text]): Wording => [owner, suffix, text]),
);

const implicit = [...Object.keys(facts.commands), ...Object.keys(facts.structs)].flatMap((owner) =>
  implicitWordings(owner).map(([suffix, text]): Wording => [owner, suffix, text]),
);

export const RULES: Rule[] = [
  ...[...COMMAND_GATE_WORDINGS, ...written, ...STATE_WORDINGS].map(rule("explicit")),
  ...implicit.map(rule("implicit")),
];

const byId = new Map(RULES.map((each) => [each.id, each]));

export const findRule = (id: string): Rule | undefined => byId.get(id);

export const rulesOf = (owner: string): Rule[] => RULES.filter((each) => each.owner === owner);

/** What two threads must not use at once while this command runs, in Markdown. */
export function hostSynchronization(name: string): string[] {
  const { parameters } = facts.commands[name];
  const alone = (subject: string) => `No other thread may use ${subject} during the call.`;
  const sentences = parameters
    .filter(({ externSync, name: parameter }) => externSync || parameter === "queue")
    .map((parameter) => alone(parameter.length ? `any element of ${code(parameter.name)}` : code(parameter.name)));
  if (parameters[0].base === "VkCommandBuffer")
    sentences.push(
      `${alone("the `VkCommandPool` that `commandBuffer` came from")} That includes recording into another command buffer of the same pool.`,
    );
  if (name === "vkAllocateCommandBuffers") sentences.push(alone("`pAllocateInfo->commandPool`"));
  if (name === "vkDeviceWaitIdle") sentences.push(alone("any queue of the device"));
  return sentences;
}

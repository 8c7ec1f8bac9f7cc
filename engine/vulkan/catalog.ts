// Every rule that the engine checks, for the pages.
import type { FieldFacts } from "../registry/facts";
import { canonicalName, facts } from "../registry/registry";
import { WORDING as commandBuffers } from "./commandBuffers/wording";
import { isModelledInChain } from "./core/demands";
import { implicitWordings } from "./core/implicitWording";
import { ownerOf, type Rule, type RuleTable } from "./core/rule";
import { code } from "./core/words";
import { WORDING as descriptors } from "./descriptors/wording";
import { QUEUE_FAMILIES } from "./device/device";
import { WORDING as device } from "./device/wording";
import { WORDING as draws } from "./draws/wording";
import { WORDING as images } from "./images/wording";
import { WORDING as memory } from "./memory/wording";
import { WORDING as passes } from "./passes/wording";
import { WORDING as pipelines } from "./pipelines/wording";
import { WORDING as present } from "./present/wording";
import { COMMAND_GATE_WORDINGS, STATE_WORDINGS, type Wording } from "./state/table.wording";
import { WORDING as state } from "./state/wording";
import { SUBJECTS } from "./subjects";
import { NAMED_RULES } from "./sync/named.wording";
import { WORDING as sync } from "./sync/wording";
import { WORDING as transfers } from "./transfers/wording";

/** Commands and structs that a program reaches only through a helper have their rules on its page. Shaders have none. */
const HELPER_PAGES: Record<string, string | undefined> = {
  VkBufferCreateInfo: "pgCreateBuffer",
  vkCreateShadersEXT: "pgCreateShaderObject",
  RuntimeSpirv: "VkPipelineShaderStageCreateInfo",
};

const rule =
  (kind: Rule["kind"]) =>
  ([owner, suffix, text]: Wording): Rule => ({
    id: `VUID-${owner}-${suffix}`,
    owner: HELPER_PAGES[owner] ?? owner,
    kind,
    text,
  });

const tables: readonly RuleTable[] = [
  device,
  memory,
  images,
  sync,
  transfers,
  passes,
  descriptors,
  state,
  pipelines,
  draws,
  commandBuffers,
  present,
].flat();

const written = tables
  .flatMap((table) => Object.entries(table))
  .flatMap(([owner, rules]) => Object.entries(rules).map(([suffix, text]): Wording => [owner, suffix, text]));

/** The structs that a program can hand to a modelled command, directly or through others. */
function structsRead(): Set<string> {
  const found = new Set<string>();
  const visit = (fields: readonly FieldFacts[]) => {
    for (const { base, type } of fields) if (type.startsWith("const") || !type.includes("*")) add(canonicalName(base));
  };
  const add = (name: string) => {
    if (found.has(name) || !(name in facts.structs)) return;
    found.add(name);
    const { members, extendedBy = {} } = facts.structs[name];
    visit(members);
    for (const link of Object.values(extendedBy).filter(isModelledInChain)) add(link);
  };
  for (const command of SUBJECTS.handlers.keys()) visit(facts.commands[command].parameters);
  return found;
}

const implicit = [...SUBJECTS.handlers.keys(), ...structsRead()].flatMap((owner) =>
  implicitWordings(owner, QUEUE_FAMILIES).map(([suffix, text]): Wording => [owner, suffix, text]),
);

export const RULES: Rule[] = [
  ...[...COMMAND_GATE_WORDINGS, ...written, ...STATE_WORDINGS].map(rule("explicit")),
  ...Object.entries(NAMED_RULES).map(
    ([id, text]): Rule => ({ id, owner: ownerOf(id) as string, kind: "explicit", text }),
  ),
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

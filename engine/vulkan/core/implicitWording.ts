// The implicit rules in words, from the same facts that the checks read.
import type { CommandFacts } from "../../registry/facts";
import { canonicalName, facts } from "../../registry/registry";
import { type Demand, demandsOf, hasChainRules, interruptsSuspension, isModelledInChain } from "./demands";
import { canRun, type QueueFamily } from "./enabled";
import { spellQueue } from "./scopes";
import { code, list } from "./words";

type Wording = [suffix: string, text: string];

/** Structs whose contents no modelled command ever reads. */
const NEVER_READ = [
  "VkPipelineTessellationStateCreateInfo",
  "VkAllocationCallbacks",
  "VkBaseInStructure",
  "VkBaseOutStructure",
];

function describeValue({ kind, type }: Demand, mayBeZero: boolean | undefined): string | undefined {
  if (kind === "handle")
    return `${mayBeZero ? "`VK_NULL_HANDLE` or " : ""}a ${code(type)} that was created and still exists`;
  if (kind === "enum") return `${mayBeZero ? "0 or " : ""}a value of ${code(type)} that the device provides`;
  if (kind === "flags")
    return `${mayBeZero ? "0 or a combination" : "one or more"} of the bits of ${code(facts.flags[type] as string)} that the device provides`;
  return undefined;
}

function pointerWording(demand: Demand): string {
  const { field, type, shape, output } = demand;
  const name = code(field.name);
  const unlessNull = field.optional ? `Unless it is null, ${name}` : name;
  if (shape === "string") return `${unlessNull} has to point to a string that ends in a zero byte.`;
  if (shape === "strings")
    return `${name} has to point to as many strings as ${code(field.length?.split(",")[0] ?? "")} says.`;
  if (shape === "pointer") return `${unlessNull} has to point to ${output ? "room for one" : "a valid"} ${code(type)}.`;
  const length = field.length?.includes("/")
    ? `one for every ${field.length.includes("32") ? "32 samples" : "4 bytes of `codeSize`"}`
    : `as many as ${code(field.length ?? "")} says`;
  const each = output ? undefined : describeValue(demand, field.optionalElements);
  const items = type === "void" ? "bytes" : `${code(type)} values`;
  return `${unlessNull} has to point to ${output ? "room for " : ""}${items}, ${length}.${each ? ` Each is ${each}.` : ""}`;
}

function fieldWordings(demand: Demand): Wording[] {
  const { field, kind, shape, type, countsRequiredArray } = demand;
  const { name } = field;
  if (type === "VkAllocationCallbacks" || shape === "inline" || name === "pUserData") return [];
  if (shape !== "value") return [[`${name}-parameter`, pointerWording(demand)]];
  if (countsRequiredArray) return [[`${name}-arraylength`, `${code(name)} has to be at least 1.`]];
  if (kind === "reserved") return [[`${name}-zerobitmask`, `${code(name)} has to be 0: no flags are defined for it.`]];
  const value = describeValue(demand, field.optional);
  return value ? [[`${name}-parameter`, `${code(name)} has to be ${value}.`]] : [];
}

function scopeWordings(command: CommandFacts, families: readonly QueueFamily[]): Wording[] {
  const { queues, levels, renderPass, videoCoding } = command;
  if (!queues) return [];
  const wordings: (Wording | false)[] = [
    ["commandBuffer-recording", "The command buffer has to be recording: begun, not yet ended, and not invalidated."],
    families.some((family) => !canRun(family, queues)) && [
      "commandBuffer-cmdpool",
      `The command buffer has to come from a pool whose queue family does ${list(queues.map(spellQueue), "or")} work.`,
    ],
    renderPass !== "both" && ["renderpass", `Record it only ${renderPass} a render pass instance.`],
    interruptsSuspension(command) && [
      "suspended",
      "It cannot stand between a suspended render pass instance and its resumption.",
    ],
    videoCoding !== "both" && ["videocoding", `Record it only ${videoCoding} a video coding scope.`],
    !levels?.includes("secondary") && ["bufferlevel", "Record it only in a primary command buffer."],
  ];
  return wordings.filter((wording) => wording !== false);
}

const TAKEN = new Set(
  [
    ...Object.values(facts.commands).flatMap(({ parameters }) => parameters),
    ...Object.values(facts.structs).flatMap(({ members }) => members),
  ].map(({ base }) => canonicalName(base)),
);

/** Whether a parameter or a member has this type, so that it is not only found in chains. */
const isTaken = (struct: string) => TAKEN.has(struct);

function chainWordings(owner: string): Wording[] {
  const { sType, extendedBy } = facts.structs[owner];
  // A chained struct is known by its sType alone, so a wrong one breaks the rule of the chain's owner.
  if (!sType || (facts.structs[owner].chainable && !isTaken(owner))) return [];
  const type: Wording = ["sType-sType", `\`sType\` has to be ${code(sType)}.`];
  if (!hasChainRules(owner)) return [type];
  const known = Object.values(extendedBy ?? {}).filter(isModelledInChain);
  if (!extendedBy) return [type, ["pNext-pNext", "`pNext` has to be null: no struct extends this one."]];
  const such = known.length ? `, such as ${list(known.slice(0, 3).map(code), "or")}` : "";
  const chain: Wording = ["pNext-pNext", `The \`pNext\` chain may hold only structs that extend this one${such}.`];
  return known.length
    ? [type, chain, ["sType-unique", "Each kind of struct can stand in the `pNext` chain only once."]]
    : [type, chain];
}

/** The few that need more than one field's facts. */
const ACROSS_FIELDS: Record<string, Wording[] | undefined> = {
  vkAllocateCommandBuffers: [
    ["pAllocateInfo::commandBufferCount-arraylength", "`pAllocateInfo->commandBufferCount` has to be at least 1."],
  ],
  vkAllocateDescriptorSets: [
    ["pAllocateInfo::descriptorSetCount-arraylength", "`pAllocateInfo->descriptorSetCount` has to be at least 1."],
  ],
  vkFreeDescriptorSets: [["pDescriptorSets-parent", "Each set has to come from `descriptorPool`."]],
  vkFreeCommandBuffers: [["pCommandBuffers-parent", "Each command buffer has to come from `commandPool`."]],
};

export function implicitWordings(owner: string, families: readonly QueueFamily[]): Wording[] {
  if (NEVER_READ.includes(owner) || facts.structs[owner]?.union) return [];
  const fields = demandsOf(owner).flatMap(fieldWordings);
  const command = facts.commands[owner];
  return command
    ? [...fields, ...scopeWordings(command, families), ...(ACROSS_FIELDS[owner] ?? [])]
    : [...chainWordings(owner), ...fields];
}

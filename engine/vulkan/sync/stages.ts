// Pipeline stages and kinds of access, and which of them the masks of a barrier take in.
import { bitsOf, enumName, enumValue, facts, hasBit } from "../../registry/registry";

const GRAPHICS = [
  "DRAW_INDIRECT",
  "INDEX_INPUT",
  "VERTEX_ATTRIBUTE_INPUT",
  "VERTEX_SHADER",
  "TESSELLATION_CONTROL_SHADER",
  "TESSELLATION_EVALUATION_SHADER",
  "GEOMETRY_SHADER",
  "EARLY_FRAGMENT_TESTS",
  "FRAGMENT_SHADER",
  "LATE_FRAGMENT_TESTS",
  "COLOR_ATTACHMENT_OUTPUT",
] as const;
const TRANSFER = ["COPY", "RESOLVE", "BLIT", "CLEAR"] as const;
const COMMANDS = [...GRAPHICS, ...TRANSFER, "COMPUTE_SHADER", "CONDITIONAL_RENDERING"] as const;
const STAGES = [...COMMANDS, "TOP_OF_PIPE", "BOTTOM_OF_PIPE", "HOST", "PRESENT"] as const;

export type Stage = (typeof STAGES)[number];

/** A set of stages, one bit each. */
export const stageSet = (...stages: readonly Stage[]): number =>
  stages.reduce((set, stage) => set | (1 << STAGES.indexOf(stage)), 0);

const SHADER_ACCESSES = ["UNIFORM_READ", "SHADER_SAMPLED_READ", "SHADER_STORAGE_READ", "SHADER_STORAGE_WRITE"] as const;

const within = <S extends Stage, A extends string>(stages: readonly S[], accesses: readonly A[]) =>
  stages.flatMap((stage) => accesses.map((access) => `${stage}:${access}` as const));

const USAGES = [
  "DRAW_INDIRECT:INDIRECT_COMMAND_READ",
  "INDEX_INPUT:INDEX_READ",
  "VERTEX_ATTRIBUTE_INPUT:VERTEX_ATTRIBUTE_READ",
  "CONDITIONAL_RENDERING:CONDITIONAL_RENDERING_READ",
  "FRAGMENT_SHADER:INPUT_ATTACHMENT_READ",
  ...within(["VERTEX_SHADER", "FRAGMENT_SHADER", "COMPUTE_SHADER"], SHADER_ACCESSES),
  ...within(
    ["EARLY_FRAGMENT_TESTS", "LATE_FRAGMENT_TESTS"],
    ["DEPTH_STENCIL_ATTACHMENT_READ", "DEPTH_STENCIL_ATTACHMENT_WRITE"],
  ),
  ...within(["COLOR_ATTACHMENT_OUTPUT"], ["COLOR_ATTACHMENT_READ", "COLOR_ATTACHMENT_WRITE"]),
  ...within(TRANSFER, ["TRANSFER_READ", "TRANSFER_WRITE"]),
  "PRESENT:READ",
  "PRESENT:WRITE",
  ":TRANSITION_WRITE",
] as const;

/** A stage with one of its kinds of access. */
export type UsageName = (typeof USAGES)[number];

export interface Usage {
  name: UsageName;
  stageName: string;
  accessName: string;
  /** As a set of stages. A layout transition has none. */
  stage: number;
  /** As a set of usages. */
  bit: bigint;
  writes: boolean;
}

export const USAGE = Object.fromEntries(
  USAGES.map((name, index) => {
    const [stageName, accessName] = name.split(":");
    const stage = stageName ? stageSet(stageName as Stage) : 0;
    return [name, { name, stageName, accessName, stage, bit: 1n << BigInt(index), writes: name.endsWith("WRITE") }];
  }),
) as Record<UsageName, Usage>;

export const TRANSITION = USAGE[":TRANSITION_WRITE"];

export const usageSet = (test: (usage: Usage) => unknown): bigint =>
  Object.values(USAGE).reduce((set, usage) => (test(usage) ? set | usage.bit : set), 0n);

const shortName = (name = "") => name.replace(/^VK_(PIPELINE_STAGE|ACCESS)_2_|_BIT(_[A-Z]+)?$/g, "");
export const stageBit = (name: string) => enumValue(`VK_PIPELINE_STAGE_2_${name}_BIT`);
export const accessBit = (name: string) => enumValue(`VK_ACCESS_2_${name}_BIT`);
export const ALL_COMMANDS = stageBit("ALL_COMMANDS");

const STAGE_GROUPS: Record<string, readonly Stage[] | undefined> = {
  VERTEX_INPUT: GRAPHICS.slice(1, 3),
  PRE_RASTERIZATION_SHADERS: GRAPHICS.slice(3, 7),
  ALL_TRANSFER: TRANSFER,
  // Wider than the specification has it, since the validation layer takes it for all that a graphics queue does.
  ALL_GRAPHICS: [...GRAPHICS, ...TRANSFER, "CONDITIONAL_RENDERING", "TOP_OF_PIPE", "BOTTOM_OF_PIPE"],
  ALL_COMMANDS: [...COMMANDS, "TOP_OF_PIPE", "BOTTOM_OF_PIPE"],
};

const stagesNamed = (name: string) => stageSet(...(STAGE_GROUPS[name] ?? STAGES.filter((stage) => stage === name)));

/** The stages that a VkPipelineStageFlags or VkPipelineStageFlags2 names. */
export const stagesIn = (mask: number): number =>
  bitsOf(mask).reduce((set, bit) => set | stagesNamed(shortName(enumName("VkPipelineStageFlagBits2", bit))), 0);

export const FRAMEBUFFER_STAGES = stageSet(...GRAPHICS.slice(7));
export const GRAPHICS_STAGES = stagesNamed("ALL_GRAPHICS");

/** Each way that a command takes from the top of the pipe to its bottom. */
const PIPELINES: Stage[][] = [
  GRAPHICS,
  ["DRAW_INDIRECT", "COMPUTE_SHADER"] as const,
  ["CONDITIONAL_RENDERING"] as const,
  ...TRANSFER.map((stage) => [stage]),
].map((stages) => ["TOP_OF_PIPE", ...stages, "BOTTOM_OF_PIPE"]);

/** With the stages that come logically earlier, for a source, or later, for a destination. */
export function widened(stages: number, side: Side): number {
  let set = stages;
  for (const pipeline of PIPELINES) {
    const isIn = (stage: Stage) => stages & stageSet(stage);
    const index = side === "src" ? pipeline.findLastIndex(isIn) : pipeline.findIndex(isIn);
    if (index >= 0) set |= stageSet(...(side === "src" ? pipeline.slice(0, index) : pipeline.slice(index)));
  }
  return set;
}

const ACCESS_GROUPS: Record<string, RegExp | undefined> = {
  MEMORY_READ: /READ$/,
  MEMORY_WRITE: /WRITE$/,
  SHADER_READ: /^SHADER_\w+_READ$/,
  SHADER_WRITE: /^SHADER_STORAGE_WRITE$/,
};

export type Side = "src" | "dst";

/** One side of a dependency: the stages that it orders, and the usages whose memory it covers. */
export interface Scope {
  stages: number;
  usages: bigint;
}

const scopes = new Map<string, Scope>();
const MAX_REMEMBERED_SCOPES = 1000;

/** Without `accessMask` it is a semaphore's, which covers every access of its stages. */
export function scopeOf(side: Side, stageMask: number, accessMask?: number): Scope {
  const key = `${side}${stageMask}:${accessMask}`;
  let scope = scopes.get(key);
  if (scope) return scope;
  const named = stagesIn(stageMask);
  const stages = widened(named, side);
  const accesses = bitsOf(accessMask ?? 0).map((bit) => shortName(enumName("VkAccessFlagBits2", bit)));
  const isAll = (set: number) => (set & stageSet(...COMMANDS)) === stageSet(...COMMANDS);
  const covers = (usage: Usage) => {
    if (accessMask === undefined) return usage === TRANSITION ? isAll(stages) : stages & usage.stage;
    const isInStage = usage === TRANSITION ? hasBit(stageMask, ALL_COMMANDS) : named & usage.stage;
    return (
      isInStage && accesses.some((name) => name === usage.accessName || ACCESS_GROUPS[name]?.test(usage.accessName))
    );
  };
  scope = { stages, usages: usageSet(covers) };
  if (scopes.size > MAX_REMEMBERED_SCOPES) scopes.clear();
  scopes.set(key, scope);
  return scope;
}

export const joined = (parts: readonly Scope[]): Scope => ({
  stages: parts.reduce((set, { stages }) => set | stages, 0),
  usages: parts.reduce((set, { usages }) => set | usages, 0n),
});

export interface Masks {
  srcStageMask: number;
  srcAccessMask: number;
  dstStageMask: number;
  dstAccessMask: number;
}

export const scopesOf = (masks: Masks): { src: Scope; dst: Scope } => ({
  src: scopeOf("src", masks.srcStageMask, masks.srcAccessMask),
  dst: scopeOf("dst", masks.dstStageMask, masks.dstAccessMask),
});

/** A name of the second generation as the first has it, which every barrier accepts. */
export function firstGenerationName(name: string): string {
  const kind = name.startsWith("VK_ACCESS") ? "ACCESS" : "PIPELINE_STAGE";
  const short = shortName(name)
    .replace(/^(COPY|RESOLVE|BLIT|CLEAR|ALL_TRANSFER)$/, "TRANSFER")
    .replace(/^(INDEX|VERTEX_ATTRIBUTE)_INPUT$/, "VERTEX_INPUT")
    .replace(/^SHADER_(SAMPLED|STORAGE)_/, "SHADER_");
  return `VK_${kind}_${short}_BIT${short.startsWith("CONDITIONAL") ? "_EXT" : ""}`;
}

/** The `_2_` names of the accesses in the mask that none of the stages makes. */
export function unsupportedAccesses(stageMask: number, accessMask: number): string[] {
  const stages = stagesIn(stageMask);
  return bitsOf(accessMask).flatMap((bit) => {
    const name = enumName("VkAccessFlagBits2", bit) ?? "";
    const single = facts.accesses[name]?.supportedBy?.map(shortName).filter((stage) => !STAGE_GROUPS[stage]);
    const makers = single?.map(stagesNamed) ?? [];
    return makers.some(Boolean) && !makers.some((set) => set & stages) ? [name] : [];
  });
}

export function unsupportedAccess(stageMask: number, accessMask: number): string | undefined {
  const [name] = unsupportedAccesses(stageMask, accessMask);
  return name && firstGenerationName(name);
}

/** The stages that make an access, by their first generation's names. */
export function stagesMaking(access: string): string[] {
  const known = (facts.accesses[access].supportedBy ?? []).filter((stage) => stagesNamed(shortName(stage)));
  return [...new Set(known.map(firstGenerationName))].filter((stage) => !/TESSELLATION|GEOMETRY/.test(stage));
}

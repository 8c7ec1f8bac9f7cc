// Descriptor pools, and the life of the sets in them.
import type * as Vk from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { checkNotInUse, destroy, invalidateUsers } from "../core/destroy";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { arrayFault, type Place } from "../core/parameters";
import { notInUse } from "../core/phrases";
import { elements, store, target } from "../core/pointers";
import type { ExplicitRule } from "../core/rule";
import type { Handlers } from "../core/subject";
import { capitalized, code, count } from "../core/words";
import type { SetLayout } from "./setLayouts";
import { initialContents } from "./sets";
import { type DescriptorType, knownType } from "./types";

interface DescriptorPool {
  allowsFreeing: boolean;
  maxSets: number;
  capacity: Map<DescriptorType, number>;
  used: Map<DescriptorType, number>;
  sets: Set<Live<"VkDescriptorSet">>;
}

declare module "../core/objects" {
  interface Kinds {
    VkDescriptorPool: DescriptorPool;
  }
}

const FREE_SETS = enumValue("VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT");
const NO_LAYOUT: SetLayout = { bindings: [], signature: "" };
const IN_VULKAN_1_0 = "In Vulkan 1.0 without `VK_KHR_maintenance1`";

export const POOL_RULES = {
  VkDescriptorPoolCreateInfo: { "descriptorPoolOverallocation-09227": "`maxSets` has to be at least 1." },
  VkDescriptorPoolSize: { "descriptorCount-00302": "`descriptorCount` has to be at least 1." },
  VkDescriptorSetAllocateInfo: {
    "apiVersion-07895": `${IN_VULKAN_1_0}, the pool has to have room for that many more sets.`,
    "apiVersion-07896": `${IN_VULKAN_1_0}, the pool has to have enough descriptors of each type left.`,
  },
  vkFreeDescriptorSets: {
    "pDescriptorSets-00309": notInUse("sets"),
    "pDescriptorSets-00310":
      "`pDescriptorSets` has to lead to `descriptorSetCount` handles, each null or a set that exists.",
    "descriptorPool-00312":
      "Single sets can be freed only in a pool with `VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT`.",
  },
  vkResetDescriptorPool: { "descriptorPool-00313": notInUse("pool's sets") },
  vkDestroyDescriptorPool: { "descriptorPool-00303": notInUse("pool's sets") },
} as const;

export function checkPoolSize(call: Call, { descriptorCount }: Vk.VkDescriptorPoolSize, place: Place): void {
  if (!descriptorCount)
    call.report(
      "VkDescriptorPoolSize-descriptorCount-00302",
      `${place.member("descriptorCount")} is 0.`,
      "Give the number of such descriptors in all of the pool's sets together, or leave the type out.",
    );
}

function account({ used }: DescriptorPool, { bindings }: SetLayout, sign: 1 | -1): void {
  for (const { type, count: amount } of bindings) used.set(type, (used.get(type) ?? 0) + sign * amount);
}

function free(call: Call, set: Live<"VkDescriptorSet">, inUse: ExplicitRule): void {
  const name = nameOf(set);
  set.destroyedOn = call.line;
  set.pool?.sets.delete(set);
  if (set.pool) account(set.pool, set.layout, -1);
  checkNotInUse(call, set, inUse, name);
  invalidateUsers(set, `line ${call.line} freed ${name}, which it uses`);
}

/** Only Vulkan 1.0 forbids asking for too much. Since then a driver may refuse, and many do not. */
function reportShortage(call: Call, number: "07895" | "07896", message: string, fix: string): void {
  if (call.device.minorVersion === 0 && !call.device.enables("VK_KHR_maintenance1"))
    call.report(`VkDescriptorSetAllocateInfo-apiVersion-${number}`, message, fix);
  else
    call.remark(
      "warning",
      "PG-pool-too-small",
      `${message} Some drivers allow that, as this one does; others return \`VK_ERROR_OUT_OF_POOL_MEMORY\`.`,
      fix,
    );
}

function checkRoom(call: Call, pool: Live<"VkDescriptorPool">, layouts: SetLayout[]): void {
  const where = `on line ${pool.creation?.span.line}`;
  if (pool.sets.size > pool.maxSets)
    reportShortage(
      call,
      "07895",
      `With this call, ${count(pool.sets.size, "set")} come from ${nameOf(pool)}, whose \`maxSets\` is ${pool.maxSets}.`,
      `Raise \`maxSets\` to ${pool.sets.size} for the pool ${where}, or free sets that you no longer need.`,
    );
  const types = new Set(layouts.flatMap(({ bindings }) => bindings.flatMap((each) => (each.count ? each.type : []))));
  for (const type of types) {
    const [needed, held] = [pool.used.get(type) ?? 0, pool.capacity.get(type) ?? 0];
    if (needed > held)
      reportShortage(
        call,
        "07896",
        `With this call, the sets of ${nameOf(pool)} need ${needed} × ${code(type.name)}, and the pool has ${held || "none"}.`,
        `Give the pool ${where} a \`VkDescriptorPoolSize\` of ${needed} for that type: it counts the descriptors of all sets together.`,
      );
  }
}

export const POOL_COMMANDS: Handlers = {
  vkCreateDescriptorPool(call, { pCreateInfo, pDescriptorPool }) {
    const info = target(pCreateInfo);
    const { flags = 0, maxSets = 1 } = info ?? {};
    if (!maxSets)
      call.report(
        "VkDescriptorPoolCreateInfo-descriptorPoolOverallocation-09227",
        "`maxSets` is 0, so no set could ever come from this pool.",
        "Set it to the number of sets that you allocate from the pool.",
      );
    const capacity = new Map<DescriptorType, number>();
    for (const size of info ? elements(info.pPoolSizes, info.poolSizeCount) : []) {
      // A type that is not modelled does no harm until a layout has it.
      const type = knownType(size.type);
      if (type) capacity.set(type, (capacity.get(type) ?? 0) + size.descriptorCount);
    }
    const pool: DescriptorPool = {
      allowsFreeing: (flags & FREE_SETS) !== 0,
      maxSets,
      capacity,
      used: new Map(),
      sets: new Set(),
    };
    store(pDescriptorPool, 0, call.model.create(call, "VkDescriptorPool", pool).handle);
  },

  vkAllocateDescriptorSets(call, { pAllocateInfo, pDescriptorSets }) {
    const info = target(pAllocateInfo);
    if (!info) return;
    const pool = call.find("VkDescriptorPool", info.descriptorPool);
    const layouts = elements(info.pSetLayouts, info.descriptorSetCount).map((handle) =>
      call.find("VkDescriptorSetLayout", handle),
    );
    if (!info.descriptorSetCount)
      call.reportOwn(
        "pAllocateInfo::descriptorSetCount-arraylength",
        "The call would allocate no set.",
        "Set `descriptorSetCount` to the number of layouts in `pSetLayouts`.",
      );
    const amount = Math.min(info.descriptorSetCount, pDescriptorSets?.available ?? 0);
    for (let index = 0; index < amount; index++) {
      // After a faulty call the sets exist all the same, so that their use is not blamed as well.
      const layout = layouts[index] ?? NO_LAYOUT;
      const set = call.model.create(call, "VkDescriptorSet", {
        layout,
        pool,
        contents: initialContents(layout, call.line),
      });
      set.owner = pool ?? set;
      set.broken ||= pool?.broken || layouts[index]?.broken;
      pool?.sets.add(set);
      if (pool) account(pool, layout, 1);
      store(pDescriptorSets, index, set.handle);
    }
    if (pool && !pool.broken && !call.invalid)
      checkRoom(
        call,
        pool,
        layouts.filter((layout) => layout !== undefined),
      );
  },

  vkFreeDescriptorSets(call, { descriptorPool, descriptorSetCount, pDescriptorSets }) {
    const pool = call.find("VkDescriptorPool", descriptorPool);
    if (pool && !pool.allowsFreeing)
      call.report(
        "vkFreeDescriptorSets-descriptorPool-00312",
        `${capitalized(nameOf(pool))} was created on line ${pool.creation?.span.line} without \`VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT\`.`,
        "Remove this call, since destroying or resetting the pool frees its sets; or create the pool with that flag.",
      );
    const invalid = (fault: string) =>
      call.report(
        "vkFreeDescriptorSets-pDescriptorSets-00310",
        `${fault}.`,
        "Free each set once, and only sets that exist.",
      );
    const fault = descriptorSetCount ? arrayFault(pDescriptorSets, descriptorSetCount) : undefined;
    if (fault) invalid(`\`pDescriptorSets\` ${fault}`);
    for (const [index, handle] of elements(pDescriptorSets, descriptorSetCount).entries()) {
      const set = call.find("VkDescriptorSet", handle);
      if (handle && !set)
        invalid(`\`pDescriptorSets[${index}]\` ${call.model.objects.fault("VkDescriptorSet", handle)}`);
      if (set?.pool && pool && set.pool !== pool)
        call.reportOwn(
          "pDescriptorSets-parent",
          `${capitalized(nameOf(set))} comes from ${nameOf(set.pool)}, not from ${nameOf(pool)}.`,
          "Pass the pool that the set was allocated from.",
        );
      if (set) free(call, set, "vkFreeDescriptorSets-pDescriptorSets-00309");
    }
  },

  vkResetDescriptorPool(call, { descriptorPool }) {
    for (const set of call.find("VkDescriptorPool", descriptorPool)?.sets ?? [])
      free(call, set, "vkResetDescriptorPool-descriptorPool-00313");
  },

  vkDestroyDescriptorPool(call, { descriptorPool }) {
    for (const set of call.find("VkDescriptorPool", descriptorPool)?.sets ?? [])
      free(call, set, "vkDestroyDescriptorPool-descriptorPool-00303");
    destroy(call, "VkDescriptorPool", descriptorPool);
  },
};

// Pipeline caches. Nothing here takes long to compile, so a cache holds only the header that Vulkan prescribes.
import { enumValue } from "../../registry/registry";
import { destroy } from "../core/destroy";
import { nameOf } from "../core/names";
import { needsFeature } from "../core/phrases";
import { elements, store, target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { capitalized } from "../core/words";

declare module "../core/objects" {
  interface Kinds {
    VkPipelineCache: object;
  }
}

export const CACHE_RULES = {
  VkPipelineCacheCreateInfo: {
    "pipelineCreationCacheControl-02892": needsFeature(
      "Use `VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT`",
      "pipelineCreationCacheControl",
    ),
  },
  vkMergePipelineCaches: { "dstCache-00770": "A cache cannot be merged into itself." },
} as const;

/** Its length and version; the vendor, the device and the UUID follow. */
const HEADER = new Uint8Array(new Uint32Array([32, 1, 0, 1, 0, 0, 0, 0]).buffer);

export const CACHE_COMMANDS: Handlers = {
  vkCreatePipelineCache(call, { pCreateInfo, pPipelineCache }) {
    if ((target(pCreateInfo)?.flags ?? 0) & enumValue("VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT"))
      call.requireFeature(
        "pipelineCreationCacheControl",
        "VkPipelineCacheCreateInfo-pipelineCreationCacheControl-02892",
        "`flags` says that the program synchronizes the cache",
        "Use 0",
      );
    store(pPipelineCache, 0, call.model.create(call, "VkPipelineCache", {}).handle);
  },

  vkGetPipelineCacheData(_call, { pDataSize, pData }) {
    const bytes = pData?.as<number>("uint8_t");
    const fits = !bytes || Math.min(target(pDataSize) ?? 0, bytes.available) >= HEADER.length;
    store(pDataSize, 0, fits ? HEADER.length : 0);
    if (!fits) return enumValue("VK_INCOMPLETE");
    for (const [index, byte] of HEADER.entries()) bytes?.set(index, byte);
    return undefined;
  },

  vkMergePipelineCaches(call, { dstCache, srcCacheCount, pSrcCaches }) {
    const cache = call.find("VkPipelineCache", dstCache);
    if (cache && elements(pSrcCaches, srcCacheCount).includes(dstCache))
      call.report(
        "vkMergePipelineCaches-dstCache-00770",
        `${capitalized(nameOf(cache))} is both the destination and one of the sources.`,
        "Take it out of `pSrcCaches`.",
      );
  },

  vkDestroyPipelineCache: (call, { pipelineCache }) => destroy(call, "VkPipelineCache", pipelineCache),
};

// Pipeline caches. Nothing here takes long to compile, so a cache holds only the header that Vulkan prescribes.
import type { VkPipelineCacheCreateInfo } from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Call } from "../core/call";
import { destroy } from "../core/destroy";
import { nameOf } from "../core/names";
import { needsFeature } from "../core/phrases";
import { elements, store, target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { capitalized } from "../core/words";

declare module "../core/objects" {
  interface Kinds {
    VkPipelineCache: { externallySynchronized: boolean };
  }
}

export const CACHE_RULES = {
  VkPipelineCacheCreateInfo: {
    "initialDataSize-00768": "`initialDataSize` has to be the size that `vkGetPipelineCacheData` gave for the data.",
    "initialDataSize-00769": "`pInitialData` has to be what `vkGetPipelineCacheData` once gave.",
    "pipelineCreationCacheControl-02892": needsFeature(
      "Use `VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT`",
      "pipelineCreationCacheControl",
    ),
  },
  vkMergePipelineCaches: { "dstCache-00770": "A cache cannot be merged into itself." },
} as const;

/** Its length and version; the vendor, the device and the UUID follow. */
const HEADER = new Uint8Array(new Uint32Array([32, 1, 0, 1, 0, 0, 0, 0]).buffer);

/** Another device's cache is allowed, and ignored. Only its header can be judged. */
function checkInitialData(call: Call, { initialDataSize: size, pInitialData }: VkPipelineCacheCreateInfo): void {
  if (!size || !pInitialData || call.invalid) return;
  const data = pInitialData.as("uint8_t").bytes(Math.min(size, HEADER.length));
  const startsAsOurs = (length: number) => HEADER.subarray(0, length).every((byte, index) => byte === data[index]);
  const fix = "Pass just what `vkGetPipelineCacheData` gave, or an `initialDataSize` of 0.";
  if (!startsAsOurs(8))
    call.warn("VkPipelineCacheCreateInfo-initialDataSize-00769", "The data does not start as a cache's does.", fix);
  else if (size < HEADER.length || (size > HEADER.length && startsAsOurs(HEADER.length)))
    call.warn(
      "VkPipelineCacheCreateInfo-initialDataSize-00768",
      `\`initialDataSize\` is ${size}, and this device's caches have ${HEADER.length} bytes.`,
      fix,
    );
}

/** Threads may create pipelines with one cache at once, unless the program has said that it keeps them apart. */
export function noteCacheAccess(call: Call, handle: number): void {
  const cache = call.find("VkPipelineCache", handle);
  if (cache) call.model.threads[cache.externallySynchronized ? "write" : "read"](call, cache);
}

export const CACHE_COMMANDS: Handlers = {
  vkCreatePipelineCache(call, { pCreateInfo, pPipelineCache }) {
    const info = target(pCreateInfo);
    const externallySynchronized =
      ((info?.flags ?? 0) & enumValue("VK_PIPELINE_CACHE_CREATE_EXTERNALLY_SYNCHRONIZED_BIT")) !== 0;
    if (info) checkInitialData(call, info);
    if (externallySynchronized)
      call.requireFeature(
        "pipelineCreationCacheControl",
        "VkPipelineCacheCreateInfo-pipelineCreationCacheControl-02892",
        "`flags` says that the program synchronizes the cache",
        "Use 0",
      );
    store(pPipelineCache, 0, call.model.create(call, "VkPipelineCache", { externallySynchronized }).handle);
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
    if (cache) call.model.threads.write(call, cache);
    if (cache && elements(pSrcCaches, srcCacheCount).includes(dstCache))
      call.report(
        "vkMergePipelineCaches-dstCache-00770",
        `${capitalized(nameOf(cache))} is both the destination and one of the sources.`,
        "Take it out of `pSrcCaches`.",
      );
  },

  vkDestroyPipelineCache: (call, { pipelineCache }) => destroy(call, "VkPipelineCache", pipelineCache),
};

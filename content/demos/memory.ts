// Buffers and their memory.
import { all, before, drop, first, instead, moved, pass, repeat, set, swap } from "./edits";
import { alongWith, type RecipeBook, type Recipes, sharing } from "./recipe";
import { afterWaiting, destroyedEarly, PLAIN } from "./setups";

/** The cube's place is taken by a triangle, in a buffer that the snippet makes itself. */
const ownBuffer = all(
  instead(
    "PgMesh cube",
    "PgVertex vertices[] = {",
    "    {{0.0f, -0.6f, 0.5f}, {1, 0, 0}},",
    "    {{-0.6f, 0.6f, 0.5f}, {0, 1, 0}},",
    "    {{0.6f, 0.6f, 0.5f}, {0, 0, 1}},",
    "};",
    "VkBufferCreateInfo bufferInfo{",
    "    .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,",
    "    .size = sizeof vertices,",
    "    .usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,",
    "};",
    "VkBuffer buffer;",
    "vkCreateBuffer(device, &bufferInfo, nullptr, &buffer);",
    "",
    "VkMemoryRequirements needs;",
    "vkGetBufferMemoryRequirements(device, buffer, &needs);",
    "// On this device, type 0 is device-local and type 1 is host-visible.",
    "VkMemoryAllocateInfo memoryInfo{",
    "    .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,",
    "    .allocationSize = needs.size,",
    "    .memoryTypeIndex = 1,",
    "};",
    "VkDeviceMemory memory;",
    "vkAllocateMemory(device, &memoryInfo, nullptr, &memory);",
    "vkBindBufferMemory(device, buffer, memory, 0);",
    "",
    "void* mapped = nullptr;",
    "vkMapMemory(device, memory, 0, VK_WHOLE_SIZE, 0, &mapped);",
    "if (mapped) memcpy(mapped, vertices, sizeof vertices);",
    "vkUnmapMemory(device, memory);",
    "",
  ),
  instead("pgBindMesh(", "pgBindMesh(commandBuffer, {.vertexBuffer = buffer});"),
  instead("pgSetTransform("),
  instead("vkCmdDrawIndexed(", "vkCmdDraw(commandBuffer, 3, 1, 0, 0);"),
  first("#include <cstring>", ""),
);

const own = (recipes: Recipes) => sharing({ on: PLAIN, given: ownBuffer }, recipes);
const flushing = before(
  "vkUnmapMemory(",
  "VkMappedMemoryRange range{",
  "    .sType = VK_STRUCTURE_TYPE_MAPPED_MEMORY_RANGE,",
  "    .memory = memory,",
  "    .offset = 0,",
  "    .size = VK_WHOLE_SIZE,",
  "};",
  "vkFlushMappedMemoryRanges(device, 1, &range);",
);
const concurrent = (families: string, count: number) =>
  before(
    "VkBuffer buffer",
    `uint32_t families[] = {${families}};`,
    "bufferInfo.sharingMode = VK_SHARING_MODE_CONCURRENT;",
    `bufferInfo.queueFamilyIndexCount = ${count};`,
    "bufferInfo.pQueueFamilyIndices = families;",
  );
const FREE = "vkFreeMemory(device, memory, nullptr);";

export const MEMORY: RecipeBook = {
  VkBufferCreateInfo: own({
    "sType-sType": swap(
      ".sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO",
      "// .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO",
    ),
    "sharingMode-00914": concurrent("0", 1),
    "sharingMode-01419": concurrent("0, 0", 2),
  }),
  vkAllocateMemory: own({ "pAllocateInfo-01714": set("memoryInfo.memoryTypeIndex", "needs.memoryTypeBits") }),
  VkMemoryAllocateInfo: own({ "allocationSize-07897": set("memoryInfo.allocationSize", 0) }),
  vkBindBufferMemory: own({
    "buffer-07459": repeat("vkBindBufferMemory("),
    "None-10741": set("memoryInfo.allocationSize", "sizeof vertices"),
    "memoryOffset-01031": alongWith(pass("vkBindBufferMemory", { memoryOffset: "needs.size" }), "None-10741"),
    "None-10739": {
      given: all(
        set("memoryInfo.allocationSize", "needs.alignment + needs.size"),
        swap("memcpy(mapped,", "memcpy((char*)mapped + offset,"),
        before("vkBindBufferMemory(", "VkDeviceSize offset = needs.alignment;"),
        pass("vkBindBufferMemory", { memoryOffset: "offset" }),
      ),
      edit: swap("offset = needs.alignment", "offset = sizeof vertices"),
    },
  }),
  vkMapMemory: own({
    "memory-00678": repeat("vkMapMemory("),
    "memory-00682": set("memoryInfo.memoryTypeIndex", 0),
    "size-00680": pass("vkMapMemory", { size: 0 }),
    "size-00681": pass("vkMapMemory", { size: "2 * needs.size" }),
  }),
  vkUnmapMemory: own({ "memory-00689": repeat("vkUnmapMemory(") }),
  VkMappedMemoryRange: own(
    sharing(
      { given: flushing },
      {
        "memory-00684": moved("vkUnmapMemory(device, memory);", "vkFlushMappedMemoryRanges("),
        "offset-00687": set("range.offset", "sizeof(PgVertex)"),
        "size-01390": set("range.size", "sizeof vertices"),
        "size-00685": set("range.size", "2 * needs.size"),
      },
    ),
  ),
  vkFreeMemory: own({ "memory-00677": destroyedEarly(FREE, afterWaiting(FREE)) }),
  vkCmdBindVertexBuffers: own({ "pBuffers-00628": drop("vkBindBufferMemory(") }),
};

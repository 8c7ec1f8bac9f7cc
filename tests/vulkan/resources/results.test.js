// What a program reads back from memory, fences and semaphores.
import { expect, test } from "vitest";
import { RULES } from "../../../engine/vulkan/catalog";
import { errorsIn, FIRST_LINE, runBody } from "./support";

function printed(body) {
  const { problems, output } = runBody(body);
  expect(problems).toEqual([]);
  return output;
}

const MAPPED =
  "VkBuffer a = buffer(); auto* in = (uint32_t*)map(lastMemory); VkBuffer b = buffer(); auto* out = (uint32_t*)map(lastMemory);";
const AFTER_TRANSFER =
  "barrier(STAGE(TRANSFER), ACCESS(TRANSFER_WRITE), STAGE(TRANSFER), ACCESS(TRANSFER_READ) | ACCESS(TRANSFER_WRITE));";

test("a copy sees what was written to a lasting mapping up to its submission", () => {
  expect(printed(`${MAPPED} copy(a, b, 4, 0, 8); in[0] = 5; finish(); printf("%u %u", out[0], out[2]);`)).toBe("0 5");
});

test("memory keeps its bytes from one mapping to the next", () => {
  const body = `((char*)map(memory(), 64, 8))[1] = 9; vkUnmapMemory(device, lastMemory); printf("%d", ((char*)map(lastMemory))[65]);`;
  expect(printed(body)).toBe("9");
});

test("a pointer into unmapped memory says when it was unmapped", () => {
  const [error] = errorsIn("char* data = (char*)map(memory());\nvkUnmapMemory(device, lastMemory);\ndata[0] = 1;");
  expect(error).toMatchObject({ id: "PG-dangling-pointer", span: { line: FIRST_LINE + 2 } });
  expect(error.message).toContain(`unmapped on line ${FIRST_LINE + 1}`);
});

test("bytes without a value may be copied into a buffer", () => {
  const body = `${MAPPED} struct { uint32_t set, unset; } data; data.set = 3;
memcpy(in, &data, 8); vkCmdUpdateBuffer(cmd, b, 0, 8, &data); finish(); printf("%u %u", in[0], out[0]);`;
  expect(printed(body)).toBe("3 3");
});

test("a fill of the whole size stops at the last whole word", () => {
  const body = `VkBuffer a = buffer(10); auto* bytes = (uint8_t*)map(lastMemory);
vkCmdFillBuffer(cmd, a, 4, VK_WHOLE_SIZE, 0x04030201); finish(); for (int i = 0; i < 10; i++) printf("%d", bytes[i]);`;
  expect(printed(body)).toBe("0000123400");
});

test("a cleared image is read back through a blit and a buffer", () => {
  const body = `${MAPPED} VkImage from = ready(), to = ready(imageInfo(VK_FORMAT_B8G8R8A8_UNORM)); clear(from); ${AFTER_TRANSFER}
VkImageBlit whole = {FIRST, {{}, {4, 4, 1}}, FIRST, {{}, {4, 4, 1}}};
vkCmdBlitImage(cmd, from, GENERAL, to, GENERAL, 1, &whole, VK_FILTER_NEAREST); ${AFTER_TRANSFER}
VkBufferImageCopy rows = {0, 8, 0, FIRST, {}, {4, 2, 1}}; vkCmdCopyImageToBuffer(cmd, to, GENERAL, b, 1, &rows); finish();
printf("%08x %x %08x", out[3] & 0xffff00ff, out[4], out[8] & 0xffff00ff);`;
  expect(printed(body)).toBe("ffff0000 0 ffff0000");
});

test("a linear image is read through its mapping", () => {
  const body = `auto info = imageInfo(); info.tiling = VK_IMAGE_TILING_LINEAR; VkImage linear = ready(info); clear(linear); finish();
VkImageSubresource first = {1}; VkSubresourceLayout layout; vkGetImageSubresourceLayout(device, linear, &first, &layout);
printf("%d", ((uint8_t*)map(lastMemory))[layout.offset + 3 * layout.rowPitch]);`;
  expect(printed(body)).toBe("255");
});

test("a batch runs only once its timeline value is there", () => {
  const body = `${MAPPED} VkSemaphore s = semaphore(VK_SEMAPHORE_TYPE_TIMELINE); VkFence f = fence(); copy(a, b);
submitValues(s, 1, s, 2, f); uint64_t value; vkGetSemaphoreCounterValue(device, s, &value);
printf("%d %d %d, ", (int)value, vkGetFenceStatus(device, f), vkWaitForFences(device, 1, &f, VK_TRUE, 1000));
in[0] = 8; auto signal = INFO(VkSemaphoreSignalInfo, SEMAPHORE_SIGNAL_INFO, s, 1); vkSignalSemaphore(device, &signal);
vkGetSemaphoreCounterValue(device, s, &value); printf("%d %d %u", (int)value, vkGetFenceStatus(device, f), out[0]);`;
  expect(printed(body)).toBe("0 1 2, 2 0 8");
});

test("a command buffer that is listed twice is not told to wait", () => {
  const [error] = errorsIn(`vkEndCommandBuffer(cmd); VkCommandBuffer twice[] = {cmd, cmd};
auto info = INFO(VkSubmitInfo, SUBMIT_INFO, 0, nullptr, nullptr, 2, twice); vkQueueSubmit(queue, 1, &info, nullptr);`);
  expect(error.message).toContain("`twice[1]` is in this submission twice");
  expect(error.fix).toMatch(/^List it once/);
});

test("a command buffer is not named after a variable that holds another by now", () => {
  const [error] = errorsIn("VkCommandBuffer first = submit(); vkResetCommandPool(device, pool, 0);");
  expect(error.message).not.toContain("`cmd`");
});

test("no rule is worded twice", () => {
  const ids = RULES.map(({ id }) => id);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
});

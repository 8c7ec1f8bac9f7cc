import { expect, test } from "vitest";
import { BEGIN_INFO, brief, errorsOf, lines } from "../support";

const TWO_BUFFERS = (second) =>
  `${BEGIN_INFO} std::mutex guard, other; VkCommandBuffer a = commandBuffer, b = ${second}; vkBeginCommandBuffer(a, &begin);`;
const SAME_POOL = `${TWO_BUFFERS("nullptr")} VkCommandBufferAllocateInfo info = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, nullptr, commandPool, VK_COMMAND_BUFFER_LEVEL_PRIMARY, 1}; vkAllocateCommandBuffers(device, &info, &b); vkBeginCommandBuffer(b, &begin);`;
const OWN_POOLS = `${TWO_BUFFERS("pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY)")} vkBeginCommandBuffer(b, &begin);`;

const use = (buffer) => `vkCmdSetLineWidth(${buffer}, 1); vkCmdSetCullMode(${buffer}, 0);`;
const locked = (mutex, body) => `{ std::lock_guard<std::mutex> lock(${mutex}); ${body} }`;
const both = (setUp, first, second) =>
  lines(setUp, `std::thread one([&] { ${first} });`, `std::thread two([&] { ${second} });`, "one.join(); two.join();");
const races = (program) => brief(program).filter((each) => !each.startsWith("PG-overwritten"));

test("two threads on one command buffer give one error that names both lines", () => {
  const errors = errorsOf(both(OWN_POOLS, use("a"), use("a")));
  expect(errors).toMatchObject([{ id: "PG-host-synchronization", span: { line: 3 } }]);
  expect(errors[0].message).toMatch(/line 3.*line 2/);
});

test.each([
  ["two buffers of one pool", both(SAME_POOL, use("a"), use("b"))],
  ["different mutexes", both(OWN_POOLS, locked("guard", use("a")), locked("other", use("a")))],
  [
    "a mutex that only happens to order them",
    both(OWN_POOLS, use("a") + locked("guard", ""), locked("guard", "") + use("a")),
  ],
  [
    "the main thread before the join",
    lines(OWN_POOLS, `std::thread one([&] { ${use("a")} });`, use("a"), "one.join();"),
  ],
  [
    "a submit before the join",
    lines(OWN_POOLS, "std::thread one([&] { vkEndCommandBuffer(b); });", "pgSubmit(b);", "one.join();"),
  ],
])("%s race", (_, program) => {
  expect(races(program)).toEqual(["PG-host-synchronization:3"]);
});

test.each([
  ["one pool for each thread", both(OWN_POOLS, use("a"), use("b"))],
  ["one mutex around both", both(SAME_POOL, locked("guard", use("a")), locked("guard", use("b")))],
  [
    "a join between them",
    lines(
      OWN_POOLS,
      use("a"),
      `std::thread one([&] { ${use("a")} }); one.join();`,
      `std::thread two([&] { ${use("a")} }); two.join();`,
      use("a"),
    ),
  ],
])("%s is clean", (_, program) => {
  expect(races(program)).toEqual([]);
});

import { expect, test } from "vitest";
import { edited } from "../projects/cases";
import { caseNamed, inspected } from "./support";

async function diagramOf(project) {
  const run = await inspected(project);
  const { rows, links } = run.ask("flights", 0);
  const name = (row) => rows[row] && `${run.outline.sections[rows[row].section].title} ${rows[row].title}`;
  const ends = (kind) => links.filter((link) => link.kind === kind).map(({ from, to }) => [name(from), name(to)]);
  return { ...run, rows, links, ends };
}

test("with two frames in flight, a frame's submission lasts until the wait two frames later", async () => {
  const { rows, ends, sourceOf } = await diagramOf("triangle");
  expect(ends("flight")).toContainEqual(["Frame 1 vkQueueSubmit", "Frame 3 vkWaitForFences"]);
  expect(ends("flight").at(-1)).toEqual(["Frame 8 vkQueueSubmit", "Clean-up vkDeviceWaitIdle"]);
  expect(ends("semaphore").slice(0, 2)).toEqual([
    ["Frame 1 vkAcquireNextImageKHR", "Frame 1 waits for"],
    ["Frame 1 signals", "Frame 1 waits for"],
  ]);
  expect(ends("semaphore")).toHaveLength(16);
  expect(rows.flatMap(({ faults }) => faults)).toEqual([]);
  for (const { title, line } of rows) if (title.startsWith("vk")) expect(sourceOf(line)).toContain(title);
});

test.each([
  ["triangle.no-subpass-dependency", "Frame 1 vkAcquireNextImageKHR", "Frame 1 vkCmdBeginRenderPass"],
  ["particles.no-barrier-before-vertex-input", "Frame 1 vkCmdDispatch", "Frame 1 vkCmdDrawIndirect"],
  ["cube.depth-barrier-ignores-last-frame", "Frame 1 vkCmdEndRendering", "Frame 2 vkCmdPipelineBarrier2"],
  ["triangle.present-semaphore-per-frame", "Frame 1 waits for", "Frame 3 signals"],
])("%s is drawn from %s to %s", async (name, from, to) => {
  const { ends, links, outline, result } = await diagramOf(name);
  expect(ends("hazard")[0]).toEqual([from, to]);
  const { id } = result.problems[0];
  expect(links.find(({ kind }) => kind === "hazard").label).toBe(id);
  expect(to).toContain(outline.sections[outline.faults.find((fault) => fault.id === id).section].title);
});

test("a timeline semaphore's signals meet their waits, by value", async () => {
  const { rows, links } = await diagramOf("reduce");
  const arrows = links.filter(({ kind }) => kind === "semaphore");
  expect(arrows.length).toBeGreaterThan(0);
  for (const { from, to } of arrows) expect(rows[to].text).toContain(rows[from].text);
  for (const { kind, to } of links) if (kind === "flight") expect(rows[to].title).toBe("vkWaitSemaphores");
});

test("a wait that never ends is the last row", async () => {
  const edit = { file: "main.cpp", from: "&work, slot.finished)", to: "&work, VK_NULL_HANDLE)" };
  const { rows, ends, outline } = await diagramOf(edited(caseNamed("triangle"), [edit]));
  expect(rows.at(-1)).toMatchObject({
    title: "vkWaitForFences",
    faults: [expect.stringContaining("PG-waits-forever")],
  });
  expect(outline.sections[outline.faults[0].section].title).toBe("Frame 3");
  expect(ends("flight").at(-1)).toEqual(["Frame 2 vkQueueSubmit", undefined]);
});

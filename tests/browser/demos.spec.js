import { expect, test } from "@playwright/test";
import { open, problems, settled } from "./support.js";

const rule = (page, id) => page.locator(`[data-rule~="${id}"]`);
const idsIn = (page) => expect.poll(async () => (await problems(page)).map(({ id }) => id), { timeout: 30_000 });

for (const [kind, path, id, file] of [
  ["a whole program", "/ref/VkPresentInfoKHR/", "VUID-VkPresentInfoKHR-pImageIndices-01430", "frames.hpp"],
  ["shader files", "/ref/VkPipelineShaderStageCreateInfo/", "VUID-RuntimeSpirv-OpEntryPoint-08743", "cube.frag"],
])
  test(`a demo with ${kind} opens at the file that it changes, and is mended`, async ({ page }) => {
    await open(page, path);
    await rule(page, id).getByRole("button", { name: "Break it" }).click();
    await idsIn(page).toContain(id);
    await expect(page.getByRole("tab", { name: file, selected: true })).toBeVisible();
    await expect(rule(page, id)).toHaveAttribute("data-broken");

    await rule(page, id).getByRole("button", { name: "Fix it" }).click();
    await idsIn(page).toEqual([]);
  });

test("a link to a hazard's demo loads it", async ({ page }) => {
  const id = "SYNC-HAZARD-READ-AFTER-WRITE";
  await open(page, `/ref/vkCmdPipelineBarrier/?demo#${id}`);
  await idsIn(page).toEqual([id]);
  await settled(page);
  await expect(rule(page, id)).toBeInViewport();
});

import { expect, test } from "@playwright/test";
import {
  button,
  CULL_BACK,
  CULL_PAGE,
  cubeProgram,
  download,
  linkTo,
  monaco,
  open,
  programText,
  setProgram,
} from "./support.js";

test.use({ viewport: { width: 1366, height: 650 } });

const picture = (page) => page.getByRole("slider", { name: "Pick a primitive" });

/** Whether the hatching covers a framebuffer pixel. */
const isHatched = (page, x, y) =>
  page
    .locator('[data-overlay="culled"] > path')
    .evaluate((path, point) => path.isPointInFill(new DOMPoint(...point)), [x, y]);

for (const path of ["/", CULL_PAGE]) {
  test(`${path} looks different under all four cull modes`, async ({ page }) => {
    await open(page, path);
    const example = await programText(page);
    const pictures = new Set();
    for (const mode of ["NONE", "FRONT_BIT", "FRONT_AND_BACK", "BACK_BIT"]) {
      await setProgram(page, example.replace("VK_CULL_MODE_BACK_BIT", `VK_CULL_MODE_${mode}`));
      pictures.add((await download(page, "Download PNG")).bytes.toString("base64"));
    }
    expect(pictures.size).toBe(4);
    expect([await isHatched(page, 256, 150), await isHatched(page, 256, 320)]).toEqual([true, false]);
  });
}

test("a closed cube is hatched only once it leaves a gap", async ({ page }) => {
  await open(page, `${linkTo(cubeProgram(CULL_BACK))}&overlays=culled`);
  expect(await isHatched(page, 250, 270)).toBe(false);
  await setProgram(page, cubeProgram(CULL_BACK.replace("BACK_BIT", "FRONT_AND_BACK")));
  expect(await isHatched(page, 250, 270)).toBe(true);
});

for (const [path, code] of [
  ["/ref/vkCmdSetProvokingVertexModeEXT/", "vkCmdSetProvokingVertexModeEXT(commandBuffer"],
  ["/ref/vkDestroyShaderModule/", "vkDestroyShaderModule(device"],
  ["/examples/wireframe/", "vkCmdSetDepthBias("],
]) {
  test(`${path} opens with its line and a picture in sight`, async ({ page }) => {
    await open(page, path);
    const editor = await monaco(page);
    await expect(editor.locator(".view-line", { hasText: code }).first()).toBeInViewport();
    expect((await picture(page).boundingBox()).height).toBeGreaterThan(280);
  });
}

test("the picture can be enlarged, and gives way to Escape and to a line's link", async ({ page }) => {
  await open(page, CULL_PAGE);
  await monaco(page);
  const height = async () => (await picture(page).boundingBox()).height;
  await button(page, "Enlarge the picture").click();
  expect(await height()).toBeGreaterThan(560);
  await page.keyboard.press("Escape");
  await expect.poll(height).toBeLessThan(320);
  await button(page, "Enlarge the picture").click();
  await page
    .getByRole("button", { name: /^line \d+$/ })
    .first()
    .click();
  await expect.poll(height).toBeLessThan(320);
});

test("the picture says so when its only draw is invalid", async ({ page }) => {
  await open(page, linkTo(cubeProgram("")));
  await expect(page.getByText("The only draw breaks a rule")).toBeVisible();
  await setProgram(page, cubeProgram(CULL_BACK));
  await expect(page.getByText("The only draw breaks a rule")).toBeHidden();
});

test("a vkCmdSet page links the member that holds its state when that is static", async ({ page }) => {
  await open(page, CULL_PAGE);
  const section = page.locator("section", { has: page.getByRole("heading", { name: "Dynamic or Static" }) });
  await expect(section.getByRole("link", { name: "VkPipelineDynamicStateCreateInfo::pDynamicStates" })).toBeVisible();
  await section.getByRole("link", { name: "VkPipelineRasterizationStateCreateInfo::cullMode" }).click();
  await expect(page.locator("#field-cullMode")).toBeInViewport();
});

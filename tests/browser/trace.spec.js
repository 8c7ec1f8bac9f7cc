import { expect, test } from "@playwright/test";
import { expectNoSeriousViolation } from "./axe.js";
import { openZip, shownTab } from "./projectSupport.js";
import { button, CULL_PAGE, monaco, open, PHONE, programText, setProgram } from "./support.js";

const SQUARE = `PgMesh square = pgCreateMesh({
    {{-1, -1, 0}, {0, 0, 0}}, {{-1, 1, 0}, {0, 1, 0}}, {{1, -1, 0}, {1, 0, 0}}, {{1, 1, 0}, {1, 1, 0}},
}, {0, 1, 2, 2, 1, 3});
VkPipeline pipeline = pgCreatePipeline({.fragmentModule = pgLoadShader("shaders/rings.frag")});
pgBeginFrame(commandBuffer);
vkCmdBindPipeline(commandBuffer, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
pgBindMesh(commandBuffer, square);
vkCmdDrawIndexed(commandBuffer, square.indexCount, 1, 0, 0, 0);
pgEndFrame(commandBuffer);
`;

const RINGS = `#version 450
layout(location = 0) in vec4 place;
layout(location = 0) out vec4 color;
void main() {
    float sum = 0.0;
    for (int i = 1; i <= 3; i++)
        sum += float(i) * 0.125;
    if (place.x > 0.5)
        discard;
    float root = sqrt(floor(place.y * 2.0) - 1.0);
    color = vec4(sum, root, 0.5, 1.0);
}
`;

const bar = (page) => page.getByRole("region", { name: "Shader trace" });
const surface = (page) => page.getByRole("slider", { name: "Pick a primitive" });

async function pick(page, x, y, how = "click") {
  const { width, height } = await surface(page).boundingBox();
  await surface(page)[how]({ position: { x: x * width, y: y * height } });
}

/** Monaco keeps its rows in any order, and has no-break spaces. */
const expectRow = (page, text) =>
  expect
    .poll(async () =>
      (await page.locator(".view-line").allTextContents()).map((row) => row.replace(/\s+/g, " ").trim()),
    )
    .toContainEqual(expect.stringContaining(text));

async function openRings(page) {
  await open(page, "/play/");
  await openZip(page, "rings", { "main.cpp": SQUARE, "shaders/rings.frag": RINGS });
}

test("a snippet's given shaders are traced, and closing leaves the page as it was", async ({ page }) => {
  await open(page, CULL_PAGE);
  await monaco(page);
  const program = await programText(page);
  await expect(page.getByRole("button", { name: /^Trace/ })).toHaveCount(0);
  await pick(page, 0.4, 0.65);
  await page.getByRole("button", { name: "Trace vertex 7" }).click();
  await expect(shownTab(page)).toHaveText("vertex.vert");
  await expectRow(page, "in vec3 position; position = (0.5, 0.5, 0.5)");
  await expectNoSeriousViolation(page, "#playground");

  await button(page, "Trace the fragment shader").click();
  await expect(shownTab(page)).toHaveText("smooth.frag");
  await expectRow(page, "color = vertexColor; color = (0.");

  await button(page, "Close the trace").click();
  await expect(page.getByRole("tablist", { name: "Open files" })).toHaveCount(0);
  expect(await programText(page)).toBe(program);
});

test("a pixel's trace shows loops, branches, the discard and the first NaN, and follows picks and edits", async ({
  page,
}) => {
  await openRings(page);
  await monaco(page);
  await pick(page, 0.2, 0.2);
  await button(page, "Trace the fragment shader").click();
  await expect(bar(page)).toContainText("Line 10 makes the first NaN: sqrt(-1)");
  await expectRow(page, "ends after 3 turns");
  await expectRow(page, "sum = 0.125 → 0.375 → 0.75");
  await expectRow(page, "discard; not reached");
  await expectNoSeriousViolation(page);

  const steps = page.getByRole("slider", { name: "Step of the shader" });
  await steps.fill("6");
  await expect(steps).toHaveAttribute("aria-valuetext", /^Line 7: turn 2: sum = 0.375/);
  await expectRow(page, "i = 2 · turn 2");

  await pick(page, 0.8, 0.4);
  await expect(bar(page)).toContainText("Line 9 discards it.");
  await setProgram(page, RINGS.replace("> 0.5", "> 0.9").replace("- 1.0", "+ 4.0"));
  await expectRow(page, "root = 2");
  await setProgram(page, RINGS.replace("discard;", "discard"));
  await expect(page.locator(".view-lines")).not.toContainText("turns");
  await setProgram(page, RINGS);
  await expect(bar(page)).toContainText("Line 9 discards it.");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the values stand below their lines, and the shader can still be edited", async ({ page }) => {
    await openRings(page);
    await pick(page, 0.2, 0.8, "tap");
    await button(page, "Trace the fragment shader").tap();
    const lines = page.getByRole("list", { name: "The shader's lines and their values" }).getByRole("listitem");
    await expect(lines.nth(10)).toContainText("color = (0.75, 0, 0.5, 1)");
    await expect(lines.nth(10)).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    await expectNoSeriousViolation(page);

    await button(page, "Edit").tap();
    await setProgram(page, RINGS.replace("0.125", "0.0625"));
    await button(page, "Values").tap();
    await expect(lines.nth(10)).toContainText("color = (0.375, 0, 0.5, 1)");
  });
});

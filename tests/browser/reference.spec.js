import { gzipSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { expectProgram, open, PHONE, problems, programText, setProgram, settled } from "./support.js";

const CULL_MODE = "/ref/vkCmdSetCullMode/";
const OLD_DEVICE = "VUID-vkCmdSetCullMode-None-08971";
const UNSET = "VUID-vkCmdDrawIndexed-None-07840";

const rule = (page, id) => page.locator(`[data-rule~="${id}"]`);
const errorIds = (page) =>
  expect.poll(async () => (await problems(page)).flatMap(({ id, severity }) => (severity === "error" ? id : [])));

test.describe("without script", () => {
  test.use({ javaScriptEnabled: false });

  test("a page can be read whole, in C and in Rust", async ({ page }) => {
    await page.goto(CULL_MODE);
    await expect(page).toHaveTitle(/^vkCmdSetCullMode/);
    await expect(page.getByText("void vkCmdSetCullModeEXT(")).toBeVisible();
    await expect(page.getByText("ash::ext::extended_dynamic_state::Device")).toBeVisible();
    await expect(page.getByRole("heading", { name: "Host Synchronization" })).toBeVisible();
    await expect(rule(page, OLD_DEVICE).getByRole("link", { name: "Normative text" })).toHaveAttribute(
      "href",
      `https://docs.vulkan.org/refpages/latest/refpages/source/vkCmdSetCullMode.html#${OLD_DEVICE}`,
    );
  });

  test("an alias shows the same page at the same anchor", async ({ page }) => {
    await page.goto(`/ref/vkCmdSetCullModeEXT/#${OLD_DEVICE}`);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("vkCmdSetCullMode");
    await expect(page.locator(":target")).toHaveAttribute("id", OLD_DEVICE);
    await expect(page.locator(":target")).toBeInViewport();
  });
});

// The most rules, the most values, the most members, the longest snippet, and a whole program.
for (const name of [
  "vkCmdDrawIndexedIndirectCount",
  "VkFormat",
  "VkPhysicalDeviceLimits",
  "vkCmdResolveImage",
  "vkCreateSwapchainKHR",
]) {
  test(`${name} needs at most 170 kB of gzipped script, inline included`, async ({ request }) => {
    const html = await (await request.get(`/ref/${name}/`)).text();
    // Only browsers without modules load a `noModule` script.
    const sources = [...html.matchAll(/<script(?![^>]*noModule)[^>]* src="([^"]+)"/g)].map(([, source]) => source);
    let bytes = gzipSync(
      Array.from(html.matchAll(/<script[^>]*>(.*?)<\/script>/gs), ([, code]) => code).join(""),
    ).length;
    for (const source of sources) bytes += gzipSync(await (await request.get(source)).body()).length;
    expect(bytes).toBeGreaterThan(100_000);
    expect(bytes).toBeLessThanOrEqual(170_000);
  });
}

test("a page's text is still there after the router has left it and come back", async ({ page }) => {
  await open(page, CULL_MODE);
  await page.getByRole("banner").getByRole("link", { name: "Reference" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Reference");
  await page.goBack();
  await expect(page.getByRole("heading", { name: "What goes wrong" })).toBeVisible();
  await settled(page);
  await rule(page, OLD_DEVICE).getByRole("button", { name: "Break it" }).click();
  await errorIds(page).toContain(OLD_DEVICE);
});

test("a whole program is fetched, and opens at the command with the rest folded", async ({ page, request }) => {
  expect(await (await request.get("/ref/vkQueuePresentKHR/")).text()).not.toContain("glfwTerminate");
  await open(page, "/ref/vkQueuePresentKHR/");
  const editor = page.getByRole("region", { name: "Editor and problems" });
  await expect(editor.getByRole("tab", { name: /frames\.hpp/ })).toHaveAttribute("aria-selected", "true");
  const lines = editor.locator(".view-lines");
  await expect(lines.getByText("vkQueuePresentKHR")).toBeInViewport();
  await expect(editor.getByRole("textbox", { name: /Some lines are folded/ })).toHaveCount(1);
  expect(await problems(page)).toEqual([]);
});

test("a whole program that cannot be fetched says so, and the page can still be read", async ({ page }) => {
  await page.route("**/programs/*.json", (route) => route.abort());
  await page.goto("/ref/vkQueuePresentKHR/");
  await expect(page.getByText("could not be downloaded")).toBeVisible();
  await expect(page.getByRole("heading", { name: "What goes wrong" })).toBeVisible();
});

test("an alias takes its page's address, anchor kept", async ({ page }) => {
  await open(page, "/ref/VkCullModeFlags/#VK_CULL_MODE_BACK_BIT");
  await expect(page).toHaveURL(/\/ref\/VkCullModeFlagBits\/#VK_CULL_MODE_BACK_BIT$/);
  await expect(page.locator("#VK_CULL_MODE_BACK_BIT")).toBeInViewport();
});

test("a link to a folded value unfolds it", async ({ page }) => {
  await open(page, "/ref/VkFormat/#VK_FORMAT_BC7_SRGB_BLOCK");
  await expect(page.locator("#VK_FORMAT_BC7_SRGB_BLOCK")).toBeInViewport();
});

test("the signature has a tab for Rust", async ({ page }) => {
  await open(page, CULL_MODE);
  const signature = page.locator("article").getByRole("tabpanel");
  await expect(signature).toContainText("VkCullModeFlags cullMode");
  await page.getByRole("tab", { name: "Rust" }).click();
  await expect(signature).toContainText("cull_mode: vk::CullModeFlags");
});

test("Break it lights the rule up and Fix it clears it; demos load only then", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await open(page, CULL_MODE);
  expect(
    requests.filter((url) => /demos\.json|search-index|\/ref\/(?!vkCmdSetCullMode\/|summaries)/.test(url)),
  ).toEqual([]);

  await rule(page, OLD_DEVICE).getByRole("button", { name: "Break it" }).click();
  await errorIds(page).toContain(OLD_DEVICE);
  const { line } = (await problems(page)).find(({ id }) => id === OLD_DEVICE);
  await expect(rule(page, OLD_DEVICE).getByRole("button", { name: `Broken on line ${line}` })).toBeVisible();
  await expect(page.locator("[data-broken]")).toHaveCount(1);

  await rule(page, OLD_DEVICE).getByRole("button", { name: "Fix it" }).click();
  await errorIds(page).toEqual([]);
  await expect(page.locator("[data-broken]")).toHaveCount(0);
});

test("a demo that cannot be loaded says so, and can be tried again", async ({ page }) => {
  await open(page, CULL_MODE);
  await page.route("**/demos.json", (route) => route.abort(), { times: 1 });
  const breakIt = rule(page, OLD_DEVICE).getByRole("button", { name: "Break it" });
  await breakIt.click();
  await expect(rule(page, OLD_DEVICE).getByRole("alert")).toContainText("could not be loaded");
  await breakIt.click();
  await errorIds(page).toContain(OLD_DEVICE);
});

test("a draw's rule lights up on the page of the command that is missing", async ({ page }) => {
  await open(page, CULL_MODE);
  await setProgram(page, (await programText(page)).replace(/^vkCmdSetCullMode.*$/m, ""));
  await expect(rule(page, UNSET)).toContainText("Broken on line");
});

test("a struct's broken rule shows on the page of the command that takes it", async ({ page }) => {
  await open(page, "/ref/vkCmdSetViewport/");
  await setProgram(
    page,
    "pgBeginFrame(commandBuffer);\nVkViewport v = {0, 0, 0, 512, 0, 1};\nvkCmdSetViewport(commandBuffer, 0, 1, &v);\npgEndFrame(commandBuffer);",
  );
  await page.locator('[data-rules-of="VkViewport"][data-broken] a').click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("VkViewport");
});

test("a link to a demo leaves the reader's own edits alone", async ({ page }) => {
  await open(page, CULL_MODE);
  const mine = `// mine\n${await programText(page)}`;
  await setProgram(page, mine);
  await open(page, `${CULL_MODE}?demo#${OLD_DEVICE}`);
  await expect(page.getByText("Your edits are still here")).toBeVisible();
  await expectProgram(page).toBe(mine);
});

test.describe("the peek", () => {
  const sheet = (page) => page.getByRole("complementary", { name: "Reference" });
  const title = (page) => sheet(page).getByRole("heading", { level: 1 });

  /** Looks up the last word of a program, where pasting leaves the cursor. */
  async function lookUp(page, name) {
    await setProgram(page, `auto x = ${name}`);
    await page.getByRole("button", { name: /^Look up/ }).click();
  }

  test("shows an enumerant, follows links and goes back, all without losing the program", async ({ page }) => {
    await open(page, "/play/");
    await lookUp(page, "VK_CULL_MODE_FRONT_AND_BACK");
    await expect(title(page)).toHaveText("VkCullModeFlagBits");
    await expect(sheet(page).locator("[data-target]")).toContainText("VK_CULL_MODE_FRONT_AND_BACK");
    await expect(sheet(page).locator("[data-target]")).toBeInViewport();
    await sheet(page).getByRole("link", { name: "vkCmdSetCullMode", exact: true }).first().click();
    await expect(title(page)).toHaveText("vkCmdSetCullMode");
    await sheet(page).getByRole("button", { name: "Back" }).click();
    await expect(title(page)).toHaveText("VkCullModeFlagBits");
    await page.keyboard.press("Escape");
    await expect(sheet(page)).toHaveCount(0);
    await expect(page).toHaveURL(/\/play\/$/);
    await expectProgram(page).toBe("auto x = VK_CULL_MODE_FRONT_AND_BACK");
  });

  test("opens at a problem's rule, which is lit and has its demo", async ({ page }) => {
    await open(page, "/ref/vkCmdSetFrontFace/");
    await setProgram(
      page,
      "pgBeginFrame(commandBuffer);\nvkCmdSetCullMode(commandBuffer, 8);\npgEndFrame(commandBuffer);",
    );
    const id = "VUID-vkCmdSetCullMode-cullMode-parameter";
    await page.locator("[data-problem]").getByRole("link", { name: id }).click();
    await expect(rule(sheet(page), id)).toContainText("Broken on line 2");
    await expect(rule(sheet(page), id)).toBeInViewport();
    await rule(sheet(page), id).getByRole("button", { name: "Fix it" }).click();
    await errorIds(page).toEqual([]);
  });

  test("offers the official page for a name that is not modelled", async ({ page }) => {
    await open(page, "/play/");
    await lookUp(page, "vkCreateQueryPool");
    await expect(sheet(page).getByRole("link")).toHaveAttribute("href", /\/vkCreateQueryPool\.html$/);
  });
});

test("the index leads to a page of each kind", async ({ page }) => {
  await page.goto("/ref/");
  for (const name of ["vkCmdDraw", "VkViewport", "VkFrontFace", "VkQueue", "VK_VERSION_1_3", "pgCube"])
    await expect(page.locator(`li > a[href="/ref/${name}/"]`)).toHaveCount(1);
  await page.getByRole("link", { name: /^vkCmdSetFrontFace / }).click();
  await settled(page);
  await expectProgram(page).toContain("vkCmdSetFrontFace(");
});

test("a wrong address gets a guess, the official page and search", async ({ page }) => {
  const guesses = page.locator("main").getByRole("link");
  await page.goto("/ref/vkCmdSetCulMode/");
  await expect(guesses.first()).toHaveAttribute("href", CULL_MODE);
  await page.goto("/ref/vkCmdBeginQuery/");
  await expect(guesses.first()).toHaveAttribute("href", /^https:\/\/docs\.vulkan\.org\/.*\/vkCmdBeginQuery\.html$/);
  await page.getByRole("button", { name: "Search the site" }).click();
  await expect(page.getByRole("combobox")).toBeFocused();
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in a page with a broken rule, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await open(page, `${CULL_MODE}?demo#${OLD_DEVICE}`);
    await expect(rule(page, OLD_DEVICE)).toContainText("Broken on line");
    expect((await new AxeBuilder({ page }).include("article").analyze()).violations).toEqual([]);
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the longest names do not widen the page", async ({ page }) => {
    for (const name of [
      "",
      "VkPipelineRasterizationProvokingVertexStateCreateInfoEXT/",
      "VkDynamicState/",
      "vkCmdDraw/",
      "VkImageMemoryBarrier/",
      "VkWriteDescriptorSet/",
    ]) {
      await page.goto(`/ref/${name}`);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(PHONE.viewport.width);
    }
  });
});

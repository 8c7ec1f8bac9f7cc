import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { newMessage, oldMessage } from "../search/messages.js";
import { expectProgram, monaco, open, PHONE, problems } from "./support.js";

const UNSET = "VUID-vkCmdDrawIndexed-None-07840";

const dialog = (page) => page.getByRole("dialog", { name: "Search" });
const field = (page) => dialog(page).getByRole("combobox");
const options = (page) => dialog(page).getByRole("option");

/** The shortcut works once the page's script has run. */
async function openSearch(page, key = "/") {
  await expect(async () => {
    await page.keyboard.press(key);
    await expect(field(page)).toBeFocused({ timeout: 1000 });
  }).toPass();
}

/** Keeps the index from arriving until the returned function is called. */
async function holdIndex(page) {
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/search-index.json", (route) => held.then(() => route.continue()));
  return release;
}

async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+V");
}

test("the index loads on first use, and the keyboard reaches a hit", async ({ page }) => {
  let loads = 0;
  page.on("request", (request) => {
    if (request.url().endsWith("search-index.json")) loads++;
  });
  await page.goto("/ref/");
  expect(loads).toBe(0);
  await openSearch(page);
  await field(page).fill("cullmode");
  await expect(options(page).first()).toContainText("vkCmdSetCullMode");
  await page.keyboard.press("ArrowDown");
  await expect(options(page).nth(1)).toHaveAttribute("aria-selected", "true");
  await expect(field(page)).toHaveAttribute("aria-activedescendant", await options(page).nth(1).getAttribute("id"));
  expect((await new AxeBuilder({ page }).include("dialog[open]").analyze()).violations).toEqual([]);
  expect(loads).toBe(1);
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/\/ref\/vkCmdSetCullMode\/$/);
});

test("an arrow key in the very moment that the hits appear is not lost", async ({ page }) => {
  const release = await holdIndex(page);
  await page.goto("/ref/");
  await openSearch(page);
  await page.keyboard.type("cullmode");
  await dialog(page)
    .getByRole("listbox", { includeHidden: true })
    .evaluate((list) => {
      const press = () =>
        document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown", bubbles: true }));
      new MutationObserver(press).observe(list, { childList: true });
    });
  release();
  await expect(options(page).nth(1)).toHaveAttribute("aria-selected", "true");
});

test("Enter before the index has arrived is not lost", async ({ page }) => {
  const release = await holdIndex(page);
  await page.goto("/ref/");
  await openSearch(page);
  await page.keyboard.type("08971");
  await page.keyboard.press("Enter");
  release();
  await expect(page).toHaveURL(/#VUID-vkCmdSetCullMode-None-08971$/);
});

test("in the editor a slash is text, and Ctrl-K still opens search", async ({ page }) => {
  await open(page, "/play/");
  const editor = (await monaco(page)).getByRole("textbox");
  await editor.focus();
  await page.keyboard.type("// typed");
  await expectProgram(page).toContain("// typed");
  await expect(dialog(page)).toBeHidden();
  await openSearch(page, "ControlOrMeta+K");
  await page.keyboard.press("Escape");
  await expect(dialog(page)).toBeHidden();
  await expect(editor).toBeFocused();
});

for (const [format, message] of Object.entries({ old: oldMessage, new: newMessage })) {
  test(`a pasted message in the ${format} format opens its rule with the demo`, async ({ page }) => {
    await page.goto("/ref/");
    await openSearch(page);
    await paste(page, message(UNSET));
    await expect(options(page)).toHaveCount(1);
    await page.keyboard.press("Enter");
    await expect(page.locator(`#${UNSET}`)).toContainText("Broken on line");
    await expect(page.locator(`#${UNSET}`)).toBeInViewport();
    await expect(page).toHaveURL(new RegExp(`/ref/vkCmdDrawIndexed/#${UNSET}$`));
    expect((await problems(page)).map(({ id }) => id)).toEqual([UNSET]);
  });
}

test("a message about a rule that we lack offers the official page", async ({ page }) => {
  await page.goto("/ref/");
  await openSearch(page);
  await paste(page, newMessage("VUID-vkCmdBeginQuery-query-00802"));
  await expect(options(page)).toHaveAttribute(
    "href",
    /^https:\/\/docs\.vulkan\.org\/.*#VUID-vkCmdBeginQuery-query-00802$/,
  );
});

test("an index that fails to load says so, and loads at the next key", async ({ page }) => {
  await page.route("**/search-index.json", (route) => route.abort());
  await page.goto("/ref/");
  await openSearch(page);
  await expect(dialog(page).getByRole("status")).toContainText("could not be loaded");
  await page.unroute("**/search-index.json");
  await field(page).fill("provokng");
  await expect(options(page).first()).toContainText(/provoking/i);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("search works by touch", async ({ page }) => {
    await open(page, "/ref/vkCmdSetCullMode/");
    await page.getByRole("button", { name: "Search" }).tap();
    await field(page).fill("VK_CULL_MODE_BACK");
    await options(page).first().tap();
    await expect(page.locator("#VK_CULL_MODE_BACK_BIT")).toBeInViewport();
  });
});

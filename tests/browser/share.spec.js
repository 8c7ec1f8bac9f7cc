import { expect, test } from "@playwright/test";
import releasedDrafts from "../fixtures/released/drafts.json" with { type: "json" };
import releasedLinks from "../fixtures/released/links.json" with { type: "json" };
import {
  button,
  CULL_BACK,
  CULL_PAGE,
  cubeProgram,
  expectProgram,
  linkTo,
  open,
  problems,
  programText,
  setProgram,
  settled,
  shared,
} from "./support.js";

const CUBE = cubeProgram(CULL_BACK);
const DRAFT = "// my draft\n";

const setFragment = (page, fragment) =>
  page.evaluate((hash) => Object.assign(location, { hash }) && undefined, fragment);

async function reload(page) {
  await page.reload();
  await settled(page);
}

test("Share copies the link, and offers an iframe and Markdown", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, linkTo(CUBE, CULL_PAGE));
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await button(page, "Share").click();
  await expect(page.getByText("Link copied")).toBeVisible();
  const link = await clipboard();
  expect(link).toContain(`${CULL_PAGE}#v2=`);
  await button(page, "Copy Embed").click();
  await expect.poll(clipboard).toMatch(/^<iframe src="http[^"]+\/embed\/#v2=/);
  await button(page, "Copy Markdown").click();
  await expect.poll(clipboard).toBe(`\`\`\`cpp\n${CUBE}\`\`\`\n\n[Run this in vkplay](${link})\n`);
});

test("where the clipboard is refused, the link is selected for copying", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await open(page, "/play/");
  await button(page, "Share").click();
  await expect(page.getByText("refused the clipboard")).toBeVisible();
  await expect(page.getByRole("textbox", { name: "Link" })).toBeFocused();
});

test("a link to an unchanged example is short, and opens it on any page", async ({ page }) => {
  await open(page, CULL_PAGE);
  const example = await programText(page);
  const { hash } = new URL(await shared(page));
  expect(hash.length).toBeLessThan(60);
  await open(page, `/play/${hash}`);
  expect(await programText(page)).toBe(example);
  expect(new URL(await shared(page)).hash).toBe(hash);
});

test("a link to an edited example holds only the change, and opens on any page", async ({ page }) => {
  await open(page, CULL_PAGE);
  const edited = (await programText(page)).replace(CULL_BACK, "// gone");
  await setProgram(page, edited);
  const { hash } = new URL(await shared(page));
  expect(hash.length).toBeLessThan(220);
  await open(page, `/play/${hash}`);
  expect(await programText(page)).toBe(edited);
  expect(new URL(await shared(page)).hash).toBe(hash);
});

test("a released link opens with its step, overlays and view, and Share passes them on", async ({ page }) => {
  const { fragment, link } = releasedLinks.find((each) => each.link.side);
  await open(page, `/play/${fragment}`);
  expect(await programText(page)).toBe(link.program.text);
  await expect(page.getByRole("option", { selected: true })).toHaveAttribute("aria-posinset", "4");
  expect(await shared(page)).toContain("&step=4&overlays=culled,numbers&side=-35,20");
});

test("each kind of bad link has its own error, and an open page follows its address", async ({ page }) => {
  await open(page, "/play/");
  const example = await programText(page);
  const badLinks = {
    "PG-link-cut": linkTo(CUBE, "").slice(0, -30),
    "PG-link-damaged": "#v1=ab*cd",
    "PG-link-too-large": linkTo(" ".repeat(5_000_000), ""),
    "PG-link-newer": "#v3=abcd",
    "PG-link-unknown": "#e1=0123456789abcdef",
  };
  for (const [id, fragment] of Object.entries(badLinks)) {
    await setFragment(page, fragment);
    await expect.poll(() => problems(page)).toEqual([{ id, line: 1, severity: "error" }]);
    await settled(page);
    expect(await programText(page)).toBe(example);
  }
  await setFragment(page, linkTo(CUBE, ""));
  await expectProgram(page).toBe(CUBE);
  await settled(page);
  expect(await problems(page)).toEqual([]);
});

test("each page keeps its own draft, and Reset can be undone", async ({ page }) => {
  await open(page, "/play/");
  const example = await programText(page);
  await setProgram(page, DRAFT);
  await open(page, CULL_PAGE);
  expect(await programText(page)).toContain(CULL_BACK);
  await open(page, "/play/");
  expect(await programText(page)).toBe(DRAFT);

  await button(page, "Reset").click();
  await expectProgram(page).toBe(example);
  await button(page, "Undo").click();
  await reload(page);
  expect(await programText(page)).toBe(DRAFT);
});

test("a link never destroys a draft, even when its program is edited and reloaded", async ({ page }) => {
  const edited = `${CUBE}// edited\n`;
  await open(page, "/play/");
  await setProgram(page, DRAFT);
  await open(page, linkTo(CUBE));
  await setProgram(page, edited);
  await reload(page);
  expect(await programText(page)).toBe(edited);

  await button(page, "Back to my draft").click();
  await expectProgram(page).toBe(DRAFT);
  await page.goBack();
  await expectProgram(page).toBe(edited);

  await open(page, linkTo(CUBE));
  expect(await programText(page)).toBe(CUBE);
  await button(page, "Show my earlier edits").click();
  await expectProgram(page).toBe(edited);
  await page.getByRole("link", { name: "Playground", exact: true }).click();
  await expectProgram(page).toBe(DRAFT);
});

test("a released draft and theme open", async ({ page }) => {
  await page.addInitScript((storage) => location.host && Object.assign(localStorage, storage), releasedDrafts.storage);
  await open(page, "/play/");
  expect(await programText(page)).toBe(releasedDrafts.drafts[0].text);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

const BROKEN_STORAGE = {
  "blocks storage": () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("", "SecurityError");
      },
    }),
  "is full": () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  },
};

for (const [words, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`the page says "${words}", and all else works`, async ({ page }) => {
    await page.addInitScript(breakStorage);
    await open(page, "/play/");
    await setProgram(page, cubeProgram(""));
    await expect(page.getByText("Your edits are not being saved")).toContainText(words);
    expect(await problems(page)).toHaveLength(1);
  });
}

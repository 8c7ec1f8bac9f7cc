import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { addRelease } from "../../scripts/offline/release.ts";
import { BASE_PATH_SITE } from "../../scripts/test/basePathSite.js";
import { expectNoSeriousViolation } from "./axe.js";
import { plainHost } from "./hosts.js";
import { button, expectProgram, monaco, open, problems, programText, setProgram, settled } from "./support.js";

test.use({ serviceWorkers: "allow" });

const KEEP = "Keep the whole site offline";
const CULL = "ref/vkCmdSetCullMode/";
const UNSEEN = "ref/vkCmdSetViewport/";

const releaseOf = (page) => page.locator('meta[name="vkplay-release"]').getAttribute("content");
const cacheNames = (page) => page.evaluate(() => caches.keys());

async function expectKept(page) {
  const isKept = () =>
    page.evaluate(async () => Boolean(navigator.serviceWorker.controller && (await caches.match(location.pathname))));
  await expect.poll(isKept, { timeout: 60_000 }).toBe(true);
}

/** The same site as a later release, without most pages, and with other text in one of its data files. */
async function laterRelease(folder) {
  const later = mkdtempSync(join(tmpdir(), "vkplay-"));
  const isLeftOut = (path) => /[\\/]ref[\\/](?!vkCmdSetCullMode\b|vkCmdSetViewport\b|summaries|index\.)/.test(path);
  cpSync(folder, later, { recursive: true, filter: (path) => !isLeftOut(path) });
  const index = join(later, "search-index.json");
  writeFileSync(index, readFileSync(index, "utf8").replace("Chooses which triangles", "Picks which triangles"));
  return { folder: later, release: await addRelease(later) };
}

async function searchDetail(page) {
  await page.keyboard.press("ControlOrMeta+K");
  await page.getByRole("combobox", { name: /Search/ }).fill("vkCmdSetCullMode");
  const text = await page.getByRole("option").first().innerText();
  await page.keyboard.press("Escape");
  return text;
}

for (const { BASE_PATH, OUT_DIR } of [{ BASE_PATH: "", OUT_DIR: "out" }, BASE_PATH_SITE]) {
  test.describe(`at ${BASE_PATH}/`, () => {
    test.skip(!existsSync(OUT_DIR), `there is no ${OUT_DIR}/; \`npm test -- --all\` builds it`);

    let host;
    test.beforeEach(async () => {
      host = await plainHost(OUT_DIR, BASE_PATH);
    });
    test.afterEach(() => host.server.close().closeAllConnections());

    test("after one visit the page and the playground work offline, with shaders and search", async ({ page }) => {
      await open(page, host.root + CULL);
      await expectKept(page);
      host.serve(undefined);

      await open(page, host.root + CULL);
      await monaco(page);
      await setProgram(page, (await programText(page)).replace(/^vkCmdSetCullMode.*$/m, ""));
      expect((await problems(page)).map(({ id }) => id)).toContain("VUID-vkCmdDrawIndexed-None-07840");
      expect(await searchDetail(page)).toContain("Chooses");

      await open(page, `${host.root}play`);
      await button(page, "New").click();
      await page.getByRole("button", { name: /textured model/i }).click();
      await expectProgram(page).toContain("int main");
      await settled(page);
      expect(await problems(page)).toEqual([]);

      await page.goto(host.root + UNSEEN);
      await expect(page.getByRole("heading", { level: 1 })).toHaveText("This page needs a connection");
      await expectNoSeriousViolation(page);
    });

    test("a new release replaces the old one, without mixing the two or losing text", async ({ page, context }) => {
      await open(page, host.root + CULL);
      await expectKept(page);
      await monaco(page);
      const text = `// Mine\n${await programText(page)}`;
      await setProgram(page, text);

      const later = await laterRelease(OUT_DIR);
      host.serve(later.folder);
      const other = await context.newPage();
      await other.goto(`${host.root}ref/`);
      expect(await releaseOf(other)).toBe(later.release);
      expect(await searchDetail(other)).toContain("Picks");

      await expect(page.getByText("There is a new release")).toBeVisible({ timeout: 60_000 });
      expect(await searchDetail(page)).toContain("Chooses");
      await other.close();

      // The pages that were seen have come along.
      host.serve(undefined);
      await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
      await settled(page);
      expect(await releaseOf(page)).toBe(later.release);
      await expectProgram(page).toBe(text);
      await expect.poll(() => cacheNames(page)).toEqual([`vkplay ${BASE_PATH}/ ${later.release}`]);
      rmSync(later.folder, { recursive: true });
    });

    test("it can be installed", async ({ page, context }) => {
      await page.goto(`${host.root}ref/`);
      const session = await context.newCDPSession(page);
      const { errors, data, url } = await session.send("Page.getAppManifest");
      expect(errors).toEqual([]);
      const { start_url, icons, display } = JSON.parse(data);
      expect([new URL(start_url, url).href, display]).toEqual([`${host.root}play/`, "standalone"]);
      for (const { src, sizes } of icons) {
        const png = await (await page.request.get(new URL(src, url).href)).body();
        expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
      }
    });

    if (BASE_PATH)
      test("one click keeps the whole site, and a failed download says so", async ({ page }) => {
        await page.goto(`${host.root}ref/`);
        await expectKept(page);
        host.serve(undefined);
        await button(page, KEEP).click();
        await expect(page.getByText("Not all is kept: the connection failed.")).toBeVisible();
        host.serve(OUT_DIR);
        await button(page, KEEP).click();
        await expect(page.getByText("The whole site works offline.")).toBeVisible({ timeout: 80_000 });
        host.serve(undefined);
        await open(page, host.root + UNSEEN);
        await page.getByRole("link", { name: "Learn", exact: true }).click();
        await expect(page).toHaveURL(`${host.root}learn/`);
        await expect(page.getByText("The whole site works offline.")).toBeVisible();
      });
  });
}

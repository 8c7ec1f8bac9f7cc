import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { BASE_PATH_SITE } from "../../scripts/test/basePathSite.js";
import { listen, plainHost } from "./hosts.js";
import { monaco, open, problems, programText, setProgram, settled } from "./support.js";

/** Collects all that a well-hosted page never does. */
async function watch(context, root) {
  const faults = [];
  context.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(root) && !/^(blob|data|about):/.test(url)) faults.push(`asked for ${url}`);
  });
  context.on("response", (response) => response.status() >= 400 && faults.push(`found no ${response.url()}`));
  context.on("weberror", (thrown) => faults.push(thrown.error().message));
  await context.exposeFunction("reportViolation", (violation) => faults.push(violation));
  await context.addInitScript(() => {
    addEventListener("securitypolicyviolation", (event) => {
      window.reportViolation(`${event.effectiveDirective} blocked ${event.blockedURI}`);
    });
  });
  return faults;
}

for (const { BASE_PATH, OUT_DIR } of [{ BASE_PATH: "", OUT_DIR: "out" }, BASE_PATH_SITE]) {
  test.describe(`hosted at ${BASE_PATH}/`, () => {
    test.skip(!existsSync(OUT_DIR), `there is no ${OUT_DIR}/; \`npm test -- --all\` builds it`);

    let host;
    test.beforeAll(async () => {
      host = await plainHost(OUT_DIR, BASE_PATH);
    });
    test.afterAll(() => host.server.close());

    test("every page has a policy before its first script", () => {
      const pages = readdirSync(OUT_DIR, { recursive: true }).filter((path) => path.endsWith(".html"));
      const beforeScripts = (path) => readFileSync(join(OUT_DIR, path), "utf8").split("<script")[0];
      expect(pages.length).toBeGreaterThan(100);
      expect(pages.filter((path) => !beforeScripts(path).includes("Content-Security-Policy"))).toEqual([]);
    });

    test("worker, editor, fonts, export and search work, from this host alone", async ({ page, context }) => {
      const faults = await watch(context, host.root);
      // This page's example has a shader, so it needs the compiler.
      await open(page, `${host.root}ref/vkCmdSetFrontFace/`);
      await expect(page.locator("[data-problem]")).toHaveCount(0);
      await open(page, `${host.root}ref/vkCmdSetCullMode/`);
      await monaco(page);
      await setProgram(page, (await programText(page)).replace(/^vkCmdSetCullMode.*$/m, ""));
      expect((await problems(page)).map(({ id }) => id)).toContain("VUID-vkCmdDrawIndexed-None-07840");

      const fonts = await page.evaluate(async () =>
        [...(await document.fonts.ready)].filter((font) => font.status === "loaded").map((font) => font.family),
      );
      expect(fonts.join()).toMatch(/Inter/);
      expect(fonts.join()).toMatch(/JetBrains/);

      const download = page.waitForEvent("download");
      await page.getByRole("button", { name: "Download as C++ project" }).click();
      expect((await download).suggestedFilename()).toBe("vkplay-project.zip");

      await page.keyboard.press("ControlOrMeta+K");
      await page.getByRole("combobox", { name: /Search/ }).fill("vkCmdSetFrontFace");
      await page.getByRole("option").filter({ hasText: "vkCmdSetFrontFace" }).first().click();
      await expect(page).toHaveURL(`${host.root}ref/vkCmdSetFrontFace/`);
      await settled(page);
      expect(faults).toEqual([]);
    });

    test("each kind of page loads, and its links stay on the site", async ({ page, context }) => {
      const faults = await watch(context, host.root);
      const { origin } = new URL(host.root);
      for (const path of ["", "play/", "embed/", "ref/", "learn/", "examples/", "concepts/winding/", "404.html"]) {
        await page.goto(host.root + path, { waitUntil: "networkidle" });
        const links = await page.locator("a[href]").evaluateAll((anchors) => anchors.map(({ href }) => href));
        expect(
          links.filter((href) => href.startsWith(origin) && !href.startsWith(host.root)),
          path,
        ).toEqual([]);
      }
      expect(faults).toEqual([]);
    });
  });
}

test.describe("the policy", () => {
  test.skip(!existsSync("out"), "there is no out/; `npm test` builds it");

  let site;
  let blog;
  test.beforeAll(async () => {
    site = await plainHost("out", "");
    blog = await listen((_request, response) => {
      response.setHeader("Content-Type", "text/html");
      response.end(`<iframe src="${site.root}embed/" width="900" height="500"></iframe>`);
    });
  });
  test.afterAll(() => {
    site.server.close();
    blog.server.close();
  });

  test("is in force against eval, foreign scripts and other hosts", async ({ page, context }) => {
    const faults = await watch(context, site.root);
    await page.goto(`${site.root}ref/`);
    await page.evaluate((other) => {
      setTimeout("window.evaluated = true");
      document.head.append(Object.assign(document.createElement("script"), { textContent: "window.injected = true" }));
      fetch(other).catch(() => {});
    }, blog.root);
    await expect
      .poll(() => faults.toSorted())
      .toEqual([`connect-src blocked ${blog.root}`, "script-src blocked eval", "script-src-elem blocked inline"]);
  });

  test("lets another origin embed the playground", async ({ page }) => {
    await page.goto(blog.root);
    await settled(page.frameLocator("iframe"));
    await expect(page.frameLocator("iframe").locator("canvas").first()).toBeVisible();
  });
});

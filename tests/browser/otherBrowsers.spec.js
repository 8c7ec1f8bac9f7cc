// The main story and a whole program, in Firefox and in WebKit.
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { comparePictures } from "../../scripts/differential/pictures.ts";
import { fixture, zipOf } from "./projectSupport.js";
import { CULL_PAGE } from "./support.js";
import { BROWSERS, drive, KEYS } from "./webDriver.js";

const recorded = (name) => PNG.sync.read(readFileSync(`tests/fixtures/projects/recorded/${name}.png`));

for (const kind of BROWSERS) {
  test.describe(kind.name, () => {
    test.skip(!kind.isThere && !process.env.REQUIRE_NATIVE, `${kind.name} is not installed`);
    test.describe.configure({ timeout: 240_000 });

    let browser;
    test.beforeAll(async () => {
      test.setTimeout(180_000);
      browser = await drive(kind);
    });
    test.afterAll(() => browser?.stop());
    test.afterEach(async () => writeFileSync(test.info().outputPath("end.png"), await browser.screenshot()));

    const settled = () => browser.until(() => document.querySelector("[data-run]")?.dataset.run).toBe("done");
    const problems = () =>
      browser.until(() => [...document.querySelectorAll("[data-problem]")].map(({ dataset }) => dataset.problem));
    const shows = (text) => browser.until(() => document.querySelector("main").textContent).toMatch(text);

    async function open(path) {
      await browser.goto("about:blank");
      await browser.goto(new URL(path, process.env.BASE_URL).href);
      await settled();
    }

    /** What "Download PNG" would save. */
    async function picture() {
      await settled();
      await browser.evaluate(() => {
        window.saved = undefined;
        HTMLAnchorElement.prototype.click = () => {};
        URL.createObjectURL = (blob) => {
          const reader = new FileReader();
          reader.onload = () => Object.assign(window, { saved: reader.result.split(",")[1] });
          reader.readAsDataURL(blob);
          return "about:blank";
        };
      });
      await browser.click("button", "Download PNG");
      await browser.until(() => typeof window.saved).toBe("string");
      return PNG.sync.read(Buffer.from(await browser.evaluate(() => window.saved), "base64"));
    }

    test("edit a page's program, see the rule on its line, mend it and share it", async () => {
      await open(CULL_PAGE);
      await shows(/culled as back-facing/);
      const before = await picture();

      // Make the vkCmdSetCullMode line a comment.
      await browser.click(".monaco-editor .view-line", "vkCmdSetCullMode(");
      await browser.type("\uE011//");
      await problems().toEqual(["VUID-vkCmdDrawIndexed-None-07840"]);
      await browser.type(KEYS.backspace.repeat(2));
      await problems().toEqual([]);
      expect((await picture()).data.equals(before.data)).toBe(true);

      await browser.click("label", "FRONT");
      await shows(/culled as front-facing/);
      const front = await picture();
      expect(front.data.equals(before.data)).toBe(false);

      await browser.click("button", "Share");
      const linkShown = () =>
        [...document.querySelectorAll("input, textarea")].find(({ value }) => /^http.*#v2=/.test(value))?.value;
      await browser.until(linkShown).toContain("#v2=");
      const link = await browser.evaluate(linkShown);
      await browser.evaluate(() => localStorage.clear());
      await open(link);
      expect((await picture()).data.equals(front.data)).toBe(true);
    });

    test("whole programs give lavapipe's picture, and play", async () => {
      await open("/play/");
      for (const name of ["canvas", "cube"]) {
        await browser.evaluate(
          (name, base64) => {
            const files = new DataTransfer();
            files.items.add(new File([Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))], `${name}.zip`));
            const input = document.querySelector("input[data-open]");
            input.files = files.files;
            input.dispatchEvent(new Event("change", { bubbles: true }));
          },
          name,
          zipOf(fixture(`projects/${name}`)).toString("base64"),
        );
        await browser.until(() => document.querySelector("[data-run=done]")?.dataset.project).toBe(name);
        await problems().toEqual([]);
        const wanted = recorded(name);
        expect(comparePictures(wanted.data, (await picture()).data, wanted.width, 8), name).toMatchObject({
          agree: true,
        });
      }
      await browser.click("button", "Play");
      await browser.until(() => Number(document.querySelector("[data-frame]")?.dataset.frame)).toBeGreaterThan(20);
      await browser.click("button", "Pause");
      await browser.until(() => document.querySelector("[data-play]").dataset.play).toBe("paused");
      await problems().toEqual([]);
    });
  });
}

// What readers of each release have stored, as `npm run freeze` wrote it down.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { fingerprint, STORED } from "./stored.js";
import { button, open } from "./support.js";

for (const name of readdirSync(STORED)) {
  const { links, drafts, shelved, storage } = JSON.parse(readFileSync(`${STORED}/${name}`, "utf8"));

  test(`the links of ${name} open whole`, async ({ page }) => {
    for (const { path, files } of links) {
      await open(page, path);
      expect(await fingerprint(page), path).toEqual(files);
    }
  });

  test.describe(`with the storage of ${name}`, () => {
    test.use({ storageState: ({ baseURL }, use) => use({ cookies: [], origins: [{ origin: baseURL, ...storage }] }) });

    test("drafts, the shelf and progress open whole", async ({ page }) => {
      for (const { path, files } of drafts) {
        await open(page, path);
        expect(await fingerprint(page), path).toEqual(files);
      }
      await button(page, "New").click();
      await page
        .getByRole("dialog")
        .getByRole("button", { name: /^shelved/ })
        .click();
      await expect.poll(() => fingerprint(page)).toEqual(shelved);
      await page.goto("/learn/");
      await expect(page.getByText(/^1 of \d+/)).toBeVisible();
    });
  });
}

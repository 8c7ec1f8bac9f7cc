import { expect, test } from "@playwright/test";
import { CULL_BACK, cubeProgram, expectProgram, linkTo, open, settled, shared } from "./support.js";

test("the iframe snippet is a compact playground that opens its edits in the full one", async ({ page, context }) => {
  const program = cubeProgram(CULL_BACK);
  await open(page, linkTo(program));
  const snippet = await shared(page, "Embed");
  await page.route("**/blog/", (route) =>
    route.fulfill({ contentType: "text/html", body: `<div style="width: 720px">${snippet}</div>` }),
  );
  await page.goto("/blog/");
  const frame = page.frameLocator("iframe");
  await settled(frame);
  await expect(frame.getByRole("banner")).toBeHidden();
  await expect(frame.getByText("6 culled as back-facing").first()).toBeInViewport();
  await frame.getByRole("radio", { name: "NONE" }).check();

  const [full] = await Promise.all([
    context.waitForEvent("page"),
    frame.getByRole("link", { name: "Open in the playground" }).click(),
  ]);
  await settled(full);
  expect(new URL(full.url()).pathname).toBe("/play/");
  await expectProgram(full).toBe(program.replace("BACK_BIT", "NONE"));
});

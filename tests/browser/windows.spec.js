// The pictures of whole programs.
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { WINDOWS } from "../gpu/windows.js";
import { fixture, openZip } from "./projectSupport.js";
import { download, open } from "./support.js";

function filesOf({ folder, edits }) {
  const files = fixture(`projects/${folder}`);
  for (const { file, from, to } of edits) files[file] = String(files[file]).replace(from, () => to);
  return files;
}

const painter = (page) => page.locator("[data-painter]");
const picture = async (page) => PNG.sync.read((await download(page, "Download PNG")).bytes).data;
const named = (wanted) => WINDOWS.find(({ name }) => name === wanted);
const painting = (body) =>
  filesOf({ folder: "canvas", edits: [{ file: "shaders/paint.frag", from: /color = texture.*/, to: body }] });

test("WebGL paints each window as lavapipe does", async ({ page }) => {
  test.slow();
  await open(page, "/play/");
  for (const each of WINDOWS) {
    await openZip(page, each.name, filesOf(each));
    expect.soft(each.compare(await picture(page)), each.name).toMatchObject({ agree: true });
    await expect.soft(painter(page), each.name).toHaveAttribute("data-painter", "webgl");
  }
});

test("without WebGL's extensions the CPU paints the pass with a float attachment", async ({ page }) => {
  await page.addInitScript(() => {
    WebGL2RenderingContext.prototype.getExtension = () => null;
  });
  await open(page, "/play/");
  await openZip(page, "shadow", fixture("projects/shadow"));
  expect(named("shadow").compare(await picture(page))).toMatchObject({ agree: true });
  await expect(painter(page)).toHaveAttribute("data-painter", "cpu");
});

test("the picture has the window's shape, and a picked primitive leads to its file", async ({ page }) => {
  await open(page, "/play/");
  await openZip(page, "cube", fixture("projects/cube"));
  const surface = page.getByRole("slider", { name: "Pick a primitive" });
  const { width, height } = await surface.boundingBox();
  expect(width / height).toBeCloseTo(4 / 3, 1);
  await surface.press("Home");
  await expect(page.getByRole("region", { name: "Picked primitive" })).toContainText(/from renderer\.cpp:\d+/);
});

test("a loop that is endless for a single pixel is named in the picture", async ({ page }) => {
  await open(page, "/play/");
  const loop = "float x = uv.x; while (gl_FragCoord.xy == vec2(7.5, 3.5) && x >= 0) x = fract(x * 3); color = vec4(x);";
  await openZip(page, "endless", painting(loop));
  await expect(page.getByRole("alert").filter({ hasText: "PG-limit-shader-steps" })).toContainText("paint.frag:21", {
    timeout: 60_000,
  });
});

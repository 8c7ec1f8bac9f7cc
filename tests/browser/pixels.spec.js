import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { comparePictures } from "../../scripts/differential/pictures.ts";
import { DRAW, DRAW_INDEXED, grid, moved, program } from "../gpu/programs.js";
import { recordings } from "../gpu/recordings.js";
import { download, linkTo, open, setProgram } from "./support.js";

const picture = async (page) => PNG.sync.read((await download(page, "Download PNG")).bytes).data;
const CUBE = recordings("conformance").find(({ name }) => name === "core-cube-back-ccw");
const expectCube = async (page) =>
  expect(comparePictures(await picture(page), CUBE.pixels())).toMatchObject({ agree: true });

async function expectRecordings(page, list) {
  test.slow();
  await open(page, linkTo(program({})));
  for (const { name, text, pixels } of list) {
    await setProgram(page, text);
    expect.soft(comparePictures(await picture(page), pixels()), name).toMatchObject({ agree: true });
  }
  await expect(page.getByText("WebGL")).toHaveCount(0);
}

// The narrow layout has the plain editor, which takes a new program faster.
test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

test("the corners of rasterization agree with lavapipe", async ({ page }) => {
  await expectRecordings(page, recordings("pictures"));
});

test("all pictures agree without WebGL's optional extensions", async ({ page }) => {
  await page.addInitScript(() => {
    WebGL2RenderingContext.prototype.getExtension = () => null;
    WebGL2RenderingContext.prototype.getSupportedExtensions = () => [];
  });
  await expectRecordings(page, [...recordings("pictures"), ...recordings("conformance")]);
});

test("the canvas shows the downloaded picture, opaque also where alpha is not 1", async ({ page }) => {
  await open(page, linkTo(recordings("pictures").find(({ name }) => name === "every-blend").text));
  const shown = await page.locator("[role=img] canvas").evaluate((canvas) => canvas.toDataURL().split(",")[1]);
  expect(PNG.sync.read(Buffer.from(shown, "base64")).data.equals(await picture(page))).toBe(true);
});

test("without WebGL 2 the page says so, and the picture is still right", async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (type, ...rest) {
      return type === "2d" ? getContext.call(this, type, ...rest) : null;
    };
  });
  await open(page, linkTo(CUBE.text));
  await expect(page.getByText("WebGL 2 is not available")).toBeVisible();
  await expect(page.getByRole("img", { name: /^12 triangles/ })).toBeVisible();
  await expectCube(page);
});

test("edits are shown while the context is lost, and WebGL takes over when it returns", async ({ page }) => {
  await open(page, linkTo(program({})));
  const control = await page
    .locator("[role=img] canvas")
    .evaluateHandle((canvas) => canvas.getContext("webgl2").getExtension("WEBGL_lose_context"));
  await control.evaluate((extension) => extension.loseContext());
  await expect(page.getByText("context was lost")).toBeVisible();
  await setProgram(page, CUBE.text);
  await expectCube(page);
  await control.evaluate((extension) => extension.restoreContext());
  await expect(page.getByText("context was lost")).toBeHidden();
  await expectCube(page);
});

test("edits leave no GL objects behind, and an idle page draws nothing", async ({ page }) => {
  await page.addInitScript(() => {
    window.gl = { objects: 0, draws: 0 };
    const watch = (name, counter, change) => {
      const original = WebGL2RenderingContext.prototype[name];
      WebGL2RenderingContext.prototype[name] = function (...values) {
        window.gl[counter] += change;
        return original.apply(this, values);
      };
    };
    for (const kind of ["Buffer", "VertexArray", "Texture", "Framebuffer", "Renderbuffer", "Program", "Shader"]) {
      watch(`create${kind}`, "objects", 1);
      watch(`delete${kind}`, "objects", -1);
    }
    watch("drawElements", "draws", 1);
  });
  const counts = () => page.evaluate(() => window.gl);
  await open(page, linkTo(program({})));
  const before = await counts();
  for (let edit = 1; edit <= 20; edit++) {
    const large = { geometry: grid(40 + edit), commands: [DRAW_INDEXED] };
    await setProgram(page, program(edit % 5 === 2 ? large : { commands: [moved(edit / 50, 0, 0), DRAW] }));
  }
  const after = await counts();
  expect(after.objects).toBe(before.objects);
  expect(after.draws).toBeGreaterThan(before.draws);
  await page.waitForTimeout(500);
  expect(await counts()).toEqual(after);
});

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

/** The shadow project, with a pass that blends into 32-bit floats and so changes nothing. */
const FLOATS = filesOf({
  folder: "shadow",
  edits: [
    { file: "main.cpp", from: "R16G16B16A16_SFLOAT", to: "R32G32B32A32_SFLOAT" },
    {
      file: "pass.cpp",
      from: "replace = {};",
      to: "replace = {VK_TRUE, VK_BLEND_FACTOR_ONE, VK_BLEND_FACTOR_ZERO, VK_BLEND_OP_ADD, VK_BLEND_FACTOR_ONE};",
    },
  ],
});

const EXTENSIONS = ["EXT_color_buffer_float", "EXT_float_blend", "WEBGL_lose_context"];

for (const [hidden, expected] of [
  [["WEBGL_lose_context"], "webgl"],
  [["EXT_float_blend"], "cpu"],
  [["EXT_color_buffer_float"], "cpu"],
  [EXTENSIONS, "cpu"],
]) {
  test(`without ${hidden.join(", ")} the picture is still right`, async ({ page }) => {
    await page.addInitScript((names) => {
      const { getExtension } = WebGL2RenderingContext.prototype;
      window.asked = new Set();
      WebGL2RenderingContext.prototype.getExtension = function (name) {
        window.asked.add(name);
        return names.includes(name) ? null : getExtension.call(this, name);
      };
    }, hidden);
    await open(page, "/play/");
    await openZip(page, "floats", FLOATS);
    expect(named("shadow").compare(await picture(page))).toMatchObject({ agree: true });
    await expect(painter(page)).toHaveAttribute("data-painter", expected);
    expect(EXTENSIONS).toEqual(expect.arrayContaining(await page.evaluate(() => [...window.asked])));
  });
}

test("an edit that changes neither uploads no texture and compiles no shader", async ({ page }) => {
  await page.addInitScript(() => {
    window.calls = { texSubImage3D: 0, compileShader: 0, drawElements: 0 };
    for (const name of Object.keys(window.calls)) {
      const original = WebGL2RenderingContext.prototype[name];
      WebGL2RenderingContext.prototype[name] = function (...values) {
        window.calls[name]++;
        return original.apply(this, values);
      };
    }
  });
  await open(page, "/play/");
  const files = fixture("projects/cube");
  await openZip(page, "cube", files);
  const before = await page.evaluate(() => window.calls);
  await openZip(page, "again", { ...files, "src/renderer.cpp": `${files["src/renderer.cpp"]}\n` });
  const after = await page.evaluate(() => window.calls);
  expect(before.texSubImage3D).toBeGreaterThan(0);
  expect(after.drawElements).toBeGreaterThan(before.drawElements);
  expect(after).toEqual({ ...before, drawElements: after.drawElements });
});

test("a NaN stays one through pow, exp and log", async ({ page }) => {
  await open(page, "/play/");
  const body =
    "float n = floor(uv.x / 9) / floor(uv.y / 9); color = vec4(pow(n, .45), exp(n), log(-1 - abs(uv.x)), 1);";
  await openZip(page, "nan", painting(body));
  expect([...(await picture(page)).subarray(0, 3)]).toEqual([0, 0, 0]);
  await expect(painter(page)).toHaveAttribute("data-painter", "webgl");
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

import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { comparePictures } from "../../scripts/differential/pictures.ts";
import { missingToolchain, NativeProject } from "../../scripts/native/project.ts";
import { fixture, openZip } from "./projectSupport.js";
import { linkTo, open, problems } from "./support.js";

const EXPORT = "Download as C++ project";
const recorded = (name) => readFileSync(`tests/fixtures/conformance/${name}.cpp`, "utf8");

async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: button }).click()]);
  return readFileSync(await file.path());
}

test("a download that fails says so", async ({ page }) => {
  await open(page, "/play/");
  await page.route("**/native.json", (route) => route.abort());
  await page.getByRole("button", { name: EXPORT }).click();
  await expect(page.getByText("The project's files could not be loaded")).toBeVisible();
});

test.describe("an exported project", () => {
  const missing = missingToolchain().join(", ");
  test.describe.configure({ timeout: 300_000 });

  let project;
  test.beforeAll(() => {
    if (process.env.REQUIRE_NATIVE) expect(missing, "the toolchain for native tests is incomplete").toBe("");
    if (missing) console.log(`Skipping the native export tests: this machine lacks ${missing}.`);
    test.skip(missing !== "", `this machine lacks ${missing}`);
    project = new NativeProject();
  });
  test.afterAll(() => project?.remove());

  async function runNatively(page, path) {
    await open(page, path);
    project.build(await download(page, EXPORT));
    return project.run();
  }

  async function expectSamePicture(page, native) {
    expect(native.status, native.stderr).toBe(0);
    expect((await problems(page)).filter(({ severity }) => severity === "error")).toEqual([]);
    const pixels = PNG.sync.read(native.png).data;
    expect(new Set(pixels).size, "the picture is not blank").toBeGreaterThan(3);
    const inBrowser = PNG.sync.read(await download(page, "Download PNG")).data;
    expect(comparePictures(pixels, inBrowser)).toMatchObject({ agree: true });
  }

  const EXAMPLES = [
    "vkCmdSetCullMode",
    "vkCmdSetProvokingVertexModeEXT",
    "vkCreateGraphicsPipelines",
    "vkCmdBeginRenderPass",
    "vkCmdExecuteCommands",
    "vkCmdSetStencilOp",
    "vkCmdBeginConditionalRenderingEXT",
  ];
  for (const name of EXAMPLES) {
    test(`draws the example of ${name} as the browser does`, async ({ page }) => {
      await expectSamePicture(page, await runNatively(page, `/ref/${name}/`));
    });
  }

  test("runs a snippet's own shaders, with the helpers for textures and compute", async ({ page }) => {
    await open(page, "/play/");
    await openZip(page, "helpers", fixture("export/helpers"));
    project.build(await download(page, EXPORT));
    const native = project.run();
    expect(native.stdout).toBe("1 0.875 0.75 0.625\n");
    await expect(page.getByText(native.stdout)).toBeVisible();
    await expectSamePicture(page, native);
  });

  test("runs on a Vulkan 1.2 device with extension commands", async ({ page }) => {
    await expectSamePicture(page, await runNatively(page, linkTo(recorded("core-ext-aliases"))));
  });

  test("builds from pasted text, whatever its layout", async ({ page }) => {
    const tangled = readFileSync("tests/fixtures/export/tangled.cpp", "utf8");
    const pasted = `\ufeff\`\`\`cpp\n${tangled}\`\`\`\n`.replaceAll("\n", "\r\n").replaceAll(" = ", "\u00a0= ");
    const native = await runNatively(page, linkTo(pasted));
    expect(native.stdout).toBe("1 7 7 30 5 10 40\n");
    await expectSamePicture(page, native);
  });

  test("builds a file that has a main", async ({ page }) => {
    const native = await runNatively(page, linkTo('int n = 41;\nint main() { printf("%d", ++n); }'));
    expect(native).toMatchObject({ status: 0, stdout: "42" });
  });

  test("has the compiler name the program's lines and columns", async ({ page }) => {
    const program = "int a = 1;\n\nvoid f() {\n  first();\n}\nstruct S {}; second();\n";
    await expect(runNatively(page, linkTo(program))).rejects.toThrow(
      /snippet.cpp:4:3: error.*snippet.cpp:6:14: error/s,
    );
  });

  test("has the validation layer name the line of a broken rule", async ({ page }) => {
    const native = await runNatively(page, linkTo("\nvkCmdSetLineWidth(commandBuffer, 1);"));
    test.skip(!process.env.REQUIRE_NATIVE && native.stderr.includes("is not installed"), "no validation layer");
    expect(native.stderr).toContain("snippet.cpp:2: error: VUID-vkCmdSetLineWidth-commandBuffer-recording");
    expect(native.status).toBe(1);
  });

  test("runs without the validation layer, and says so", async ({ page }) => {
    await runNatively(page, "/ref/vkCmdSetCullMode/");
    const native = project.run([], { VK_LAYER_PATH: test.info().outputPath("no-layers") });
    expect(native.stderr).toContain("the validation layer is not installed");
    await expectSamePicture(page, native);
  });

  test("names what the driver lacks", async ({ page }) => {
    const program = 'pgUseDevice({.extensions = {"VK_QCOM_tile_properties"}, .features = {"wideLines"}});';
    const native = await runNatively(page, linkTo(program));
    expect(native.stderr).toMatch(/llvmpipe.* lacks VK_QCOM_tile_properties$/m);
    expect(native).toMatchObject({ status: 2, png: undefined });
  });

  test("names a command that the device does not provide", async ({ page }) => {
    const program = "pgUseDevice({});\npgBeginFrame(commandBuffer);\nvkCmdSetCullModeEXT(commandBuffer, 0);";
    const native = await runNatively(page, linkTo(program));
    expect(native.stderr).toMatch(/snippet.cpp:3: error: .* no vkCmdSetCullModeEXT, .*VK_EXT_extended_dynamic_state/);
    expect(native.status).toBe(2);
  });
});
